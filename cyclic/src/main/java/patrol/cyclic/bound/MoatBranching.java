package patrol.cyclic.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patrol.cyclic.plan.Allowance;
import patrol.cyclic.plan.Planner;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.Survey;

/**
 * Sharpens {@link Moats} by branching on a cluster: either a cycle leaves it, or it and the rest
 * are two instances of their own, each with its own penalties.
 */
public final class MoatBranching {
  private static final int TRIALS = 5;
  private final Planner planner;
  private final Allowance allowance;
  private final Map<IntList, Moats> known = new HashMap<>();

  public MoatBranching(Planner planner, Allowance allowance) {
    this.planner = planner;
    this.allowance = allowance;
  }

  /**
   * Tries to refute the target and then, by bisection, latencies above or below it. Returns the
   * greatest refuted, or the floor.
   */
  public double bound(double floor, double target) {
    double low = floor;
    double high = planner.latency();
    double trial = Math.max(target, (3 * low + high) / 4);
    trial = trial > high * (1 - 1e-6) ? (low + high) / 2 : target > low ? target : trial;
    for (int step = 0;
        step < TRIALS && high > Double.MIN_NORMAL;
        step++, trial = (low + high) / 2) {
      if (robots(planner.whole().sites(), trial, planner.robots()) > planner.robots()) {
        low = trial;
      } else {
        high = trial;
      }
    }
    return low;
  }

  /**
   * Bounds the robots that some sites need by themselves. Any value above {@code enough} will do.
   */
  private int robots(int[] sites, double latency, int enough) {
    if (sites.length == 1 || enough < 1) {
      return 1;
    }
    Moats moats = moatsOf(sites);
    BitSet crossed = new BitSet();
    int closedCases = Integer.MAX_VALUE;
    while (true) {
      int count = moats.robots(latency, crossed);
      int cluster = moats.dearestClosed();
      allowance.spend(sites.length / 500.0 + 0.05);
      if (count > enough || count >= closedCases || cluster == Moats.NONE || allowance.isSpent()) {
        return Math.min(count, closedCases);
      }
      List<int[]> sides =
          Indices.split(Indices.identity(sites.length), moats.membership(cluster)).stream()
              .sorted(Comparator.comparingInt(side -> side.length))
              .toList();
      int small = robots(Indices.pick(sites, sides.get(0)), latency, enough - 1);
      closedCases =
          Math.min(
              closedCases,
              Math.max(
                  count,
                  small
                      + robots(
                          Indices.pick(sites, sides.get(1)),
                          latency,
                          Math.min(enough, closedCases - 1) - small)));
      crossed.set(cluster);
    }
  }

  private Moats moatsOf(int[] sites) {
    return known.computeIfAbsent(
        IntArrayList.wrap(sites),
        key -> {
          allowance.spend(sites.length);
          Survey survey = planner.group(sites).work().survey(allowance.execution());
          survey.climbTo(1, allowance.execution());
          return Moats.of(survey);
        });
  }
}
