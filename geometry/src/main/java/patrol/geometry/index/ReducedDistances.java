package patrol.geometry.index;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;

/**
 * Distances less the moats that they cross. Each site has a moat of its own, and so have some sets
 * of sites, which may overlap. A k-d tree finds the cheap pairs, by pruning on the widest reach in
 * a box and on the moats that go round both the box and the site. Immutable. A search takes about
 * O(log n) comparisons of two sites' lists of moats.
 */
public final class ReducedDistances {
  private static final int MIXED = -1;
  private static final int[] NO_SETS = new int[0];

  /** A moat around a set. Its width may be negative. */
  public record Moat(int[] sites, double width) {}

  /** Takes the partners of one site. */
  public interface Receiver {
    void accept(int partner, double value);
  }

  private final Metric metric;
  private final @Nullable KdTree tree;
  private final double[] width;
  private final int[] part;

  /** For each site its moats, in ascending order, and their total width with its own. */
  private final int[][] around;

  private final double[] reach;

  /** For each box the moats around all of it, the greatest reach, and the part if it has one. */
  private final int[][] boxAround;

  private final double[] boxReach;
  private final int[] boxPart;

  /** Searches pair a site only with those of other parts. */
  public ReducedDistances(Proximity proximity, double[] own, List<Moat> moats, int[] part) {
    metric = proximity.metric;
    tree = proximity.tree;
    this.part = part;
    width = moats.stream().mapToDouble(Moat::width).toArray();
    reach = own.clone();
    int[] count = new int[own.length];
    for (Moat moat : moats) {
      for (int site : moat.sites) {
        count[site]++;
        reach[site] += moat.width;
      }
    }
    around = new int[own.length][];
    Arrays.setAll(around, site -> count[site] == 0 ? NO_SETS : new int[count[site]]);
    for (int moat = moats.size() - 1; moat >= 0; moat--) {
      for (int site : moats.get(moat).sites) {
        around[site][--count[site]] = moat;
      }
    }
    int boxes = tree == null ? 0 : tree.nodes();
    boxAround = new int[boxes][];
    boxReach = new double[boxes];
    boxPart = new int[boxes];
    for (int box = boxes - 1; tree != null && box > 0; box--) {
      if (tree.isLeaf(box)) {
        for (int i = tree.from[box]; i < tree.to[box]; i++) {
          int site = tree.order[i];
          include(box, around[site], reach[site], part[site]);
        }
      } else {
        for (int child = 2 * box; child <= 2 * box + 1; child++) {
          include(box, boxAround[child], boxReach[child], boxPart[child]);
        }
      }
    }
  }

  private void include(int box, int[] moats, double farthest, int label) {
    boolean first = boxAround[box] == null;
    boxAround[box] = first ? moats : Indices.common(boxAround[box], moats);
    boxReach[box] = first ? farthest : Math.max(boxReach[box], farthest);
    boxPart[box] = first || boxPart[box] == label ? label : MIXED;
  }

  /** Returns the width of all the moats around a site. */
  public double reach(int site) {
    return reach[site];
  }

  public double between(int a, int b) {
    return metric.distance(a, b)
        - (reach[a] + reach[b])
        + 2 * shared(around[a], around[b], Double.NEGATIVE_INFINITY);
  }

  /** Sums the widths of the moats in both lists, taking none for less than a floor. */
  private double shared(int[] first, int[] second, double floor) {
    double sum = 0;
    for (int i = 0, j = 0; i < first.length && j < second.length; ) {
      if (first[i] < second[j]) {
        i++;
      } else if (first[i] > second[j]) {
        j++;
      } else {
        double each = width[first[i++]];
        sum += each > floor ? each : floor;
        j++;
      }
    }
    return sum;
  }

  /**
   * Finds every later site whose value with a site is below a limit, and returns how many sites it
   * looked at.
   */
  public int searchBelow(int site, double limit, Receiver receiver) {
    return new PartnerSearch(site, site + 1, () -> limit, receiver).run();
  }

  /**
   * Finds every other site whose value with a site is below a limit, which may fall during the
   * search. Returns how many sites it looked at.
   */
  void search(int site, DoubleSupplier limit, Receiver receiver) {
    new PartnerSearch(site, 0, limit, receiver).run();
  }

  private final class PartnerSearch {
    private final int site;
    private final int firstPartner;
    private final DoubleSupplier limit;
    private final Receiver receiver;

    /** The least that the site's own moats can add to a distance. */
    private final double least;

    private int looked;

    PartnerSearch(int site, int firstPartner, DoubleSupplier limit, Receiver receiver) {
      this.site = site;
      this.firstPartner = firstPartner;
      this.limit = limit;
      this.receiver = receiver;
      // A negative moat may be shared with any partner.
      double sum = -reach[site];
      for (int moat : around[site]) {
        sum += width[moat] < 0 ? 2 * width[moat] : 0;
      }
      least = sum;
    }

    int run() {
      if (tree == null) {
        for (int other = firstPartner; other < part.length; other++) {
          offer(other, least);
        }
      } else {
        visit(tree, 1, 0);
      }
      return looked;
    }

    private void visit(KdTree boxes, int box, double away) {
      if (boxPart[box] == part[site] || away + least - boxReach[box] >= limit.getAsDouble()) {
        return;
      }
      double within = least + 2 * shared(around[site], boxAround[box], 0);
      if (away + within - boxReach[box] >= limit.getAsDouble()) {
        return;
      }
      if (boxes.isLeaf(box)) {
        for (int i = boxes.from[box]; i < boxes.to[box]; i++) {
          offer(boxes.order[i], within);
        }
        return;
      }
      double left = boxes.distance(site, 2 * box);
      double right = boxes.distance(site, 2 * box + 1);
      int nearer = left <= right ? 2 * box : 2 * box + 1;
      visit(boxes, nearer, left <= right ? left : right);
      visit(boxes, nearer ^ 1, left <= right ? right : left);
    }

    private void offer(int other, double within) {
      looked++;
      if (other >= firstPartner
          && part[other] != part[site]
          && metric.distance(site, other) + within - reach[other] < limit.getAsDouble()) {
        double value = between(site, other);
        if (value < limit.getAsDouble()) {
          receiver.accept(other, value);
        }
      }
    }
  }
}
