package patrol.verify.proof;

import static patrol.verify.proof.Outward.up;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A {@code chain} of a proof: a dendrogram as its leaves in order, with a penalty π for each and a
 * height between each two neighbours. It is checked that no height between two sites exceeds d(u,v)
 * + π(u) + π(v). That holds for any subset of the sites too.
 */
final class FlatDendrogram {
  final int[] sites;
  private final double[] penalties;
  private final Int2IntMap place = new Int2IntOpenHashMap();

  /** The heights from the middle on. Each earlier entry i is the greater of 2i and 2i + 1. */
  private final double[] greatest;

  FlatDendrogram(ProofValue chain, DistanceIntervals all) {
    sites = chain.field("sites").sites(all.size());
    int n = sites.length;
    penalties = chain.field("penalties").numbers(n);
    greatest = new double[2 * n];
    System.arraycopy(chain.field("heights").numbers(n - 1), 0, greatest, n, n - 1);
    for (int i = n - 1; i > 0; i--) {
      greatest[i] = Math.max(greatest[2 * i], greatest[2 * i + 1]);
    }
    IntStream.range(0, n).forEach(at -> place.put(sites[at], at));
    checkPairs(chain, new BoxTree(all.of(sites)));
  }

  /** Returns the greatest height between two places. */
  private double height(int from, int to) {
    double height = Double.NEGATIVE_INFINITY;
    for (int a = from + sites.length, b = to + sites.length; a < b; a = (a + 1) / 2, b /= 2) {
      height = Math.max(height, Math.max(greatest[a], greatest[b - 1]));
    }
    return height;
  }

  private void checkPairs(ProofValue chain, BoxTree boxes) {
    int[] earliest = IntStream.range(0, boxes.count).toArray();
    int[] latest = earliest.clone();
    double[] least = Arrays.copyOf(penalties, boxes.count);
    boxes.upwards(
        box -> {
          earliest[box] = Math.min(earliest[boxes.left[box]], earliest[boxes.right[box]]);
          latest[box] = Math.max(latest[boxes.left[box]], latest[boxes.right[box]]);
          least[box] = Math.min(least[boxes.left[box]], least[boxes.right[box]]);
        });
    boxes.findShortfalls(
        (at, box) -> {
          double height = height(Math.min(at, earliest[box]), Math.max(at, latest[box]));
          return up(up(height - penalties[at]) - least[box]);
        },
        (a, b, lack) -> {
          throw chain.refusal(
              "the sites " + sites[a] + " and " + sites[b] + " are nearer than its heights allow");
        });
  }

  boolean has(int site) {
    return place.containsKey(site);
  }

  /** Returns the clusters of some of its sites. */
  DendrogramBounds of(int[] some) {
    int[] places = Arrays.stream(some).map(place::get).sorted().toArray();
    return new DendrogramBounds(
        Arrays.stream(places).mapToDouble(at -> penalties[at]).toArray(),
        IntStream.range(1, places.length)
            .mapToDouble(i -> height(places[i - 1], places[i]))
            .toArray());
  }
}
