package patrol.cyclic.weighted.laps;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import patrol.geometry.work.Indices;

/**
 * Anneals some stages of {@link Laps}. A move takes a few neighbouring sites out of all their
 * passes, and puts each back into the stage and the passes where it adds least, with a leaning
 * towards keeping the passes level. After Christiaens and Vanden Berghe (2020). One per thread.
 */
final class Redealing {
  private static final int MOST_TAKEN = 14;

  /** A site may go to the stages of so many neighbours. */
  private static final int NEAR_STAGES = 6;

  /** The most by which a detour counts more in a pass that has grown by an edge. */
  private static final double LEANING = 0.4;

  private final Laps laps;
  private final int passes;
  private final int[][] neighbours;
  private final Timing timing;
  private final SplittableRandom random;
  private final IntPredicate isOwn;
  private final double edge;

  /** The cost of each stage's timing, once it is known. */
  private final double[] cost;

  /** The links that the move has overwritten, and the sites that it took out with what they had. */
  private final IntArrayList oldLinks = new IntArrayList();

  private final DoubleArrayList oldLengths = new DoubleArrayList();
  private final IntArrayList taken = new IntArrayList();
  private final IntArrayList oldVisits = new IntArrayList();
  private final IntArrayList oldStages = new IntArrayList();

  /** The stages that it touched, and what each pass of each has gained in length. */
  private final IntArrayList touched = new IntArrayList();

  private final double[][] gained;
  private final double[] newCost;

  private final IntArrayList tried = new IntArrayList();
  private final double[] added;
  private final int[] after;
  private final int[] bestAfter;

  Redealing(
      Laps laps,
      int[][] neighbours,
      Timing timing,
      IntPredicate isOwn,
      double edge,
      SplittableRandom random) {
    this.laps = laps;
    this.neighbours = neighbours;
    this.timing = timing;
    this.isOwn = isOwn;

    this.edge = edge;
    this.random = random;
    passes = laps.passes;
    cost = new double[laps.anchors.length];
    Arrays.fill(cost, Double.NaN);
    gained = new double[(NEAR_STAGES + 2) * MOST_TAKEN][passes];
    newCost = new double[gained.length];
    added = new double[passes];
    after = new int[passes];
    bestAfter = new int[passes];
  }

  /** Makes one move around a site, and keeps it by the rule of Metropolis. */
  void move(int seed, double temperature) {
    oldLinks.clear();
    oldLengths.clear();
    taken.clear();
    oldVisits.clear();
    oldStages.clear();
    touched.clear();
    int wanted = 1 + random.nextInt(MOST_TAKEN);
    take(seed);
    for (int rank = 0; rank < neighbours[seed].length && taken.size() < wanted; rank++) {
      if (isOwn.test(neighbours[seed][rank]) && random.nextInt(4) > 0) {
        take(neighbours[seed][rank]);
      }
    }
    double leaning = LEANING * random.nextDouble() / edge;
    int[] order = Indices.identity(taken.size());
    for (int at = 0; at < order.length; at++) {
      IntArrays.swap(order, at, at + random.nextInt(order.length - at));
      putBack(
          taken.getInt(order[at]),
          oldVisits.getInt(order[at]),
          oldStages.getInt(order[at]),
          leaning);
    }
    double change = temperature * Math.log(1 - random.nextDouble());
    for (int at = 0; at < touched.size(); at++) {
      change -= cost[touched.getInt(at)];
      for (double each : gained[at]) {
        change += each;
      }
    }
    for (int at = 0; at < touched.size() && change < 0; at++) {
      newCost[at] = timing.cost(touched.getInt(at));
      change += newCost[at];
    }
    if (change < 0) {
      for (int at = 0; at < touched.size(); at++) {
        cost[touched.getInt(at)] = newCost[at];
      }
    } else {
      undo();
    }
  }

  /**
   * Returns what the passes of a stage have gained. It must be asked for before the stage changes.
   */
  private double[] gains(int stage) {
    int at = touched.indexOf(stage);
    if (at < 0) {
      at = touched.size();
      touched.add(stage);
      Arrays.fill(gained[at], 0);
      cost[stage] = Double.isNaN(cost[stage]) ? timing.cost(stage) : cost[stage];
    }
    return gained[at];
  }

  private void relink(int from, int to, int pass) {
    oldLinks.add(from * passes + pass);
    oldLinks.add(laps.next[from * passes + pass]);
    oldLinks.add(to * passes + pass);
    oldLinks.add(laps.previous[to * passes + pass]);
    oldLengths.add(laps.ahead[from * passes + pass]);
    laps.link(from, to, pass);
  }

  private void undo() {
    for (int at = oldLengths.size() - 1; at >= 0; at--) {
      laps.next[oldLinks.getInt(4 * at)] = oldLinks.getInt(4 * at + 1);
      laps.ahead[oldLinks.getInt(4 * at)] = oldLengths.getDouble(at);
      laps.previous[oldLinks.getInt(4 * at + 2)] = oldLinks.getInt(4 * at + 3);
    }
    for (int at = 0; at < taken.size(); at++) {
      laps.visits[taken.getInt(at)] = oldVisits.getInt(at);
      laps.stage[taken.getInt(at)] = oldStages.getInt(at);
    }
  }

  private void take(int site) {
    if (laps.isAnchor(site)) {
      return;
    }
    double[] gains = gains(laps.stage[site]);
    taken.add(site);
    oldVisits.add(laps.visits[site]);
    oldStages.add(laps.stage[site]);
    for (int bits = laps.visits[site]; bits != 0; bits &= bits - 1) {
      int pass = Integer.numberOfTrailingZeros(bits);
      int node = site * passes + pass;
      int before = laps.previous[node];
      gains[pass] -= laps.ahead[before * passes + pass] + laps.ahead[node];
      relink(before, laps.next[node], pass);
      gains[pass] += laps.ahead[before * passes + pass];
    }
    laps.visits[site] = 0;
  }

  private void putBack(int site, int oldPasses, int oldStage, double leaning) {
    int count = Integer.bitCount(oldPasses);
    double least = Double.POSITIVE_INFINITY;
    int bestStage = oldStage;
    int bestVisits = 0;
    tried.clear();
    for (int rank = -1; rank < Math.min(NEAR_STAGES, neighbours[site].length); rank++) {
      int stage =
          rank < 0 || !isOwn.test(neighbours[site][rank])
              ? oldStage
              : laps.stage[neighbours[site][rank]];
      if (tried.contains(stage)) {
        continue;
      }
      tried.add(stage);
      findPlaces(site, stage);
      if (rank < 0) {
        complete(site, stage, oldPasses);
      }
      double[] gains = gains(stage);
      double mean = 0;
      for (double each : gains) {
        mean += each / passes;
      }
      for (int first = 0; first < (passes % count == 0 ? passes / count : passes); first++) {
        int visits = laps.pattern(count, first);
        double price = 0;
        for (int bits = visits; bits != 0; bits &= bits - 1) {
          int pass = Integer.numberOfTrailingZeros(bits);
          price +=
              added[pass] == Double.POSITIVE_INFINITY
                  ? added[pass]
                  : added[pass] * (1 + leaning * (gains[pass] - mean));
        }
        if (price < least) {
          least = price;
          bestStage = stage;
          bestVisits = visits;
          System.arraycopy(after, 0, bestAfter, 0, passes);
        }
      }
    }
    double[] gains = gains(bestStage);
    for (int bits = bestVisits; bits != 0; bits &= bits - 1) {
      int pass = Integer.numberOfTrailingZeros(bits);
      int node = bestAfter[pass] * passes + pass;
      gains[pass] -= laps.ahead[node];
      relink(site, laps.next[node], pass);
      relink(bestAfter[pass], site, pass);
      gains[pass] += laps.ahead[node] + laps.ahead[site * passes + pass];
    }
    laps.stage[site] = bestStage;
    laps.visits[site] = bestVisits;
  }

  /** Finds a site's cheapest place in each pass of a stage that visits a neighbour. */
  private void findPlaces(int site, int stage) {
    Arrays.fill(added, Double.POSITIVE_INFINITY);
    for (int other : neighbours[site]) {
      if (!isOwn.test(other) || laps.stage[other] != stage) {
        continue;
      }
      double near = laps.metric.distance(site, other);
      for (int bits = laps.visits[other]; bits != 0; bits &= bits - 1) {
        int pass = Integer.numberOfTrailingZeros(bits);
        int node = other * passes + pass;
        offer(pass, other, near - laps.ahead[node], site, laps.next[node]);
        if (other != laps.anchors[stage]) {
          int before = laps.previous[node];
          offer(pass, before, near - laps.ahead[before * passes + pass], site, before);
        }
      }
    }
  }

  /**
   * Looks all along those of some passes that visit no neighbour, so that the site can always go
   * back.
   */
  private void complete(int site, int stage, int wanted) {
    for (int bits = wanted; bits != 0; bits &= bits - 1) {
      int pass = Integer.numberOfTrailingZeros(bits);
      for (int at = added[pass] < Double.POSITIVE_INFINITY ? laps.end(stage) : laps.anchors[stage];
          at != laps.end(stage);
          at = laps.next[at * passes + pass]) {
        offer(
            pass,
            at,
            laps.metric.distance(site, at) - laps.ahead[at * passes + pass],
            site,
            laps.next[at * passes + pass]);
      }
    }
  }

  /** {@code part} is the detour but for the way to the other end of the edge. */
  private void offer(int pass, int before, double part, int site, int otherEnd) {
    if (part < added[pass]) {
      double detour = part + laps.metric.distance(site, laps.place[otherEnd]);
      if (detour < added[pass]) {
        added[pass] = detour;
        after[pass] = before;
      }
    }
  }
}
