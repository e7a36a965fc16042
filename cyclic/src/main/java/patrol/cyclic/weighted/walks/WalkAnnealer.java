package patrol.cyclic.weighted.walks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import patrol.cyclic.plan.Walk;
import patrol.geometry.work.Execution;
import patrol.geometry.work.WorkBudget;

/** One run of simulated annealing on some walks, whose robots stay as they are. One per thread. */
final class WalkAnnealer {
  static double P(String n, double d) {
    return Double.parseDouble(System.getProperty(n, "" + d));
  }

  private static final int STAGES = 20;

  /** For each of its sites. */
  private static final int MOST_STOPS = 16;

  /** The work of a proposal, and of each stop of a walk that is judged. */
  private static final double WORK_PER_MOVE = 0.0015;

  private static final double WORK_PER_STOP = 0.00015;

  private final WalkMoves moves;
  private final WalkCost judge;
  private final SplittableRandom random;
  private final int[] robots;

  /** For each walk its cost, worst gap and number of different sites. */
  private final double[] cost;

  private final double[] worst;
  private final int[] sites;

  private double total;
  private double edge;
  private Draft.Course[] best;
  private double least = Double.POSITIVE_INFINITY;
  private final double filter = P("FI", 1.5);

  WalkAnnealer(
      double[][] distance,
      int[][] neighbours,
      double[] weights,
      List<Walk> start,
      SplittableRandom random) {
    this.random = random;
    moves = new WalkMoves(distance, neighbours, start, random);
    judge = new WalkCost(weights);
    robots = start.stream().mapToInt(Walk::robots).toArray();
    cost = new double[robots.length];
    worst = new double[robots.length];
    sites = new int[robots.length];
    best = moves.courses.clone();
  }

  /** Cools while p rises, and returns the best walks met. */
  List<Walk> run(double work, Execution execution) {
    double from = P("RE", 0.15);
    judgeAll(0, 1);
    for (int stage = 0; stage < STAGES && least > 0 && !execution.shouldStop(); stage++) {
      double done = from + (1 - from) * stage / (STAGES - 1);
      int exponent = (int) Math.round(P("P0", 3) + done * (P("P1", 8) - P("P0", 3)));
      judgeAll(exponent, Arrays.stream(worst).max().orElseThrow());
      int stops = Arrays.stream(moves.courses).mapToInt(Draft.Course::size).sum();
      edge =
          Arrays.stream(moves.courses).mapToDouble(course -> course.along()[course.size()]).sum()
              / stops;
      double temperature =
          (1 << exponent) * P("W0", 0.12) * Math.pow(P("W1", 0.015) / P("W0", 0.12), done) / stops;
      WorkBudget budget = new WorkBudget(work / STAGES, execution.share(1.0 / (STAGES - stage)));
      while (!budget.isSpent()) {
        for (int move = 0; move < Long.SIZE; move++) {
          budget.spend(WORK_PER_MOVE + WORK_PER_STOP * move(temperature));
        }
      }
    }
    return IntStream.range(0, best.length)
        .mapToObj(
            walk -> new Walk(Arrays.copyOf(best[walk].stops(), best[walk].size()), robots[walk]))
        .toList();
  }

  private void judgeAll(int exponent, double scale) {
    judge.sharpen(exponent, scale);
    for (int walk = 0; walk < robots.length; walk++) {
      moves.first.clear().add(moves.courses[walk], 0, moves.courses[walk].size() - 1).write();
      cost[walk] = judge.of(moves.first, robots[walk]);
      worst[walk] = judge.worst;
      sites[walk] = judge.sites;
    }
    book();
  }

  private void book() {
    double latency = 0;
    total = 0;
    for (int walk = 0; walk < cost.length; walk++) {
      total += cost[walk];
      latency = worst[walk] > latency ? worst[walk] : latency;
    }
    if (latency < least) {
      least = latency;
      best = moves.courses.clone();
    }
  }

  private double length(int walk) {
    return moves.courses[walk].along()[moves.courses[walk].size()];
  }

  /** Tries one move, and returns the stops that it judged. */
  private int move(double temperature) {
    if (!moves.propose()) {
      return 0;
    }
    int a = moves.firstWalk;
    int b = moves.secondWalk;
    double longer =
        moves.first.length() - length(a) + (a == b ? 0 : moves.second.length() - length(b));
    // Judging takes a whole walk, and a much longer one is seldom better. This turns most away.
    double room = filter * edge * (1 + moves.visitsAdded);
    if (longer > 0
        && longer * random.nextDouble()
            > room * (1 - random.nextDouble()) * random.nextDouble() * 2) {
      return 0;
    }
    moves.first.write();
    if (moves.first.size > MOST_STOPS * sites[a] && moves.first.size > moves.courses[a].size()) {
      return moves.first.size;
    }
    double firstCost = judge.of(moves.first, robots[a]);
    double firstWorst = judge.worst;
    int firstSites = judge.sites;
    double change = firstCost - cost[a];
    double secondCost = firstCost;
    if (a != b) {
      moves.second.write();
      secondCost = judge.of(moves.second, robots[b]);
      change += secondCost - cost[b];
    }
    boolean whole =
        a == b ? firstSites == sites[a] : firstSites + judge.sites == sites[a] + sites[b];
    if (whole
        && (change <= 0
            || Math.log1p(change / total) < -temperature * Math.log(1 - random.nextDouble()))) {
      accept(a, moves.first, firstCost, firstWorst, firstSites);
      if (a != b) {
        accept(b, moves.second, secondCost, judge.worst, judge.sites);
      }
      book();
    }
    return moves.first.size + (a == b ? 0 : moves.second.size);
  }

  private void accept(int walk, Draft draft, double newCost, double newWorst, int newSites) {
    moves.take(walk, draft);
    cost[walk] = newCost;
    worst[walk] = newWorst;
    sites[walk] = newSites;
  }
}
