package patrol.ptas.backend.spi;

import java.util.Arrays;
import patrol.geometry.Sites;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.heldkarp.Potentials;

/**
 * Directed distances, for which a symmetric table stands in wherever a bound is proved.
 *
 * @param potential that of each site, by which {@link Potentials} made the table
 * @param entering the Lagrangian multiplier for entering each site, by which a search ranks arcs
 */
public record Direction(Sites sites, double[] potential, double[] entering) {
  public static Direction of(Sites sites, Potentials found) {
    return new Direction(
        sites,
        found.mended(),
        Arrays.copyOfRange(found.multipliers(), sites.size(), 2 * sites.size()));
  }

  public Direction subset(int[] some) {
    return new Direction(
        sites.subset(some), Indices.pick(potential, 1, some), Indices.pick(entering, 1, some));
  }
}
