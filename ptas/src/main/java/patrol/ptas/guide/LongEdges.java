package patrol.ptas.guide;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Links;

/**
 * A window around the longest edges of a tour, wherever they are. Mending one such edge takes
 * changes at others far away, which no window of one region holds together.
 */
public final class LongEdges {
  /** The sites that the window has for each long edge. */
  private static final int SURROUNDINGS = 25;

  private LongEdges() {}

  /** Labels about {@code size} sites 0, and every other site differently. */
  public static int[] label(Metric metric, Candidates candidates, int[] tour, int size) {
    int n = tour.length;
    double[] shortness = new double[n];
    Arrays.setAll(shortness, at -> -metric.distance(tour[at], tour[(at + 1) % n]));
    int[] label = IntStream.rangeClosed(1, n).toArray();
    Links links = Links.of(tour);
    IntArrayList chosen = new IntArrayList();
    IntConsumer choose =
        site -> {
          if (site != Candidates.NONE && label[site] != 0) {
            label[site] = 0;
            chosen.add(site);
          }
        };
    for (int at : Arrays.copyOf(Indices.ascending(shortness), size / SURROUNDINGS)) {
      choose.accept(tour[at]);
    }
    for (int next = 0; next < chosen.size() && chosen.size() < size; next++) {
      int site = chosen.getInt(next);
      choose.accept(links.get(site, 0));
      choose.accept(links.get(site, 1));
      for (int rank = 0; rank < candidates.width; rank++) {
        choose.accept(candidates.get(site, rank));
      }
    }
    return label;
  }
}
