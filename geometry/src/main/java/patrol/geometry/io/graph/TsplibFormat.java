package patrol.geometry.io.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patrol.geometry.Sites;
import patrol.geometry.crs.Georeference;
import patrol.geometry.io.collect.PointList;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.collect.WeightedGraph;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.text.WordReader;
import patrol.geometry.metric.Metric;
import patrol.geometry.metric.Rule;
import patrol.geometry.metric.Vertices;

/**
 * TSPLIB instances (Reinelt, 1991). Distances are unrounded unless the options ask for the file's
 * own.
 */
public final class TsplibFormat {
  /** TSPLIB's GEO distance is defined with this value of π. */
  private static final double COARSE_PI = 3.141592;

  private static final Set<String> IGNORED =
      Set.of("NAME", "COMMENT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE");

  /** What vehicle routing and mTSP files add. None of it changes the sites or their distances. */
  private static final Pattern ROUTING =
      Pattern.compile(
          "CAPACITY|VEHICLES|SALESMEN|DISTANCE|SERVICE_TIME|DEPOT|BEST_KNOWN|OPTIMUM|MTSP_\\w+|(?:DEMAND|DEPOT|TIME_WINDOW|SERVICE_TIME|PRIZE|BACKHAUL|PICKUP_AND_DELIVERY)_SECTION");

  /** Past this, the fraction of a GEO coordinate cannot be minutes. */
  private static final double MOST_MINUTES = 0.6;

  private final List<String> ignored = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final ReadRequest options;
  private final Source source;
  private final WordReader words;
  private final IntArrayList lines = new IntArrayList();
  private int size;
  private String type = "";
  private String layout = "";
  private @Nullable Sites points;
  private @Nullable WeightedGraph graph;

  private TsplibFormat(Source source, ReadRequest options) {
    this.options = options;
    this.source = source;
    words = new WordReader(source);
  }

  public static ParsedFile read(Source source, ReadRequest options) {
    TsplibFormat format = new TsplibFormat(source, options);
    format.readEntries();
    ParsedFile file = format.finish();
    if (!format.ignored.isEmpty()) {
      format.warnings.add(
          "only the sites and their distances are read, and not "
              + String.join(", ", format.ignored));
    }
    return file.withWarnings(format.warnings).asTsplib();
  }

  private void readEntries() {
    while (words.hasNext()) {
      if (words.hasNumber()) {
        throw words.error(
            "there is more data than DIMENSION " + size + " allows; correct DIMENSION");
      }
      String line = words.restOfLine();
      String[] entry = line.toUpperCase(Locale.ROOT).split("[\\s:]+", 3);
      String value = entry.length > 1 ? entry[1] : "";
      switch (entry[0]) {
        case "EOF" -> {
          if (words.hasNext()) {
            throw words.error("text follows EOF; remove it");
          }
        }
        case "TYPE" -> checkType(value);
        case "DIMENSION" -> {
          if (size > 0) {
            throw words.error("DIMENSION appears twice; remove one");
          }
          size =
              Numbers.whole(
                  source,
                  words.line(),
                  Numbers.plain(source, words.line(), value, "DIMENSION"),
                  "DIMENSION",
                  1,
                  Sites.MAX_SITES);
        }
        case "EDGE_WEIGHT_TYPE" -> {
          if (!type.isEmpty() || !value.matches("EUC_[23]D|CEIL_2D|ATT|GEOM?|EXPLICIT")) {
            throw words.error(
                "EDGE_WEIGHT_TYPE "
                    + Source.quote(value)
                    + " is not supported here; give one of EUC_2D, EUC_3D, CEIL_2D, ATT, GEO, GEOM and"
                    + " EXPLICIT, once");
          }
          type = value;
        }
        case "EDGE_WEIGHT_FORMAT" -> layout = value;
        case "NODE_COORD_SECTION" -> points = readPoints(type.equals("EUC_3D") ? 3 : 2);
        case "DISPLAY_DATA_SECTION" -> {
          Sites display = readPoints(2);
          points = type.equals("EXPLICIT") ? display : points;
        }
        case "EDGE_WEIGHT_SECTION" -> graph = readWeights();
        default -> {
          if (ROUTING.matcher(entry[0]).matches()) {
            skip(entry[0]);
          } else if (!IGNORED.contains(entry[0]) && !line.startsWith("#")) {
            throw words.error(
                Source.quote(entry[0])
                    + " is not honoured, and ignoring it could change the problem; remove it to"
                    + " solve the plain instance");
          }
        }
      }
    }
  }

  private void checkType(String value) {

    if (!value.matches("A?TSP|M-?TSP|\\w*VRP\\w*")) {
      throw words.error(
          "TYPE "
              + Source.quote(value)
              + " is not supported; give an instance of TYPE TSP or ATSP");
    }
  }

  private void skip(String key) {
    ignored.add(key);
    while (key.endsWith("_SECTION") && words.hasNumber()) {
      words.restOfLine();
    }
  }

  private void checkHeader() {
    if (size == 0 || type.isEmpty()) {
      throw words.error("DIMENSION and EDGE_WEIGHT_TYPE must come before the data; add them");
    }
  }

  private Sites readPoints(int dimension) {
    checkHeader();
    PointList list = new PointList(source);
    IntOpenHashSet ids = new IntOpenHashSet();
    while (list.size() < size) {
      if (!words.hasNumber()) {
        throw words.error(
            "DIMENSION is " + size + " but there are " + list.size() + " rows; correct DIMENSION");
      }
      int id = words.whole("the node number", 0, Integer.MAX_VALUE);
      if (!ids.add(id)) {
        throw words.error("node " + id + " appears twice; number the nodes from 1");
      }
      String[] cells = words.restOfLine().split("\\s+", -1);
      if (cells.length != dimension) {
        throw words.error(
            "the row needs a node number and "
                + dimension
                + " coordinates; correct it or EDGE_WEIGHT_TYPE");
      }
      lines.add(words.line());
      list.add(
          words.line(),
          Arrays.stream(cells)
              .mapToDouble(cell -> Numbers.plain(source, words.line(), cell, "a coordinate"))
              .toArray(),
          id == list.size() + 1 ? "" : Integer.toString(id));
    }
    Sites sites = list.sites();
    // Node numbers serve as names only where they are not simply 1 to n.
    return sites.names().isEmpty()
        ? sites
        : sites.withNames(
            IntStream.range(0, size)
                .mapToObj(
                    i ->
                        sites.names().get(i).isEmpty()
                            ? Integer.toString(i + 1)
                            : sites.names().get(i))
                .toList());
  }

  private WeightedGraph readWeights() {
    checkHeader();
    WeightedGraph.checkSize(source, words.line(), size);
    if (!type.equals("EXPLICIT")
        || !layout.matches("FULL_MATRIX|(UPPER|LOWER)_(DIAG_)?(ROW|COL)")) {
      throw words.error(
          "weights need EDGE_WEIGHT_TYPE EXPLICIT and an EDGE_WEIGHT_FORMAT such as FULL_MATRIX or"
              + " UPPER_ROW; state both");
    }
    boolean full = layout.equals("FULL_MATRIX");
    // By symmetry, the columns of one triangle are the rows of the other.
    boolean upper = layout.startsWith("UPPER") == layout.endsWith("ROW");
    int diagonal = layout.contains("DIAG") ? 1 : 0;
    WeightedGraph weights = new WeightedGraph(source, WeightedGraph.numbered(size, 0));
    for (int a = 0; a < size; a++) {
      for (int b = full || !upper ? 0 : a + 1 - diagonal;
          b < (full || upper ? size : a + diagonal);
          b++) {
        if (!words.hasNumber()) {
          throw words.error(
              "there are too few weights for DIMENSION %s in %s; correct one of them"
                  .formatted(size, layout));
        }
        double weight = words.number("a weight");
        weights.add(words.line(), a, b, weight);
      }
    }
    return weights;
  }

  private ParsedFile finish() {
    boolean own = options.tsplibDistances();
    String description =
        "TSPLIB "
            + type
            + (own ? ", its own distances" : graph != null ? ", shortest paths" : ", unrounded");
    if (graph != null) {
      Sites sites = own ? graph.sitesAsGiven(options.symmetry()) : graph.sites(options.symmetry());
      graph
          .shortcuts(sites, "; for a tour, ReadOptions.withTsplibDistances keeps them")
          .ifPresent(graph::warn);
      return new ParsedFile(
          sites,
          description + (sites.isDirected() ? ", directed" : ""),
          "",
          graph.warnings(),
          points);
    }
    if (points == null || type.equals("EXPLICIT")) {
      throw words.error(
          "the file has no NODE_COORD_SECTION or EDGE_WEIGHT_SECTION to match its type; add the"
              + " data");
    }
    double[] flat = points.metric().points();
    if (type.startsWith("GEO") && !Boolean.FALSE.equals(options.geographic())) {
      return new ParsedFile(
              onSphere(points, own), description, type.equals("GEO") ? "km" : "m", List.of(), null)
          .placedBy(Georeference.WGS84);
    }
    Rule rule =
        switch (type) {
          case "ATT" -> own ? Rule.TSPLIB_ATT : Rule.TSPLIB_ATT_UNROUNDED;
          case "CEIL_2D" -> own ? Rule.TSPLIB_CEILING : Rule.STRAIGHT;
          default -> own ? Rule.TSPLIB_NEAREST : Rule.STRAIGHT;
        };
    return new ParsedFile(
        points.measuredBy(Metric.ofPoints(points.dimension(), flat, rule)),
        description,
        "",
        List.of(),
        null);
  }

  /** Both give latitude, then longitude: GEO as degrees.minutes, and GEOM in decimal degrees. */
  private Sites onSphere(Sites stated, boolean own) {
    boolean minutes = type.equals("GEO");
    double[] degrees = new double[2 * size];
    int odd = 0;
    for (int i = 0; i < degrees.length; i++) {
      double value = stated.coordinate(i / 2, 1 - i % 2);
      double whole = (long) value;
      degrees[i] = minutes ? whole + 5 * (value - whole) / 3 : value;
      odd += minutes && Math.abs(value - whole) > MOST_MINUTES + 1e-9 ? 1 : 0;
      if (i % 2 == 1 && !Vertices.isOnEarth(degrees[i - 1], degrees[i])) {
        throw source.error(
            lines.getInt(i / 2),
            "the node is not on the globe; give latitude, then longitude"
                + (minutes ? ", as degrees.minutes" : ""));
      }
    }
    if (odd > 0) {
      warnings.add(
          "GEO means degrees.minutes, but "
              + odd
              + " of the coordinates have more than 60 minutes; for decimal degrees, write GEOM");
    }
    Sites sites = Sites.of(2, degrees).asGeographic();
    if (minutes) {
      double[] measured =
          Arrays.stream(degrees).map(angle -> own ? angle * COARSE_PI / Math.PI : angle).toArray();
      sites =
          sites.measuredBy(
              Metric.onSphere(
                  measured,
                  Rule.TSPLIB_KILOMETRES,
                  own ? Rule.TSPLIB_GEO : Rule.TSPLIB_GEO_UNROUNDED));
    } else if (own) {
      sites =
          sites.measuredBy(
              Metric.onSphere(degrees, 1000 * Rule.TSPLIB_KILOMETRES, Rule.TSPLIB_GEOM));
    }
    return stated.names().isEmpty() ? sites : sites.withNames(stated.names());
  }
}
