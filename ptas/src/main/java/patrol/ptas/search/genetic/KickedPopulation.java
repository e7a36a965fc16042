package patrol.ptas.search.genetic;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.ptas.dp.edgeportal.TourMerger;
import patrol.ptas.search.linkernighan.ChainedLinKernighan;
import patrol.ptas.search.linkernighan.GreedyTour;
import patrol.ptas.search.linkernighan.KickBudget;
import patrol.ptas.window.CreditedTour;
import patrol.ptas.window.Window;

/**
 * The DP as a merger of tours. In each generation a copy of every member takes a few kicks, good or
 * bad, and the DP takes back the parts that are better. Members also merge with one another, and
 * their number falls as the budget runs out. The DP is credited only where its result is shorter
 * than every tour known before. A generation takes O(n) for each member. Merging is after Cook and
 * Seymour (2003).
 */
public final class KickedPopulation {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run peers.

  /** The kicks for each site that make a new member. More give better members, and fewer. */
  private static final double FIRST_KICKS = 0.15;

  /**
   * The kicks for each site between two merges. With more, changes overlap and the DP cannot part
   * good from bad.
   */
  private static final double KICKS_PER_SITE = 0.02;

  /** A small window needs a few kicks all the same, for the merge to have a choice. */
  private static final int LEAST_BATCH = 6;

  /** Members that must all start from one tour are worth less than independent ones. */
  private static final double SHARED_START_WORTH = 0.3;

  /** How often a member merges with another. More makes them all alike too soon. */
  private static final double CROSSING_CHANCE = 0.1;

  /** The temperature at which every kick is kept, as the DP does the choosing. */
  private static final double ACCEPT_ALL = Double.POSITIVE_INFINITY;

  /**
   * The share of the members that have left when the budget is spent. More gives the last ones more
   * kicks, and fewer partners.
   */
  private static final double SHARE_THAT_LEAVES = 0.9;

  /** The members at most. Each takes memory, and a share of the kicks. */
  private static final int MOST_MEMBERS = 64;

  /** Where kicks are slow, the clock ends the founding of members after this share of the time. */
  private static final double MOST_FOR_FOUNDING = 0.25;

  private static final Comparator<CreditedTour> SHORTEST_FIRST =
      Comparator.comparingDouble(CreditedTour::length);

  private record Birth(CreditedTour child, double shortestWithoutDp) {}

  private final Window window;
  private final TourMerger merger;
  private final KickBudget budget;
  private final Execution execution;
  private final int batch;

  public KickedPopulation(Window window, TourMerger merger, KickBudget budget) {
    this.window = window;
    this.budget = budget;
    execution = budget.execution();
    this.merger = merger;
    batch = (int) (LEAST_BATCH + KICKS_PER_SITE * window.size());
  }

  /** Returns a tour that is no longer than the given one. */
  public CreditedTour run(int[] start, long seed) {
    double wanted = (window.isWhole() ? 1 : SHARED_START_WORTH) * budget.kicks() / window.size();
    int least = budget.byClock() ? execution.threads() : 2;
    int most = Math.max(least, (int) Math.min(MOST_MEMBERS, wanted));
    int firstKicks =
        (int) Math.min(FIRST_KICKS * window.size(), MOST_FOR_FOUNDING * budget.kicks() / most);
    boolean fresh = window.isWhole() && firstKicks > FIRST_KICKS * window.size() / 2;
    List<CreditedTour> members =
        execution
            .map(
                most,
                i ->
                    i >= least && budget.spent(0) > MOST_FOR_FOUNDING
                        ? Optional.<CreditedTour>empty()
                        : Optional.of(
                            found(i > 0 && fresh, start, firstKicks, Seeds.random(seed, ~i))))
            .stream()
            .flatMap(Optional::stream)
            .sorted(SHORTEST_FIRST)
            .toList();
    int founded = members.size();
    double dpGain = 0;
    long kicks = (long) founded * firstKicks;
    for (int generation = 0; budget.spent(kicks) < 1; generation++) {
      double spent = budget.spent(kicks);
      int size =
          Math.min(
              members.size(),
              least * (int) Math.ceil(founded * (1 - SHARE_THAT_LEAVES * spent) / least));
      List<CreditedTour> parents = members;
      long stream = Seeds.derive(seed, generation);
      List<Birth> births =
          execution.map(size, i -> evolve(parents, i, size, Seeds.random(stream, i)));
      members = births.stream().map(Birth::child).sorted(SHORTEST_FIRST).toList();
      dpGain +=
          births.stream().mapToDouble(Birth::shortestWithoutDp).min().orElseThrow()
              - members.get(0).length();
      kicks += (long) size * batch;
    }
    return new CreditedTour(members.get(0).order(), members.get(0).length(), dpGain);
  }

  private CreditedTour found(boolean fresh, int[] start, int kicks, SplittableRandom random) {
    ChainedLinKernighan search =
        new ChainedLinKernighan(
            window, fresh && !execution.shouldStop() ? GreedyTour.atRandom(window, random) : start);
    search.descend(execution);
    search.kick(kicks, 0, random, execution);
    return window.measure(search.order());
  }

  private Birth evolve(
      List<CreditedTour> parents, int index, int survivors, SplittableRandom random) {
    CreditedTour parent = parents.get(index);
    ChainedLinKernighan search = new ChainedLinKernighan(window, parent.order());
    search.kick(batch, ACCEPT_ALL, random, execution);
    CreditedTour kicked = window.measure(search.order());
    CreditedTour child = merger.merge(parent, kicked, random, execution);
    // A member that leaves hands on what it found.
    for (int leaving = survivors + index; leaving < parents.size(); leaving += survivors) {
      child = merger.merge(child, parents.get(leaving), random, execution);
    }
    if (parents.size() > 1 && random.nextDouble() < CROSSING_CHANCE) {
      child =
          merger.merge(
              child,
              parents.get((index + 1 + random.nextInt(parents.size() - 1)) % parents.size()),
              random,
              execution);
    }
    return new Birth(child, Math.min(parent.length(), kicked.length()));
  }
}
