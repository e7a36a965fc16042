package patrol.cyclic.loop;

import java.util.Optional;
import java.util.Set;
import patrol.geometry.metric.Assumption;
import patrol.geometry.work.WorkBudget;

/**
 * One way to find a schedule or to prove a bound. The {@link Loop} calls it for one turn at a time,
 * from one thread, and a step serves one set of sites, so it may remember its earlier turns. It
 * writes nothing: all that it finds is in what it returns.
 */
public interface Step {
  /** The part of the time left that leaves the other steps enough. */
  double USUAL_TIME_SHARE = 0.25;

  /** Returns the name in {@code --stats} and in {@code lowerBoundBy}. */
  String name();

  /** Tells whether a turn could be of use now. */
  boolean applies(Standing standing);

  /** Does about the work of the budget, and counts it there. */
  Finding run(Standing standing, WorkBudget budget);

  /** Returns what the step's proofs need. Where the metric lacks it, the step is left out. */
  default Set<Assumption> assumes() {
    return Set.of();
  }

  /** Tells whether the step is cheap enough to get a first turn whatever the gap and the time. */
  default boolean opens(Standing standing) {
    return false;
  }

  /**
   * Returns how many times the usual work its turns take to show a gain. Above 1, the steps that do
   * well go first, and the loop is that many times as patient with it.
   */
  default double weight() {
    return 1;
  }

  /** Says why the step cannot run on this machine, if so. It is asked only when a turn is due. */
  default Optional<String> obstacle() {
    return Optional.empty();
  }

  /** Returns the most that one turn may take of the time left, if there is a deadline. */
  default double timeShare(Standing standing) {
    return USUAL_TIME_SHARE;
  }
}
