package patrol.cyclic.plan;

import java.util.Arrays;
import patrol.geometry.work.Indices;
import patrol.ptas.solve.TourWork;

/** Some of the sites, in ascending order, and the work on their tour, which numbers them from 0. */
public record Group(int[] sites, TourWork work) {
  public int[] tour() {
    return Indices.pick(sites, work.order());
  }

  /** Returns a tour of these sites in the group's own numbers. */
  int[] local(int[] tour) {
    return Arrays.stream(tour).map(site -> Arrays.binarySearch(sites, site)).toArray();
  }
}
