package patrol.verify.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.work.Indices;
import patrol.verify.Timetable;
import patrol.verify.motion.Colocation;

/**
 * Decides, for whole distances and a whole latency, whether any schedule at all reaches it.
 * Rounding every time down keeps a schedule valid, so whole times are enough, and the states are
 * finite. The time is exponential in the sites and the robots.
 */
public final class Decision {
  /** The possible answers. */
  public enum Answer {
    /** A schedule exists, and there is a witness. */
    FEASIBLE,
    /** No schedule exists. */
    INFEASIBLE,
    /** The instance or its search is past the limits, and nothing is known. */
    TOO_LARGE
  }

  /** The most distinct sites. */
  public static final int MAX_SITES = 24;

  /** The most robots, unless there is one for each site. */
  public static final int MAX_ROBOTS = 6;

  /** The states to visit before giving up, unless another limit is given. */
  public static final long DEFAULT_STATES = 5_000_000;

  /**
   * The greatest distance or limit. The states grow with them, and a time must pack with a site.
   */
  private static final int MAX_VALUE = 1_000_000;

  /** The most steps into which a unit of time is divided. The states multiply with them. */
  private static final int MOST_STEPS = 64;

  private static final Decision UNKNOWN = new Decision(Answer.TOO_LARGE, null, 0);
  private final Answer answer;
  private final @Nullable Timetable witness;
  private final long states;

  private Decision(Answer answer, @Nullable Timetable witness, long states) {
    this.answer = answer;
    this.witness = witness;
    this.states = states;
  }

  /** Decides within the default limit. */
  public static Decision of(Sites sites, int robots, long latency) {
    return of(sites, robots, latency, DEFAULT_STATES);
  }

  /**
   * Decides within a limit on the states.
   *
   * @throws InputException if a distance is not a whole number
   */
  public static Decision of(Sites sites, int robots, long latency, long mostStates) {
    return of(
        sites,
        robots,
        DoubleStream.generate(() -> latency).limit(sites.size()).toArray(),
        mostStates);
  }

  /**
   * Decides whether any schedule keeps each site within its own limit, which is infinite for one
   * that needs no visit. Limits that are not whole are first rounded down and up. If that leaves
   * the answer open, time is divided into the least steps that make them whole.
   *
   * @throws InputException if a distance is not a whole number
   */
  public static Decision of(Sites sites, int robots, double[] limits, long mostStates) {
    sites.requireSymmetric("the decision procedure");
    if (robots < 1
        || mostStates < 1
        || limits.length != sites.size()
        || !Arrays.stream(limits).allMatch(limit -> limit >= 0)) {
      throw new InputException(
          "give at least one robot and one state, and each site a latency of 0 or more");
    }
    int[] place = Colocation.firstAtPlace(sites);
    double[] least = limits.clone();
    IntStream.range(0, place.length)
        .forEach(site -> least[place[site]] = Math.min(least[place[site]], limits[site]));
    int[] places =
        Arrays.stream(place).distinct().filter(site -> Double.isFinite(least[site])).toArray();
    Inquiry inquiry = new Inquiry(sites, robots, places, least, mostStates);
    int steps =
        IntStream.rangeClosed(1, MOST_STEPS)
            .filter(each -> Arrays.stream(places).allMatch(site -> isWhole(each * least[site])))
            .findFirst()
            .orElse(0);
    Decision strict = inquiry.search(1, Math::floor);
    if (steps == 1 || strict.answer == Answer.FEASIBLE) {
      return strict;
    }
    Decision lenient = inquiry.search(1, Math::ceil).after(strict);
    return lenient.answer == Answer.INFEASIBLE
        ? lenient
        : (steps == 0 ? UNKNOWN : inquiry.search(steps, Math::floor)).after(lenient);
  }

  private static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= 1e-12 * value;
  }

  private Decision after(Decision earlier) {
    return new Decision(answer, witness, states + earlier.states);
  }

  /** The places that need visits, and the limit of each by its site. */
  private record Inquiry(Sites sites, int robots, int[] places, double[] limits, long mostStates) {
    /** Searches with so many steps to a unit of time, and the limits rounded to whole steps. */
    Decision search(int steps, DoubleUnaryOperator rounding) {
      IntToDoubleFunction limit =
          site ->
              isWhole(steps * limits[site])
                  ? Math.rint(steps * limits[site])
                  : rounding.applyAsDouble(steps * limits[site]);
      // A site that may not wait keeps one robot to itself.
      int[] open =
          Arrays.stream(places)
              .filter(site -> robots < places.length && limit.applyAsDouble(site) > 0)
              .toArray();
      int[] parked = Indices.without(places, open);
      int moving = robots - parked.length;
      if (open.length == 0 && moving >= 0) {
        return feasible(Timetable.of(List.of(), 1), parked, 1, 0);
      }
      if (places.length > MAX_SITES) {
        return UNKNOWN;
      }
      int[][] distance = distances(open, steps);
      int[] whole = Arrays.stream(open).map(site -> (int) limit.applyAsDouble(site)).toArray();
      if (moving < 1) {
        return new Decision(Answer.INFEASIBLE, null, 0);
      }
      if (moving > MAX_ROBOTS
          || Stream.concat(Stream.of(whole), Arrays.stream(distance))
              .flatMapToInt(Arrays::stream)
              .anyMatch(value -> value > MAX_VALUE)) {
        return UNKNOWN;
      }
      StateSearch search = new StateSearch(distance, moving, whole, mostStates);
      List<State> loop = search.findLoop();
      return loop.isEmpty()
          ? new Decision(
              search.gaveUp() ? Answer.TOO_LARGE : Answer.INFEASIBLE, null, search.visited())
          : feasible(Witness.of(loop, distance, open), parked, steps, search.visited());
    }

    private int[][] distances(int[] open, int steps) {
      for (int a : places) {
        for (int b : places) {
          if (!isWhole(sites.distance(a, b))) {
            throw new InputException(
                "sites %s and %s are %s apart; decide needs whole distances, so scale them or give a matrix or an edge list"
                    .formatted(a, b, sites.distance(a, b)));
          }
        }
      }
      return Arrays.stream(open)
          .mapToObj(
              a ->
                  Arrays.stream(open)
                      .map(b -> (int) (steps * Math.rint(sites.distance(a, b))))
                      .toArray())
          .toArray(int[][]::new);
    }

    private Decision feasible(Timetable inSteps, int[] parked, int steps, long states) {
      int first = inSteps.robots();
      List<Timetable.Visit> visits =
          Stream.concat(
                  inSteps.visits().stream()
                      .map(
                          visit ->
                              new Timetable.Visit(
                                  visit.robot(), visit.time() / steps, visit.site())),
                  IntStream.range(0, parked.length)
                      .mapToObj(at -> new Timetable.Visit(first + at, 0, parked[at])))
              .toList();
      return new Decision(
          Answer.FEASIBLE,
          Timetable.of(visits, inSteps.period() / steps).shifted(sites, -0.5),
          states);
    }
  }

  /** Returns the answer. */
  public Answer answer() {
    return answer;
  }

  /** Returns a timetable within the latency, if there is one. */
  public Optional<Timetable> witness() {
    return Optional.ofNullable(witness);
  }

  /** Returns the number of states visited. */
  public long states() {
    return states;
  }
}
