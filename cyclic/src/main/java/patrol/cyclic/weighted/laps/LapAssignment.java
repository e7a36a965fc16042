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

/** Makes a walk of level {@link LapPlan} on one group of sites, in time linear in them. */
public final class LapAssignment {

  private static final int NEIGHBOURS = 16;

  /** The course has the heaviest classes, until they are this share of the sites. */
  private static final double BASE_SHARE = 0.3;

  /** The sites that a thread anneals at a time. */
  private static final int CHUNK = 2500;

  private static final int ROUNDS = 12;

  /** The jitter over the geometric mean of an edge and a beat, and a stage's length in jitters. */
  private static final double SLACK = 0.25;

  private static final double SEGMENT_SLACKS = 20;

  /** The temperature, and the cost of being late by an edge, both in edges. */
  private static final double FIRST_TEMPERATURE = 0.4;

  private static final double LAST_TEMPERATURE = 0.04;
  private static final double FIRST_PENALTY = 0.3;
  private static final double LAST_PENALTY = 5;

  /** In a larger stage a move takes so long that there are fewer. */
  private static final double USUAL_VISITS = 1500;

  /** The work of one move. */
  static final double WORK = 0.25;

  /** The shares of the jitter that pauses are tried for. */
  private static final double[] SLACK_SHARES = {0.4, 0.6, 0.8, 1, 1.25, 1.5, 2, 3};

  private final int[] members;
  private final Weights weights;
  private final int robots;
  private final int[][] neighbours;
  private final LapPlan plan;

  /** About the mean edge of a pass, and by how much a visit may be later than its beat. */
  private final double edge;

  private final double slack;

  private final double[] time;

  /**
   * Takes a tour of the group's {@link #baseTour}, and a number of passes that is prime to the
   * robots.
   */
  public LapAssignment(
      Weights all, int[] group, int[] baseTour, int laps, int robots, Execution execution) {
    this.robots = robots;
    members = Indices.sorted(group);
    double top = all.heaviest(group);
    weights =
        new Weights(
            all.metric().subset(members),
            Arrays.stream(members).mapToDouble(site -> all.of(site) / top).toArray());
    neighbours = new Proximity(weights.metric(), execution).neighbours(NEIGHBOURS, execution);
    double perLap = visitsPerLap(all, group, laps);
    double lapLength =
        all.metric().length(baseTour) * Math.sqrt(Math.max(1, perLap / baseTour.length));
    edge = lapLength / perLap;
    // A looser beat lets more sites share a detour, and costs its share of the latency. The two
    // balance here.
    slack = SLACK * Math.sqrt(edge * lapLength / robots);
    int[] local = Arrays.stream(baseTour).map(site -> Arrays.binarySearch(members, site)).toArray();
    plan =
        InitialLaps.of(
            weights,
            local,
            neighbours,
            laps,
            (int) (SEGMENT_SLACKS * slack / edge * group.length / perLap));
    time = new double[plan.next.length];
  }

  /** Returns the sites of a group whose tour the laps follow. */
  public static int[] baseTour(Weights weights, int[] group) {
    double[] ascending = Arrays.stream(group).mapToDouble(weights::of).sorted().toArray();
    return weights.from(
        ascending[Math.max(0, Math.min(group.length - 2, (int) ((1 - BASE_SHARE) * group.length)))],
        group);
  }

  /** Returns the mean number of visits in a pass. */
  static double visitsPerLap(Weights weights, int[] group, int laps) {
    double top = weights.heaviest(group);
    return Arrays.stream(group)
            .mapToDouble(site -> InitialLaps.visits(weights.of(site) / top, laps))
            .sum()
        / laps;
  }

  /** Anneals the laps, and returns their walk with the pauses that suit it best. */
  public Walk walk(double movesPerSite, long seed, Execution execution) {
    double visits =
        (double) Arrays.stream(plan.visits).map(Integer::bitCount).sum() / plan.anchors.length;
    double sweeps = movesPerSite / ROUNDS * Math.min(1, USUAL_VISITS / visits);
    for (int round = 0; round < ROUNDS; round++) {
      anneal(
          round / (ROUNDS - 1.0),
          sweeps,
          Seeds.derive(seed, round),
          execution.share(1.0 / (ROUNDS + 1 - round)));
    }

    double headway = plan.lapLength() / robots;
    return Arrays.stream(SLACK_SHARES)
        .mapToObj(
            share -> {
              double slowed = new Pauses(plan, robots, headway, headway + share * slack).headway();
              Walk walk = new Pauses(plan, robots, slowed, slowed + share * slack).walk();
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
    int segments = plan.anchors.length;
    int chunks = Math.min(segments, n < CHUNK / 2 ? 1 : 2 * ((n + 2 * CHUNK - 1) / (2 * CHUNK)));
    int turn = Seeds.random(seed, -1).nextInt(segments);
    int[] chunkOf =
        IntStream.range(0, n)
            .map(
                site -> (int) ((long) ((plan.segment[site] + turn) % segments) * chunks / segments))
            .toArray();
    List<int[]> parts = Indices.split(Indices.identity(n), chunkOf);
    double headway = plan.lapLength() / robots;
    double temperature =
        edge * FIRST_TEMPERATURE * Math.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, done);
    double penaltyFactor = FIRST_PENALTY * Math.pow(LAST_PENALTY / FIRST_PENALTY, done) / edge;
    execution.forEach(
        parts.size(),
        at -> {
          int[] sites = parts.get(at);
          SplittableRandom random = Seeds.random(seed, at);
          LapAnnealing moves =
              new LapAnnealing(
                  plan,
                  neighbours,
                  new LatenessPenalty(plan, headway, headway + slack, penaltyFactor, time),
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
