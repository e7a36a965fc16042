package patrol.cyclic.weighted.plan;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import patrol.cyclic.plan.Allocation;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.Schedule;
import patrol.cyclic.plan.TourSnapshot;
import patrol.cyclic.plan.Walk;
import patrol.geometry.index.Proximity;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;

/**
 * The weights of a run's sites, as shares of the greatest. So a weighted latency is the wait that
 * the heaviest sites are allowed.
 */
public record Weights(Metric metric, double[] values) {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run weights.

  /**
   * The classes of weight in an estimate. Lighter sites count with the last, and each class costs a
   * tree.
   */
  private static final int MOST_LEVELS = 8;

  /** What to tell a user whose weight is not {@link #isInRange in range}. */
  public static final String RANGE = "use weights and limits from 1e-30 to 1e30, or 0";

  /** Tells whether a given weight is 0, infinite, or safe from overflow in shares and products. */
  public static boolean isInRange(double given) {
    return given == 0 || given == Double.POSITIVE_INFINITY || (given >= 1e-30 && given <= 1e30);
  }

  /** Returns weight times wait, which is 0 for a site that never waits or needs no visit. */
  public static double weigh(double given, double wait) {
    return given == 0 || wait == 0 ? 0 : given * wait;
  }

  /** Returns the first site of positive weight whose weight times wait is the greatest. */
  public static int worstSite(double[] given, double[] waits) {
    return IntStream.range(0, waits.length)
        .filter(site -> given[site] > 0)
        .reduce((a, b) -> weigh(given[b], waits[b]) > weigh(given[a], waits[a]) ? b : a)
        .orElseThrow();
  }

  public double of(int site) {
    return values[site];
  }

  public boolean areEqual() {
    return Arrays.stream(values).allMatch(weight -> weight == 1);
  }

  public double heaviest(int[] sites) {
    return Arrays.stream(sites).mapToDouble(this::of).max().orElseThrow();
  }

  /** Returns those of some sites that weigh at least so much. */
  public int[] from(double least, int[] sites) {
    return Arrays.stream(sites).filter(site -> values[site] >= least).toArray();
  }

  /** Returns the weights of some sites, the greatest first, that are at least a factor apart. */
  public double[] levels(int[] sites, double factor) {
    DoubleArrayList levels = new DoubleArrayList();
    for (double weight :
        DoubleArrays.reverse(Arrays.stream(sites).mapToDouble(this::of).sorted().toArray())) {
      if (levels.isEmpty()
          || (weight < levels.topDouble() && weight * factor <= levels.topDouble())) {
        levels.add(weight);
      }
    }
    return levels.toDoubleArray();
  }

  /** Returns the length of the spanning tree of some sites, which no tour of them beats. */
  public double tree(int[] sites) {
    return sites.length < 2
        ? 0
        : new Proximity(metric.subset(sites), Execution.SERIAL)
            .spanningTree(new double[sites.length], Execution.SERIAL)
            .total();
  }

  /**
   * Estimates the latency of one robot on some sites, as if each class of weight took only its own
   * tour, as often as it needs beyond the lighter classes.
   */
  public double nested(int[] sites, ToDoubleFunction<int[]> tour) {
    double[] levels = levels(sites, Math.sqrt(2));
    double sum = 0;
    for (int at = 0; at < Math.min(levels.length, MOST_LEVELS); at++) {
      double below = at + 1 < Math.min(levels.length, MOST_LEVELS) ? levels[at + 1] : 0;
      sum += (levels[at] - below) * tour.applyAsDouble(from(Math.nextUp(below), sites));
    }
    return sum;
  }

  public double latency(List<Walk> walks) {
    return walks.stream().mapToDouble(walk -> walk.latency(metric, values)).max().orElseThrow();
  }

  /** Returns the schedule of some walks, which is none if it is no answer to a goal. */
  public Schedule schedule(List<TourSnapshot> tours, List<Walk> walks, Goal goal) {
    int robots = walks.stream().mapToInt(Walk::robots).sum();
    double latency = latency(walks);
    if (goal instanceof Goal.FewestRobots fewest) {
      return latency <= fewest.limit() ? new Schedule(tours, robots, walks) : Schedule.NONE;
    }
    return new Schedule(tours, latency, walks);
  }

  /**
   * Returns the schedule in which robots go round plain tours, as many on each as its heaviest site
   * asks.
   */
  public Schedule ofTours(Schedule plain, Goal goal) {
    if (!plain.exists()) {
      return plain;
    }
    List<TourSnapshot> tours = plain.snapshots();
    double[] loads =
        tours.stream().mapToDouble(tour -> tour.length() * heaviest(tour.order())).toArray();
    int[] robots =
        goal instanceof Goal.LeastLatency least
            ? Allocation.robots(loads, least.fleet())
            : Arrays.stream(loads)
                .mapToInt(load -> Allocation.needed(load, goal.latency(0)))
                .toArray();
    return new Schedule(
        tours,
        goal.cost(loads),
        IntStream.range(0, robots.length)
            .mapToObj(at -> new Walk(tours.get(at).order(), robots[at]))
            .toList());
  }
}
