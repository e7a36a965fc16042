package patrol.cyclic.bound;

import java.util.Arrays;
import java.util.BitSet;
import patrol.geometry.index.Edges;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.ptas.bound.Rounding;
import patrol.ptas.bound.Survey;

/**
 * At most k cycles on n sites are n edges of which at most k close a loop, and such sets are the
 * bases of a matroid. A cycle of one or two sites takes a whole robot, so it is charged at least a
 * known lower bound. The cheapest basis under any penalties bounds k times the latency. Each step
 * of the ascent takes n² time.
 */
public final class CycleCover {
  public static final int MAX_SITES = 300;
  private final Metric metric;
  private final Survey survey;
  private final int robots;
  private final int n;
  private final int[] excess;

  public CycleCover(Survey survey, int robots) {
    this.survey = survey;
    this.robots = robots;
    metric = survey.metric();
    n = metric.size();
    excess = new int[n];
  }

  /** Raises a lower bound on the latency, steering by that of a known schedule. */
  public double bound(double floor, double latency, int steps, Execution execution) {
    double[] penalty = survey.ascent().penalty().clone();
    double[] direction = new double[n];
    double best = floor;
    for (int step = 0; step < steps && !execution.shouldStop(); step++) {
      double value = evaluate(penalty, best);
      double norm = Arrays.stream(excess).map(each -> each * each).sum();
      best = Math.max(best, value / robots);
      double size =
          Math.pow(0.02, (double) step / steps) * (robots * latency - value) / Math.max(1, norm);
      for (int site = 0; site < n; site++) {
        direction[site] = 0.6 * direction[site] + 0.4 * excess[site];
        penalty[site] += size * direction[site];
      }
    }
    return best;
  }

  /**
   * The cheapest basis is the n cheapest among the spanning tree and the k cheapest other elements.
   */
  private double evaluate(double[] penalty, double floor) {
    Edges elements = survey.proximity().spanningTree(penalty, Execution.SERIAL);
    BitSet inTree = new BitSet();
    for (int e = 0; e < elements.size(); e++) {
      inTree.set(
          Math.max(elements.from(e), elements.to(e)) * n
              + Math.min(elements.from(e), elements.to(e)));
    }
    Cheapest others = new Cheapest(robots);
    for (int a = 0; a < n; a++) {
      for (int b = 0; b <= a; b++) {
        double distance = metric.distance(a, b);
        double penalties = penalty[a] + penalty[b];
        if (a != b && !inTree.get(a * n + b)) {
          others.offer(distance + penalties, a * n + b);
        }
        others.offer(Math.max(distance, floor - distance) + penalties, a * n + b);
      }
    }
    others.drain((cost, pair) -> elements.add(pair / n, pair % n, cost));
    Arrays.fill(excess, -2);
    double value = 0;
    double magnitude = 0;
    for (int e : Arrays.copyOf(elements.ascending(), n)) {
      value += elements.weight(e);
      magnitude += Math.abs(elements.weight(e));
      excess[elements.from(e)]++;
      excess[elements.to(e)]++;
    }
    for (double each : penalty) {
      value -= 2 * each;
      magnitude += 2 * Math.abs(each);
    }
    return Rounding.down(value, magnitude);
  }
}
