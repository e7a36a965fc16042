package patrol.cyclic.weighted.laps;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import patrol.cyclic.plan.Walk;
import patrol.cyclic.weighted.plan.Weights;
import patrol.geometry.index.Proximity;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Seeds;

/** Makes a walk of level {@link Laps} on one group of sites, in time linear in them. */
public final class Dealer {

  private static final int NEIGHBOURS = 16;

  /** The course has the heaviest classes, until they are this share of the sites. */
  private static final double COURSE_SHARE = 0.3;

  /** The sites that a thread anneals at a time. */
  private static final int CHUNK = 2500;

  private static final int ROUNDS = 12;

  /** The jitter over the geometric mean of an edge and a beat, and a stage's length in jitters. */
  private static final double JITTER = 0.25;

  private static final double STAGE = 20;

  /** The temperature, and the cost of being late by an edge, both in edges. */
  private static final double FIRST_HEAT = 0.4;

  private static final double LAST_HEAT = 0.04;
  private static final double FIRST_STIFFNESS = 0.3;
  private static final double LAST_STIFFNESS = 5;

  /** In a larger stage a move takes so long that there are fewer. */
  private static final double USUAL_VISITS = 1500;

  /** The work of one move. */
  static final double WORK = 0.25;

  /** The shares of the jitter that pauses are tried for. */
  private static final double[] JITTERS = {0.4, 0.6, 0.8, 1, 1.25, 1.5, 2, 3};

  private final int[] members;
  private final Weights weights;
  private final int robots;
  private final int[][] neighbours;
  private final Laps laps;

  /** About the mean edge of a pass, and by how much a visit may be later than its beat. */
  private final double edge;

  private final double jitter;

  private final double[] time;

  /**
   * Takes a tour of the group's {@link #course}, and a number of passes that is prime to the
   * robots.
   */
  public Dealer(
      Weights all, int[] group, int[] course, int passes, int robots, Execution execution) {
    this.robots = robots;
    members = Indices.sorted(group);
    double top = all.heaviest(group);
    weights =
        new Weights(
            all.metric().subset(members),
            Arrays.stream(members).mapToDouble(site -> all.of(site) / top).toArray());
    neighbours = new Proximity(weights.metric(), execution).neighbours(NEIGHBOURS, execution);
    double perLap = visitsPerLap(all, group, passes);
    double lap = all.metric().length(course) * Math.sqrt(Math.max(1, perLap / course.length));
    edge = lap / perLap;
    // A looser beat lets more sites share a detour, and costs its share of the latency. The two
    // balance here.
    jitter = JITTER * Math.sqrt(edge * lap / robots);
    int[] local = Arrays.stream(course).map(site -> Arrays.binarySearch(members, site)).toArray();
    laps =
        FirstDeal.of(
            weights,
            local,
            neighbours,
            passes,
            (int) (STAGE * jitter / edge * group.length / perLap));
    time = new double[laps.next.length];
  }

  /** Returns the sites of a group whose tour the laps follow. */
  public static int[] course(Weights weights, int[] group) {
    double[] ascending = Arrays.stream(group).mapToDouble(weights::of).sorted().toArray();
    return weights.from(
        ascending[
            Math.max(0, Math.min(group.length - 2, (int) ((1 - COURSE_SHARE) * group.length)))],
        group);
  }

  /** Returns the mean number of visits in a pass. */
  static double visitsPerLap(Weights weights, int[] group, int passes) {
    double top = weights.heaviest(group);
    return Arrays.stream(group)
            .mapToDouble(site -> FirstDeal.visits(weights.of(site) / top, passes))
            .sum()
        / passes;
  }

  /** Anneals the laps, and returns their walk with the pauses that suit it best. */
  public Walk walk(double movesPerSite, long seed, Execution execution) {
    double visits =
        (double) Arrays.stream(laps.visits).map(Integer::bitCount).sum() / laps.anchors.length;
    double sweeps = movesPerSite / ROUNDS * Math.min(1, USUAL_VISITS / visits);
    for (int round = 0; round < ROUNDS; round++) {
      anneal(
          round / (ROUNDS - 1.0),
          sweeps,
          Seeds.derive(seed, round),
          execution.share(1.0 / (ROUNDS + 1 - round)));
    }

    double beat = laps.lap() / robots;
    return Arrays.stream(JITTERS)
        .mapToObj(
            share -> {
              double slowed = new Pauses(laps, robots, beat, beat + share * jitter).beat();
              Walk walk = new Pauses(laps, robots, slowed, slowed + share * jitter).walk();
              return Map.entry(walk.latency(weights.metric(), weights.values()), walk);
            })
        .min(Map.Entry.comparingByKey())
        .orElseThrow()
        .getValue()
        .renumbered(members);
  }

  /** The stages are shared out in runs, which begin elsewhere in each round. */
  private void anneal(double done, double sweeps, long seed, Execution execution) {
    int n = members.length;
    int stages = laps.anchors.length;
    int chunks = Math.min(stages, n < CHUNK / 2 ? 1 : 2 * ((n + 2 * CHUNK - 1) / (2 * CHUNK)));
    int turn = Seeds.random(seed, -1).nextInt(stages);
    int[] chunkOf =
        IntStream.range(0, n)
            .map(site -> (int) ((long) ((laps.stage[site] + turn) % stages) * chunks / stages))
            .toArray();
    List<int[]> parts = Indices.split(Indices.identity(n), chunkOf);
    double beat = laps.lap() / robots;
    double temperature = edge * FIRST_HEAT * Math.pow(LAST_HEAT / FIRST_HEAT, done);
    double stiffness = FIRST_STIFFNESS * Math.pow(LAST_STIFFNESS / FIRST_STIFFNESS, done) / edge;
    execution.forEach(
        parts.size(),
        at -> {
          int[] sites = parts.get(at);
          SplittableRandom random = Seeds.random(seed, at);
          Redealing moves =
              new Redealing(
                  laps,
                  neighbours,
                  new Timing(laps, beat, beat + jitter, stiffness, time),
                  site -> chunkOf[site] == chunkOf[sites[0]],
                  edge,
                  random);
          int first = random.nextInt(sites.length);
          for (long move = 0;
              move < sweeps * sites.length && (move % Long.SIZE != 0 || !execution.shouldStop());
              move++) {
            moves.move(sites[(int) ((first + move) % sites.length)], temperature);
          }
        });
  }
}
