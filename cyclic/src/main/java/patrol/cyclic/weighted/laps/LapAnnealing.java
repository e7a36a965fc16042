package patrol.cyclic.weighted.laps;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import patrol.geometry.work.Indices;

/**
 * Simulated annealing on some segments of a {@link LapPlan}, by ruin and recreate (after
 * Christiaens and Vanden Berghe, 2020). A move takes a few neighbouring sites out of all their
 * laps, and puts each back into the segment and laps where it adds least, with a bias towards laps
 * of equal length. One per thread.
 */
final class LapAnnealing {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run weights.

  /** The sites of a move at most. More can move a whole detour to another lap, and take longer. */
  private static final int MOST_TAKEN = 14;

  /** A site may go to the segments of this many neighbours. Each is one more search for a place. */
  private static final int NEAR_SEGMENTS = 6;

  /** A detour counts up to this much more in a lap that the move has lengthened by a mean edge. */
  private static final double BALANCE = 0.4;

  private final LapPlan plan;
  private final int laps;
  private final int[][] neighbours;
  private final LatenessPenalty lateness;
  private final SplittableRandom random;
  private final IntPredicate isOwn;
  private final double edge;

  /** The lateness penalty of each segment, or NaN until it is needed. */
  private final double[] cost;

  /** The links that the move has overwritten, to undo it. */
  private final IntArrayList oldLinks = new IntArrayList();

  private final DoubleArrayList oldLengths = new DoubleArrayList();
  private final IntArrayList taken = new IntArrayList();
  private final IntArrayList oldVisits = new IntArrayList();
  private final IntArrayList oldSegments = new IntArrayList();

  /** The segments that the move touched. */
  private final IntArrayList touched = new IntArrayList();

  private final double[][] gained;
  private final double[] newCost;

  private final IntArrayList tried = new IntArrayList();
  private final double[] added;
  private final int[] after;
  private final int[] bestAfter;

  LapAnnealing(
      LapPlan plan,
      int[][] neighbours,
      LatenessPenalty lateness,
      IntPredicate isOwn,
      double edge,
      SplittableRandom random) {
    this.plan = plan;
    this.neighbours = neighbours;
    this.lateness = lateness;
    this.isOwn = isOwn;

    this.edge = edge;
    this.random = random;
    laps = plan.laps;
    cost = new double[plan.anchors.length];
    Arrays.fill(cost, Double.NaN);
    gained = new double[(NEAR_SEGMENTS + 2) * MOST_TAKEN][laps];
    newCost = new double[gained.length];
    added = new double[laps];
    after = new int[laps];
    bestAfter = new int[laps];
  }

  /** Makes one move around a site, and keeps it by the rule of Metropolis. */
  void move(int seed, double temperature) {
    oldLinks.clear();
    oldLengths.clear();
    taken.clear();
    oldVisits.clear();
    oldSegments.clear();
    touched.clear();
    int wanted = 1 + random.nextInt(MOST_TAKEN);
    take(seed);
    for (int rank = 0; rank < neighbours[seed].length && taken.size() < wanted; rank++) {
      if (isOwn.test(neighbours[seed][rank]) && random.nextInt(4) > 0) {
        take(neighbours[seed][rank]);
      }
    }
    double balance = BALANCE * random.nextDouble() / edge;
    int[] order = Indices.identity(taken.size());
    for (int at = 0; at < order.length; at++) {
      IntArrays.swap(order, at, at + random.nextInt(order.length - at));
      putBack(
          taken.getInt(order[at]),
          oldVisits.getInt(order[at]),
          oldSegments.getInt(order[at]),
          balance);
    }
    double change = temperature * Math.log(1 - random.nextDouble());
    for (int at = 0; at < touched.size(); at++) {
      change -= cost[touched.getInt(at)];
      for (double each : gained[at]) {
        change += each;
      }
    }
    for (int at = 0; at < touched.size() && change < 0; at++) {
      newCost[at] = lateness.cost(touched.getInt(at));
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
   * Returns what the laps of a segment have gained. It must be asked for before the segment
   * changes.
   */
  private double[] gains(int segment) {
    int at = touched.indexOf(segment);
    if (at < 0) {
      at = touched.size();
      touched.add(segment);
      Arrays.fill(gained[at], 0);
      cost[segment] = Double.isNaN(cost[segment]) ? lateness.cost(segment) : cost[segment];
    }
    return gained[at];
  }

  private void relink(int from, int to, int lap) {
    oldLinks.add(from * laps + lap);
    oldLinks.add(plan.next[from * laps + lap]);
    oldLinks.add(to * laps + lap);
    oldLinks.add(plan.previous[to * laps + lap]);
    oldLengths.add(plan.ahead[from * laps + lap]);
    plan.link(from, to, lap);
  }

  private void undo() {
    for (int at = oldLengths.size() - 1; at >= 0; at--) {
      plan.next[oldLinks.getInt(4 * at)] = oldLinks.getInt(4 * at + 1);
      plan.ahead[oldLinks.getInt(4 * at)] = oldLengths.getDouble(at);
      plan.previous[oldLinks.getInt(4 * at + 2)] = oldLinks.getInt(4 * at + 3);
    }
    for (int at = 0; at < taken.size(); at++) {
      plan.visits[taken.getInt(at)] = oldVisits.getInt(at);
      plan.segment[taken.getInt(at)] = oldSegments.getInt(at);
    }
  }

  private void take(int site) {
    if (plan.isAnchor(site)) {
      return;
    }
    double[] gains = gains(plan.segment[site]);
    taken.add(site);
    oldVisits.add(plan.visits[site]);
    oldSegments.add(plan.segment[site]);
    for (int bits = plan.visits[site]; bits != 0; bits &= bits - 1) {
      int lap = Integer.numberOfTrailingZeros(bits);
      int node = site * laps + lap;
      int before = plan.previous[node];
      gains[lap] -= plan.ahead[before * laps + lap] + plan.ahead[node];
      relink(before, plan.next[node], lap);
      gains[lap] += plan.ahead[before * laps + lap];
    }
    plan.visits[site] = 0;
  }

  private void putBack(int site, int oldLaps, int oldSegment, double balance) {
    int count = Integer.bitCount(oldLaps);
    double least = Double.POSITIVE_INFINITY;
    int bestSegment = oldSegment;
    int bestVisits = 0;
    tried.clear();
    for (int rank = -1; rank < Math.min(NEAR_SEGMENTS, neighbours[site].length); rank++) {
      int segment =
          rank < 0 || !isOwn.test(neighbours[site][rank])
              ? oldSegment
              : plan.segment[neighbours[site][rank]];
      if (tried.contains(segment)) {
        continue;
      }
      tried.add(segment);
      findPlaces(site, segment);
      if (rank < 0) {
        complete(site, segment, oldLaps);
      }
      double[] gains = gains(segment);
      double mean = 0;
      for (double each : gains) {
        mean += each / laps;
      }
      for (int first = 0; first < (laps % count == 0 ? laps / count : laps); first++) {
        int visits = plan.pattern(count, first);
        double price = 0;
        for (int bits = visits; bits != 0; bits &= bits - 1) {
          int lap = Integer.numberOfTrailingZeros(bits);
          price +=
              added[lap] == Double.POSITIVE_INFINITY
                  ? added[lap]
                  : added[lap] * (1 + balance * (gains[lap] - mean));
        }
        if (price < least) {
          least = price;
          bestSegment = segment;
          bestVisits = visits;
          System.arraycopy(after, 0, bestAfter, 0, laps);
        }
      }
    }
    double[] gains = gains(bestSegment);
    for (int bits = bestVisits; bits != 0; bits &= bits - 1) {
      int lap = Integer.numberOfTrailingZeros(bits);
      int node = bestAfter[lap] * laps + lap;
      gains[lap] -= plan.ahead[node];
      relink(site, plan.next[node], lap);
      relink(bestAfter[lap], site, lap);
      gains[lap] += plan.ahead[node] + plan.ahead[site * laps + lap];
    }
    plan.segment[site] = bestSegment;
    plan.visits[site] = bestVisits;
  }

  /** Finds a site's cheapest place in each lap of a segment that visits a neighbour. */
  private void findPlaces(int site, int segment) {
    Arrays.fill(added, Double.POSITIVE_INFINITY);
    for (int other : neighbours[site]) {
      if (!isOwn.test(other) || plan.segment[other] != segment) {
        continue;
      }
      double near = plan.metric.distance(site, other);
      for (int bits = plan.visits[other]; bits != 0; bits &= bits - 1) {
        int lap = Integer.numberOfTrailingZeros(bits);
        int node = other * laps + lap;
        offer(lap, other, near - plan.ahead[node], site, plan.next[node]);
        if (other != plan.anchors[segment]) {
          int before = plan.previous[node];
          offer(lap, before, near - plan.ahead[before * laps + lap], site, before);
        }
      }
    }
  }

  /**
   * Looks all along those of some laps that visit no neighbour, so that the site can always go
   * back.
   */
  private void complete(int site, int segment, int wanted) {
    for (int bits = wanted; bits != 0; bits &= bits - 1) {
      int lap = Integer.numberOfTrailingZeros(bits);
      for (int at =
              added[lap] < Double.POSITIVE_INFINITY ? plan.end(segment) : plan.anchors[segment];
          at != plan.end(segment);
          at = plan.next[at * laps + lap]) {
        offer(
            lap,
            at,
            plan.metric.distance(site, at) - plan.ahead[at * laps + lap],
            site,
            plan.next[at * laps + lap]);
      }
    }
  }

  /**
   * Keeps a place after a site if it is the cheapest so far. The detour is {@code part} plus the
   * distance from the site to {@code otherEnd}.
   */
  private void offer(int lap, int before, double part, int site, int otherEnd) {
    if (part < added[lap]) {
      double detour = part + plan.metric.distance(site, plan.place[otherEnd]);
      if (detour < added[lap]) {
        added[lap] = detour;
        after[lap] = before;
      }
    }
  }
}
