package patrol.cyclic.loop;

import java.util.function.DoubleConsumer;
import patrol.cyclic.plan.Groups;
import patrol.cyclic.plan.Problem;
import patrol.cyclic.plan.Schedule;
import patrol.geometry.metric.Metric;
import patrol.ptas.bound.Gap;

/**
 * Where a run stands when a step's turn begins.
 *
 * @param wantedGap the gap to aim at
 * @param timed whether the run has a deadline
 * @param overtime whether the counted work is done, and the run is using up its time
 * @param progress hears of a latency that a long turn has reached on its way
 */
public record Standing(
    Groups groups,
    Schedule best,
    double bound,
    double wantedGap,
    boolean timed,
    boolean overtime,
    DoubleConsumer progress) {
  public Problem problem() {
    return groups.problem();
  }

  public Metric metric() {
    return problem().sites().metric();
  }

  public int sites() {
    return problem().sites().size();
  }

  public int robots() {
    return problem().robots();
  }

  public double latency() {
    return best.latency();
  }

  public double gap() {
    return Gap.of(latency(), bound);
  }

  /** Returns the bound that would prove the wanted gap. */
  public double wantedBound() {
    return latency() / (1 + wantedGap);
  }

  /** Tells whether a bound on one tour of all the sites is wanted. */
  public boolean provesTour() {
    return problem().proves() && robots() == 1 && sites() > 1;
  }

  /** Tells whether there is a partition to choose. */
  public boolean hasPartitions() {
    return robots() > 1 && robots() < sites();
  }

  /** Tells whether a bound over all partitions is wanted. */
  public boolean provesPartitions() {
    return problem().proves() && hasPartitions();
  }

  /** Tells whether a heuristic may propose partitions. */
  public boolean takesProposals() {
    return hasPartitions() && problem().takesShortcuts() && !problem().treeCutsOnly();
  }
}
