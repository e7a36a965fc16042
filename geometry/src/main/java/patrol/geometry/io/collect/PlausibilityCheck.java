package patrol.geometry.io.collect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import patrol.geometry.Sites;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Source;
import patrol.geometry.work.Indices;

/**
 * One look at the sites that any reader found, for what can hardly be meant. It only warns, and
 * takes linear time.
 */
public final class PlausibilityCheck {
  /** No land is this near to latitude 0, longitude 0, in metres. */
  private static final double OPEN_SEA = 300_000;

  /**
   * In the plane, 0,0 stands for no position if it is so many times the others' extent from them.
   */
  private static final double FAR_ORIGIN = 5;

  /** At most this share of the sites can be strays. More are a group of their own. */
  private static final double MOST_STRAYS = 0.1;

  /** A stray is this many times as far out as the other sites. Less would warn of real outposts. */
  private static final double FAR = 50;

  /** Among fewer sites any may be far from the rest. */
  private static final int LEAST_FOR_STRAYS = 5;

  /** Up to this many sites, wide gaps come by chance. */
  private static final int FEW_SITES = 9;

  /** Among so few, a stray must be this many times as far out. */
  private static final double FAR_AMONG_FEW = 300;

  /** The sites from which a central one is chosen. */
  private static final int SAMPLE = 15;

  /**
   * Sites that come within this of both axes are not taken for degrees, as generated sites and most
   * drawings do.
   */
  private static final double NEAR_AXIS = 2;

  /** A span that, within the range of longitudes, is more likely the world than a drawing. */
  private static final double WORLD_SPAN = 220;

  private final ParsedFile file;
  private final Sites sites;

  /** The sites that have had no warning, in ascending order. */
  private int[] ordinary;

  private final List<String> warnings = new ArrayList<>();

  private PlausibilityCheck(ParsedFile file) {
    this.file = file;
    sites = file.sites();
    ordinary = Indices.identity(sites.size());
  }

  /** {@code mayBeDegrees} says that neither the file nor the user has said what the numbers are. */
  public static List<String> of(ParsedFile file, boolean mayBeDegrees) {
    PlausibilityCheck look = new PlausibilityCheck(file);
    int dimension = file.sites().dimension();
    if (dimension > Math.max(3, file.sites().size())) {
      look.warnings.add(
          "there are more dimensions than sites, %s and %s; if each column is a site, give each a row, and if some are not coordinates, use ReadOptions.withColumns"
              .formatted(dimension, file.sites().size()));
    }
    if (dimension > 2 && dimension == file.sites().size() && look.hasAZeroInEachRow()) {
      look.warnings.add(
          "the table is square with one zero in each row, and is read as coordinates; if it holds distances, use ReadOptions.withFormat(MATRIX)");
    }
    boolean onMap = dimension == 2 || dimension == 3;
    if (onMap) {
      look.findZeros(mayBeDegrees);
    }
    look.findStrays();
    if (onMap && mayBeDegrees && look.looksLikeDegrees()) {
      look.warnings.add(
          "the coordinates look like degrees, but the file does not say so"
              + MetricChoice.IN_THE_PLANE);
    }
    return look.warnings;
  }

  private void warn(int[] odd, String where) {
    String name = sites.names().isEmpty() ? "" : sites.names().get(odd[0]);
    warnings.add(
        Omissions.counted(
                odd.length,
                "site",
                file.place(odd[0]) + (name.isEmpty() ? "" : ", " + Source.quote(name)))
            + (odd.length == 1 ? " lies " : " lie ")
            + where
            + ". Robots will go there; correct or remove what is wrong");
    ordinary = Indices.without(ordinary, odd);
  }

  private boolean hasAZeroInEachRow() {
    return IntStream.range(0, sites.size())
        .allMatch(
            site ->
                IntStream.range(0, sites.dimension())
                        .filter(axis -> sites.coordinate(site, axis) == 0)
                        .count()
                    == 1);
  }

  private void findZeros(boolean mayBeDegrees) {
    IntArrayList found = new IntArrayList();
    for (int site : ordinary) {
      if (sites.coordinate(site, 0) == 0 && sites.coordinate(site, 1) == 0) {
        found.add(site);
      }
    }
    if (found.isEmpty()) {
      return;
    }
    int[] zeros = found.toIntArray();
    int[] all = ordinary;
    ordinary = Indices.without(all, zeros);
    double nearest = Arrays.stream(from(zeros[0], ordinary)).min().orElse(0);
    double extent = box().getDiameter();
    boolean apart =
        sites.isGeographic()
            ? nearest > OPEN_SEA
            : ordinary.length > 2
                && extent > 0
                && nearest > extent * (mayBeDegrees && looksLikeDegrees() ? 1 : FAR_ORIGIN);
    if (apart) {
      warn(zeros, "at 0,0, far from the others, and that often stands for no position");
    } else {
      ordinary = all;
    }
  }

  /** Looks for a leap in the distances from a central site. */
  private void findStrays() {
    int[] all = ordinary;
    if (all.length < LEAST_FOR_STRAYS) {
      return;
    }
    int[] sample =
        IntStream.range(0, Math.min(SAMPLE, all.length))
            .map(at -> all[(int) ((long) at * all.length / Math.min(SAMPLE, all.length))])
            .toArray();
    int centre =
        Arrays.stream(sample)
            .boxed()
            .min(Comparator.comparingDouble(site -> Arrays.stream(from(site, sample)).sum()))
            .orElseThrow();
    double[] out = from(centre, all);
    // Most sets have no site so far out as to be worth sorting for.
    double typical = Arrays.stream(from(centre, sample)).sorted().toArray()[sample.length / 2];
    if (greatest(out) <= FAR * typical) {
      return;
    }
    int[] order = Indices.identity(all.length);
    int inner = all.length / 2 + 1;
    Indices.select(order, 0, order.length, inner - 1, out, 1, 0);
    double[] outer =
        Arrays.stream(order, inner - 1, order.length).mapToDouble(at -> out[at]).sorted().toArray();
    for (int at = 1; at < outer.length; at++) {
      double reach = outer[at - 1];
      // Any number of sites at one far place are a stand-in for no position.
      boolean few =
          outer.length - at <= Math.max(1, MOST_STRAYS * all.length)
              || outer[at] == outer[outer.length - 1];
      if (few
          && reach > 0
          && outer[at]
              > (all.length <= FEW_SITES && !sites.isGeographic() ? FAR_AMONG_FEW : FAR) * reach) {
        warn(
            IntStream.range(0, all.length).filter(i -> out[i] > reach).map(i -> all[i]).toArray(),
            "far from the others, over "
                + (long) (outer[at] / reach)
                + " times as far out as any of them");
        return;
      }
    }
  }

  private double[] from(int site, int[] others) {
    double[] distances = new double[others.length];
    for (int at = 0; at < others.length; at++) {
      distances[at] = sites.distance(site, others[at]);
    }
    return distances;
  }

  private static double greatest(double[] values) {
    double greatest = 0;
    for (double value : values) {
      greatest = Math.max(greatest, value);
    }
    return greatest;
  }

  private Envelope box() {
    Envelope box = new Envelope();
    for (int site : ordinary) {
      box.expandToInclude(sites.coordinate(site, 0), sites.coordinate(site, 1));
    }
    return box;
  }

  /**
   * Degrees are in range in one order or the other, have fractions, and seldom lie around the
   * origin.
   */
  private boolean looksLikeDegrees() {
    Envelope box = box();
    boolean inRange =
        new Envelope(-180, 360, -90, 90).contains(box)
            || new Envelope(-90, 90, -180, 180).contains(box);
    boolean strip = new Envelope(0, 100, 0, 1).contains(box);
    boolean aside = !box.intersects(new Envelope(-NEAR_AXIS, NEAR_AXIS, -NEAR_AXIS, NEAR_AXIS));
    return ordinary.length > 1
        && inRange
        && !strip
        && (aside || (box.getWidth() > WORLD_SPAN && box.getMinX() < 0))
        && Arrays.stream(ordinary)
            .anyMatch(
                site -> sites.coordinate(site, 0) % 1 != 0 || sites.coordinate(site, 1) % 1 != 0);
  }
}
