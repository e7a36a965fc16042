package patrol.cyclic.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;

/**
 * Moves sites between cycles whose robots are fixed: takes out a few strings of sites around one,
 * puts each back where it costs least, and accepts by annealing (after Christiaens and Vanden
 * Berghe, 2020). The cost is a high power of each cycle's latency, a smooth stand-in for the
 * greatest.
 */
final class RuinAndRecreate {
  private static final int LONGEST_STRING = 8;
  private static final int MOST_STRINGS = 3;
  private final int[][] neighbours;
  private final SplittableRandom random;
  private final Cycles trial;
  private final Cycles current;
  private final Cycles best;
  private final IntArrayList removed = new IntArrayList();
  private final int squarings;
  private final double unit;

  /** {@code unit} is a latency near the best, which keeps the powers in range. */
  RuinAndRecreate(
      Metric metric,
      int[][] neighbours,
      List<int[]> tours,
      int[] robots,
      double unit,
      SplittableRandom random) {
    this.neighbours = neighbours;
    this.random = random;
    this.unit = unit;
    trial = new Cycles(metric, tours, robots);
    current = new Cycles(metric, tours, robots);
    best = new Cycles(metric, tours, robots);
    squarings = random.nextInt(2, 5);
  }

  List<int[]> run(int steps) {
    double cost = cost();
    double latency = best.latency();
    // The cost of making the tours longer by a part of one edge.
    double heat = (1 << squarings) * 0.3 * Arrays.stream(trial.robots).sum() / neighbours.length;
    for (int step = 0; step < steps; step++) {
      ruin();
      for (int left = removed.size(); left > 0; left--) {
        int pick = random.nextInt(left);
        recreate(removed.getInt(pick));
        removed.set(pick, removed.getInt(left - 1));
      }
      if (trial.latency() < latency) {
        latency = trial.latency();
        best.copyFrom(trial);
      }
      double cooled = 1 - (double) step / steps;
      if (cost() < cost - heat * cooled * cooled * Math.log(1 - random.nextDouble())) {
        cost = cost();
        current.copyFrom(trial);
      } else {
        trial.copyFrom(current);
      }
    }
    return best.tours();
  }

  private double cost() {
    double sum = 0;
    for (int cycle = 0; cycle < trial.robots.length; cycle++) {
      sum += cost(cycle, 0);
    }
    return sum;
  }

  private double cost(int cycle, double added) {
    double power = Math.min(1e6, (trial.length[cycle] + added) / trial.robots[cycle] / unit);
    for (int i = 0; i < squarings; i++) {
      power *= power;
    }
    return trial.robots[cycle] * power;
  }

  private void ruin() {
    removed.clear();
    int centre = random.nextInt(neighbours.length);
    for (int string = random.nextInt(MOST_STRINGS); string >= 0; string--) {
      int site =
          string == 0 ? centre : neighbours[centre][random.nextInt(neighbours[centre].length)];
      int[] onward = random.nextBoolean() ? trial.next : trial.previous;
      for (int left = random.nextInt(LONGEST_STRING);
          left >= 0 && trial.cycleOf[site] != Cycles.OUT;
          left--, site = onward[site]) {
        trial.remove(site);
        removed.add(site);
      }
    }
  }

  private void recreate(int site) {
    for (int cycle = 0; cycle < trial.size.length; cycle++) {
      if (trial.size[cycle] == 0) {
        trial.open(site, cycle);
        return;
      }
    }
    int place = cheapestPlace(site, neighbours[site]);
    trial.insert(
        site, place >= 0 ? place : cheapestPlace(site, Indices.identity(neighbours.length)));
  }

  private int cheapestPlace(int site, int[] beside) {
    int place = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int other : beside) {
      int cycle = trial.cycleOf[other];
      if (cycle == Cycles.OUT) {
        continue;
      }
      double after = trial.detour(site, other);
      double before = trial.detour(site, trial.previous[other]);
      double rise = cost(cycle, Math.min(after, before)) - cost(cycle, 0);
      if (rise < least) {
        least = rise;
        place = after <= before ? other : trial.previous[other];
      }
    }
    return place;
  }
}
