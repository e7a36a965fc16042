package patrol.ptas.search.linkernighan;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import patrol.geometry.index.Edges;
import patrol.geometry.index.Proximity;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.DisjointSets;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Links;
import patrol.ptas.window.Candidates;
import patrol.ptas.window.Window;

/**
 * The greedy tour: the shortest candidate edges that keep the result a set of paths. Penalties are
 * left out, as they make the edges between clusters look cheap. After Bentley (1992), in O(n log
 * n).
 */
public final class GreedyTour {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run peers.

  /** In mean edges. More makes the tours worse and no more useful to one another. */
  private static final double NOISE = 0.5;

  private GreedyTour() {}

  /** Returns a tour of a whole window under random noise, which owes nothing to its start. */
  public static int[] atRandom(Window window, SplittableRandom random) {
    return of(
        window.metric(),
        window.candidates(),
        () -> window.spacing() * NOISE * random.nextDouble(),
        Execution.SERIAL);
  }

  /** {@code noise} is added to each cost, to give different tours. */
  static int[] of(Metric metric, Candidates candidates, DoubleSupplier noise, Execution execution) {
    int n = metric.size();
    Links links = new Links(n);
    DisjointSets paths = new DisjointSets(n);
    Edges edges = new Edges(2 * n);
    for (int site = 0; site < n; site++) {
      for (int rank = 0; rank < candidates.width; rank++) {
        if (candidates.get(site, rank) != Candidates.NONE) {
          edges.add(
              site,
              candidates.get(site, rank),
              metric.travel(site, candidates.get(site, rank)) + noise.getAsDouble());
        }
      }
    }
    int missing = n - 1 - take(edges, links, paths);
    int[] ends = Indices.identity(n);
    // An end has at most one other end of its own path among its neighbours, so each round joins
    // some.
    while (missing > 0) {
      ends = Arrays.stream(ends).filter(site -> !links.isFull(site)).toArray();
      int[][] near = new Proximity(metric.subset(ends), execution).neighbours(4, execution);
      edges = new Edges(4 * ends.length);
      for (int i = 0; i < ends.length; i++) {
        for (int j : near[i]) {
          edges.add(ends[i], ends[j], metric.travel(ends[i], ends[j]));
        }
      }
      missing -= take(edges, links, paths);
    }
    return links.cycleFrom(
        Arrays.stream(ends).filter(site -> !links.isFull(site)).findFirst().orElseThrow());
  }

  private static int take(Edges edges, Links links, DisjointSets paths) {
    int taken = 0;
    for (int edge : edges.ascending()) {
      int a = edges.from(edge);
      int b = edges.to(edge);
      if (!links.isFull(a) && !links.isFull(b) && paths.union(a, b)) {
        links.add(a, b);
        taken++;
      }
    }
    return taken;
  }
}
