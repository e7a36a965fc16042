package patrol.ptas.bound.separation;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import patrol.geometry.index.Edges;
import patrol.geometry.index.RootedTree;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.cuts.Strand;

/**
 * The strands that the sites themselves suggest: the paths of the spanning tree from fork to fork,
 * each with its small side branches, in order along the path. It takes O(n log n). Immutable.
 */
public final class TreePaths {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run gaps.

  /**
   * A branch of fewer sites makes no fork, and a path of fewer no strand. Less would split a path
   * at its noise.
   */
  private static final int LEAST_SITES = 6;

  /**
   * Sites are ordered along a polyline through every so many sites of their path, which evens out
   * their scatter.
   */
  private static final int STRIDE = 6;

  /** The searches along a strand take quadratic time, so a longer path is split. */
  static final int MOST_STEPS = 300;

  private final List<Strand> strands = new ArrayList<>();
  private final int[] pathOf;
  private final int[] place;

  /** An edge longer than {@code longest} ends a path. */
  public TreePaths(Metric metric, Edges spanning, double longest) {
    RootedTree tree = new RootedTree(spanning);
    int n = tree.size();
    int[] below = Indices.filled(n, 1);
    int[] branches = new int[n];
    int[] heaviest = Indices.filled(n, -1);
    for (int at = n - 1; at > 0; at--) {
      int site = tree.at(at);
      int parent = tree.parent(site);
      below[parent] += below[site];
      if (tree.weight(site) <= longest) {
        branches[parent] += below[site] >= LEAST_SITES ? 1 : 0;
        heaviest[parent] =
            heaviest[parent] < 0 || below[site] > below[heaviest[parent]] ? site : heaviest[parent];
      }
    }
    List<IntArrayList> paths = new ArrayList<>();
    int[] path = new int[n];
    int[] step = new int[n];
    for (int at = 0; at < n; at++) {
      int site = tree.at(at);
      int parent = tree.parent(site);
      boolean starts =
          at == 0
              || tree.weight(site) > longest
              || (heaviest[parent] == site && step[parent] >= MOST_STEPS)
              || (below[site] >= LEAST_SITES && branches[parent] > 1);
      if (starts) {
        paths.add(new IntArrayList());
      }
      path[site] = starts ? paths.size() - 1 : path[parent];
      IntArrayList own = paths.get(path[site]);
      if (starts || (heaviest[parent] == site && own.topInt() == parent)) {
        step[site] = own.size();
        own.add(site);
      } else {
        step[site] = step[parent];
      }
    }
    double[] along = new double[n];
    Arrays.setAll(along, site -> along(metric, paths.get(path[site]), step[site], site));
    pathOf = Indices.filled(n, -1);
    place = new int[n];
    for (int[] sites : Indices.split(Indices.identity(n), path)) {
      if (sites.length >= LEAST_SITES) {
        DoubleArrays.radixSortIndirect(sites, along, true);
        for (int at = 0; at < sites.length; at++) {
          pathOf[sites[at]] = strands.size();
          place[sites[at]] = at;
        }
        strands.add(new Strand(sites));
      }
    }
  }

  /** Projects a site on the part of that polyline at which it hangs from the path. */
  private static double along(Metric metric, IntArrayList path, int step, int site) {
    int parts = Math.max(1, (path.size() - 1) / STRIDE);
    int part = Math.min(parts - 1, step / STRIDE);
    int from = path.getInt(part * STRIDE);
    int to = part == parts - 1 ? path.topInt() : path.getInt((part + 1) * STRIDE);
    double length = Math.max(Double.MIN_NORMAL, metric.distance(from, to));
    double back = metric.distance(site, from) / length;
    double ahead = metric.distance(site, to) / length;
    return part + (back * back - ahead * ahead + 1) / 2;
  }

  Optional<Strand> of(int site) {
    return pathOf[site] < 0 ? Optional.empty() : Optional.of(strands.get(pathOf[site]));
  }

  int place(int site) {
    return place[site];
  }
}
