package patrol.ptas.window;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.SplittableRandom;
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
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run peers.

  /** The sites that the window has for each long edge. */
  private static final int SURROUNDINGS = 25;

  /** The sites that a sample has for each long edge: its ends, and a few edges beside them. */
  public static final int SAMPLED = 6;

  /** A sample ranks the edges with this much noise in the logarithm of their lengths. */
  private static final double NOISE = 0.5;

  private LongEdges() {}

  /** Returns the ends of about so many long edges, and of some of the edges at their candidates. */
  public static int[] sample(
      Metric metric, Candidates candidates, int[] tour, int count, SplittableRandom random) {
    int n = tour.length;
    double[] shortness = new double[n];
    Arrays.setAll(
        shortness,
        at ->
            -metric.travel(tour[at], tour[(at + 1) % n])
                * StrictMath.exp(NOISE * random.nextGaussian()));
    int[] longest = Indices.identity(n);
    Indices.select(longest, 0, n, count, shortness, 1, 0);
    IntSet chosen = new IntLinkedOpenHashSet();
    for (int at : Arrays.copyOf(longest, count)) {
      chosen.add(tour[at]);
      chosen.add(tour[(at + 1) % n]);
    }
    int[] position = Indices.inverse(tour);
    int[] ends = chosen.toIntArray();
    for (int draw = 0; draw < SAMPLED * count && chosen.size() < SAMPLED * count; draw++) {
      int other =
          candidates.get(ends[random.nextInt(ends.length)], random.nextInt(candidates.width));
      if (other != Candidates.NONE) {
        chosen.add(other);
        chosen.add(tour[(position[other] + (random.nextBoolean() ? 1 : n - 1)) % n]);
      }
    }
    return chosen.toIntArray();
  }

  /** Labels about {@code size} sites 0, and every other site differently. */
  public static int[] label(Metric metric, Candidates candidates, int[] tour, int size) {
    int n = tour.length;
    double[] shortness = new double[n];
    Arrays.setAll(shortness, at -> -metric.travel(tour[at], tour[(at + 1) % n]));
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
