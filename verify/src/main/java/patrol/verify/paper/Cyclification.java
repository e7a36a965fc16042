package patrol.verify.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patrol.cyclic.Cycle;
import patrol.cyclic.plan.Allocation;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.verify.Simulator;
import patrol.verify.Timetable;
import patrol.verify.Verdict;
import patrol.verify.motion.Colocation;
import patrol.verify.sweep.Construction;

/**
 * Turns any periodic timetable of k robots into a cyclic schedule whose latency is at most 2(1-1/k)
 * times as long, and no longer for k = 1, by the construction of Afshani et al. (2022). It takes
 * time about linear in the visits and at most cubic in the robots.
 */
public final class Cyclification {
  /** The most robots. */
  public static final int MAX_ROBOTS = 1000;

  private final Construction construction;
  private final List<Cycle> cycles;
  private final double inputLatency;
  private final double speed;
  private final int robots;

  private Cyclification(
      Sites sites, Timetable timetable, int robots, double speed, double inputLatency) {
    this.robots = robots;
    this.speed = speed;
    this.inputLatency = inputLatency;
    int[] place = Colocation.firstAtPlace(sites);
    construction =
        Construction.of(
            timetable.shifted(sites, 0.5 / speed).stays(place),
            timetable.period(),
            inputLatency,
            robots,
            sites.size());
    Map<Integer, List<Integer>> unvisited =
        IntStream.range(0, place.length)
            .boxed()
            .collect(Collectors.groupingBy(site -> place[site], HashMap::new, Collectors.toList()));
    // Skipping the sites already visited only shortens a route.
    List<int[]> tours =
        construction.circuits().stream()
            .map(
                circuit ->
                    construction.route(circuit).stream()
                        .flatMap(
                            site -> Stream.ofNullable(unvisited.remove(site)).flatMap(List::stream))
                        .mapToInt(Integer::intValue)
                        .toArray())
            .toList();
    // The best allocation is at least as good as the proof's, and puts idle robots to use.
    int[] fleet =
        Allocation.robots(tours.stream().mapToDouble(sites.metric()::length).toArray(), robots);
    cycles =
        IntStream.range(0, fleet.length)
            .mapToObj(i -> Cycle.of(sites, tours.get(i), fleet[i]))
            .toList();
  }

  /** Converts a timetable of robots at unit speed. */
  public static Cyclification of(Sites sites, Timetable timetable) {
    return of(sites, timetable, timetable.robots(), 1);
  }

  /**
   * Converts a timetable. Robots beyond those in it are idle.
   *
   * @throws InputException if the timetable is not valid
   */
  public static Cyclification of(Sites sites, Timetable timetable, int robots, double speed) {
    sites.requireSymmetric("the paper's construction");
    Verdict verdict = Simulator.simulate(sites, timetable, speed).withFleet(robots);
    if (!verdict.isValid()) {
      throw new InputException(
          "the timetable is not valid ("
              + verdict.problems().get(0)
              + "); correct it, and check it with verify");
    }
    if (robots > MAX_ROBOTS) {
      throw new InputException("there are " + robots + " robots; convert at most " + MAX_ROBOTS);
    }
    return new Cyclification(sites, timetable, robots, speed, verdict.latency());
  }

  /** Returns the cycles, which hold every site once. */
  public List<Cycle> cycles() {
    return cycles;
  }

  /** Returns their latency, in the timetable's unit of time. */
  public double latency() {
    return cycles.stream().mapToDouble(Cycle::latency).max().orElseThrow() / speed;
  }

  /** Returns the timetable's latency. */
  public double inputLatency() {
    return inputLatency;
  }

  /** Returns the factor that the theorem allows between the two. */
  public double factor() {
    return Math.max(1, 2 - 2.0 / robots);
  }

  /**
   * Returns the stages.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public Construction construction() {
    return construction;
  }
}
