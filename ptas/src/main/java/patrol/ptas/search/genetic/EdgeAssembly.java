package patrol.ptas.search.genetic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import patrol.geometry.metric.Metric;
import patrol.ptas.bound.Gap;
import patrol.ptas.window.Window;

/**
 * Edge assembly crossover in its local form (Nagata and Kobayashi, 2013). A child is one parent
 * with one alternating cycle taken from the other, and its loops joined by the cheapest exchanges
 * of two edges. One thread at a time may use it. A child takes time in its cycle and its small
 * loops, not in n.
 */
final class EdgeAssembly {
  /**
   * A child, as its difference from its parent.
   *
   * @param rows each a site and its two new neighbours
   */
  record Child(int[] rows, double gain, double merit) {
    static final Child NONE = new Child(new int[0], 0, 0);
  }

  /** The number that the crossover's authors settled on. */
  private static final int CHILDREN = 30;

  /** A child that loses no entropy counts as losing this much, and so beats any that does. */
  private static final double LEAST_LOSS = 1e-8;

  private final Window window;
  private final Metric metric;
  private final int[][] near;
  private final AbCycles cycles;

  /** The links of the child being made. */
  private final int[] links;

  private final IntArrayList touched = new IntArrayList();
  private final boolean[] isTouched;
  private final int[] loop;
  private final boolean[] inLoop;
  private final double tolerance;

  /** The best exchange so far takes out the edges a-b and c-d, and puts in a-c and b-d. */
  private final int[] exchange = new int[4];

  private double least;

  /** Takes each site's neighbours, among which exchanges are sought. */
  EdgeAssembly(Window window, int[][] near) {
    int n = window.size();
    this.window = window;
    this.near = near;
    metric = window.metric();
    cycles = new AbCycles(n);
    links = new int[2 * n];
    isTouched = new boolean[n];
    loop = new int[n];
    inLoop = new boolean[n];
    tolerance = Gap.NEGLIGIBLE * window.spacing();
  }

  /** Returns the child that gains most length for the entropy that it costs the population. */
  Child bestChild(
      Member parent, Member donor, EdgeFrequencies frequencies, SplittableRandom random) {
    System.arraycopy(parent.links, 0, links, 0, links.length);
    Child best = Child.NONE;
    for (int[] cycle : cycles.of(parent, donor, CHILDREN, random)) {
      double gain = assemble(parent, cycle);
      if (gain > tolerance) {
        double loss = 0;
        for (int i = 0; i < touched.size(); i++) {
          int site = touched.getInt(i);
          loss += frequencies.loss(parent, site, links[2 * site], links[2 * site + 1]);
        }
        double merit = gain / Math.max(LEAST_LOSS, loss);
        best = merit > best.merit() ? new Child(rows(), gain, merit) : best;
      }
      while (!touched.isEmpty()) {
        int site = touched.popInt();
        isTouched[site] = false;
        links[2 * site] = parent.links[2 * site];
        links[2 * site + 1] = parent.links[2 * site + 1];
      }
    }
    return best;
  }

  private int[] rows() {
    int[] rows = new int[3 * touched.size()];
    for (int i = 0; i < touched.size(); i++) {
      rows[3 * i] = touched.getInt(i);
      System.arraycopy(links, 2 * rows[3 * i], rows, 3 * i + 1, 2);
    }
    return rows;
  }

  private void replace(int site, int old, int fresh) {
    links[links[2 * site] == old ? 2 * site : 2 * site + 1] = fresh;
    if (!isTouched[site]) {
      isTouched[site] = true;
      touched.add(site);
    }
  }

  /**
   * Makes the child, and returns its gain, which is minus infinity if its loops cannot be joined.
   */
  private double assemble(Member parent, int[] cycle) {
    double gain = 0;
    for (int i = 0; i < cycle.length; i += 2) {
      int a = cycle[i];
      int b = cycle[i + 1];
      int next = cycle[i + 2 == cycle.length ? 0 : i + 2];
      replace(a, b, cycle[i == 0 ? cycle.length - 1 : i - 1]);
      replace(b, a, next);
      gain += metric.distance(a, b) - metric.distance(b, next);
    }
    Subtours loops = new Subtours(parent, cycle);
    while (loops.count() > 1) {
      findExchange(loops.smallest(loop));
      if (Double.isInfinite(least)) {
        return Double.NEGATIVE_INFINITY;
      }
      replace(exchange[0], exchange[1], exchange[2]);
      replace(exchange[1], exchange[0], exchange[3]);
      replace(exchange[2], exchange[3], exchange[0]);
      replace(exchange[3], exchange[2], exchange[1]);
      loops.join(exchange[0], exchange[2]);
      gain -= least;
    }
    return gain;
  }

  private void findExchange(int size) {
    least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size; i++) {
      inLoop[loop[i]] = true;
    }
    for (int i = 0; i < size; i++) {
      int a = loop[i];
      for (int c : near[a]) {
        if (!inLoop[c]) {
          consider(a, c);
        }
      }
    }
    for (int i = 0; i < size; i++) {
      inLoop[loop[i]] = false;
    }
  }

  private void consider(int a, int c) {
    double across = metric.distance(a, c);
    double toFirst = metric.distance(c, links[2 * c]);
    double toSecond = metric.distance(c, links[2 * c + 1]);
    for (int at = 2 * a; at < 2 * a + 2; at++) {
      int b = links[at];
      double open = across - metric.distance(a, b);
      for (int slot = 0; slot < 2; slot++) {
        int d = links[2 * c + slot];
        double partial = open - (slot == 0 ? toFirst : toSecond);
        double cost = partial < least ? partial + metric.distance(b, d) : least;
        if (cost < least && !window.isForced(a, b) && !window.isForced(c, d)) {
          least = cost;
          exchange[0] = a;
          exchange[1] = b;
          exchange[2] = c;
          exchange[3] = d;
        }
      }
    }
  }
}
