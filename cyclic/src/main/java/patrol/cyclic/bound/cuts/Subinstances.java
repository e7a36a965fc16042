package patrol.cyclic.bound.cuts;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import patrol.cyclic.bound.moats.Moats;
import patrol.cyclic.claim.FlatDendrogram;
import patrol.cyclic.plan.RecentSets;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;

/** The subsets that have been solved by themselves at one latency. */
final class Subinstances {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run small.

  /** The sites, summed over parts, past which those unused for longest are forgotten. */
  private static final int MOST_KEPT = 500_000;

  /** The sites that one unit of work takes through a count of the moats. */
  private static final double COUNTED_PER_UNIT = 500;

  final Metric metric;
  final double latency;
  final boolean savesProof;
  private final RecentSets<Subinstance> known = new RecentSets<>(MOST_KEPT);
  private final AtomicLong counted = new AtomicLong();

  Subinstances(Metric metric, double latency, boolean savesProof) {
    this.savesProof = savesProof;
    this.metric = metric;
    this.latency = latency;
  }

  /** Bounds the robots that some sites of a part need by themselves. Any threads may ask. */
  int count(Subinstance part, int[] sites) {
    counted.addAndGet(sites.length);
    return Moats.robots(part.dendrogram().restrictedTo(sites), latency);
  }

  /** Returns the work of the counts since this was last asked. */
  double takeWork() {
    return counted.getAndSet(0) / COUNTED_PER_UNIT;
  }

  /** Returns the part of some sites of another, which are in its numbers and in ascending order. */
  Subinstance of(Subinstance parent, int[] sites) {
    int[] members = Indices.pick(parent.members, sites);
    return known.get(
        members,
        () -> {
          int[] tour =
              Arrays.stream(parent.tour())
                  .map(site -> Arrays.binarySearch(sites, site))
                  .filter(at -> at >= 0)
                  .toArray();
          Subinstance part = new Subinstance(this, members, tour);
          FlatDendrogram dendrogram = parent.dendrogram();
          int[] number = parent.members;
          part.needs(
              count(parent, sites),
              (proof, robots, at) ->
                  dendrogram
                      .restrictedTo(sites)
                      .renumbered(number)
                      .witness("moats")
                      .write(proof, robots, at));
          return part;
        });
  }
}
