package patrol.cyclic.bound;

import java.util.Arrays;
import java.util.BitSet;
import patrol.geometry.index.Dendrogram;
import patrol.geometry.index.Edges;
import patrol.ptas.bound.Rounding;
import patrol.ptas.bound.SiteAnalysis;

/**
 * Bounds the robots that a latency needs. Around each single-linkage cluster under the penalised
 * costs lies a moat, and no edge is shorter than the moats it crosses. A cluster is either left by
 * some cycle, which crosses its moat twice, or closed, and then has a whole number of robots to
 * itself. Charging the cheaper case from the sites up takes linear time.
 */
public final class Moats {
  public static final int NONE = -1;
  private static final int BISECTIONS = 25;
  private final Dendrogram clusters;

  /** Twice the width of each node's moat. */
  private final double[] crossing;

  private final double[] inside;
  private final BitSet closed = new BitSet();
  private int dearestClosed;

  /** Takes the minimum spanning tree over all pairs under the penalties. */
  public Moats(Edges tree, double[] penalty) {
    clusters = new Dendrogram(tree);
    crossing = new double[clusters.root()];
    inside = new double[clusters.root() + 1];
    for (int node = 0; node < crossing.length; node++) {
      double outer = clusters.height(clusters.parent(node));
      double inner = node < penalty.length ? 2 * penalty[node] : clusters.height(node);
      crossing[node] = Rounding.down(outer - inner, Math.abs(outer) + Math.abs(inner));
    }
  }

  public static Moats of(SiteAnalysis analysis) {
    return new Moats(analysis.ascent().tree(), analysis.ascent().penalty());
  }

  /**
   * Returns a lower bound on the robots of any cyclic schedule within the latency that leaves the
   * given clusters.
   */
  public int robots(double latency, BitSet crossed) {
    Arrays.fill(inside, 0);
    closed.clear();
    dearestClosed = NONE;
    double mostSaved = 1e-6;
    for (int node = 0; node < crossing.length; node++) {
      double open = inside[node] + crossing[node] / latency;
      double saved = crossed.get(node) ? 0 : open - whole(inside[node]);
      if (saved > 0) {
        closed.set(node);
      }
      if (saved > mostSaved) {
        mostSaved = saved;
        dearestClosed = node;
      }
      inside[clusters.parent(node)] += saved > 0 ? whole(inside[node]) : open;
    }
    return (int) Math.min(1e8, whole(inside[clusters.root()]));
  }

  private static double whole(double robots) {
    return Math.max(1, Math.ceil(robots - 1e-9 * (1 + Math.abs(robots))));
  }

  /**
   * Returns the greatest latency found that the robots cannot reach. The search goes well past a
   * known latency, so that a wrong count would show.
   */
  public double bound(int robots, double known) {
    double low = 0;
    double high = 2 * known;
    for (int step = 0; step < BISECTIONS && high > Double.MIN_NORMAL; step++) {
      double middle = (low + high) / 2;
      if (robots(middle, new BitSet()) > robots) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the cluster that saved most by being closed in the last count, or {@link #NONE}. */
  int dearestClosed() {
    return dearestClosed;
  }

  int[] membership(int cluster) {
    return clusters.membership(cluster);
  }

  /**
   * Labels each site with the smallest cluster around it that the count closes: a partition worth
   * trying.
   */
  public int[] partition(double latency) {
    robots(latency, new BitSet());
    int[] label = new int[inside.length];
    for (int node = crossing.length - 1, count = 0; node >= 0; node--) {
      label[node] = closed.get(node) ? ++count : label[clusters.parent(node)];
    }
    return Arrays.copyOf(label, clusters.sites());
  }
}
