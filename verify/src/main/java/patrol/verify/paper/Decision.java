package patrol.verify.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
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

  private static final int MAX_VALUE = 1_000_000;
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
    if (robots < 1 || latency < 0 || mostStates < 1) {
      throw new InputException("give at least one robot and one state, and a latency of 0 or more");
    }
    int[] places = Arrays.stream(Colocation.firstAtPlace(sites)).distinct().toArray();
    if (robots >= places.length) {
      return new Decision(
          Answer.FEASIBLE,
          Timetable.of(
              IntStream.range(0, places.length)
                  .mapToObj(robot -> new Timetable.Visit(robot, 0, places[robot]))
                  .toList(),
              1),
          0);
    }
    if (places.length > MAX_SITES) {
      return new Decision(Answer.TOO_LARGE, null, 0);
    }
    int[][] distance = new int[places.length][places.length];
    boolean small = robots <= MAX_ROBOTS && latency <= MAX_VALUE;
    for (int a = 0; a < places.length; a++) {
      for (int b = 0; b < places.length; b++) {
        double exact = sites.distance(places[a], places[b]);
        if (Math.abs(exact - Math.rint(exact)) > 1e-12 * exact) {
          throw new InputException(
              "sites "
                  + places[a]
                  + " and "
                  + places[b]
                  + " are "
                  + exact
                  + " apart; decide needs whole distances, so scale them or give a matrix or an"
                  + " edge list");
        }
        small &= exact <= MAX_VALUE;
        distance[a][b] = (int) Math.rint(exact);
      }
    }
    if (!small) {
      return new Decision(Answer.TOO_LARGE, null, 0);
    }
    StateSearch search = new StateSearch(distance, robots, (int) latency, mostStates);
    List<State> loop = search.findLoop();
    if (!loop.isEmpty()) {
      return new Decision(
          Answer.FEASIBLE,
          Witness.of(loop, distance, places).shifted(sites, -0.5),
          search.visited());
    }
    return new Decision(
        search.gaveUp() ? Answer.TOO_LARGE : Answer.INFEASIBLE, null, search.visited());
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
