package patrol.ptas.backend.spi;

import patrol.geometry.Sites;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.heldkarp.Potentials;

/**
 * Directed distances, for which a symmetric table stands in wherever a bound is proved.
 *
 * @param potential that of each site, by which {@link Potentials} made the table
 */
public record Direction(Sites sites, double[] potential) {
  public Direction subset(int[] some) {
    return new Direction(sites.subset(some), Indices.pick(potential, 1, some));
  }
}
