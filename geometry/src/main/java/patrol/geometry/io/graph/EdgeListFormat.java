package patrol.geometry.io.graph;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.geometry.Sites;
import patrol.geometry.io.Symmetry;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.collect.WeightedGraph;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.table.Columns;
import patrol.geometry.io.table.SiteTableFormat;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Sheet;
import patrol.geometry.io.text.Source;
import patrol.geometry.work.Indices;

/**
 * Rows of two vertices and a weight. Sites are in numeric order if every label is a whole number,
 * else in order of appearance.
 */
public final class EdgeListFormat {
  private static final String[] FROM = {
    "from",
    "source",
    "src",
    "u",
    "node1",
    "start",
    "origin",
    "inputid",
    "fromid",
    "fromnode",
    "sourceid",
    "originid",
    "startnode",
    "startvid",
    "fnode",
    "fromvertex"
  };
  private static final String[] TO = {
    "to",
    "target",
    "dst",
    "v",
    "node2",
    "end",
    "destination",
    "targetid",
    "toid",
    "tonode",
    "destinationid",
    "endnode",
    "endvid",
    "tnode",
    "tovertex",
    "dest"
  };
  private static final String[] WEIGHT = {
    "weight",
    "length",
    "distance",
    "cost",
    "dist",
    "w",
    "lengthm",
    "distancem",
    "distancekm",
    "totalcost",
    "aggcost",
    "traveltime",
    "duration"
  };

  /** NetworkX writes an edge's attributes as a Python dictionary. */
  private static final Pattern DICTIONARY =
      Pattern.compile(
          "\\{[^{}\\n]*?'(?:weight|length)': *+(?:np\\.\\w++\\()?([-+.\\de]++)[^{}\\n]*+}");

  private final Sheet sheet;
  private final Source source;
  private final Row header;
  private final int from;
  private final int to;
  private final int weight;
  private final int reverse;
  private final int oneWay;
  private final List<String> warnings = new ArrayList<>();

  private EdgeListFormat(Sheet sheet, List<String> wanted) {
    this.sheet = sheet;
    source = sheet.source();
    Row top = sheet.plain().get(0);
    if (!wanted.isEmpty() && wanted.size() != 3) {
      throw source.error(
          top.line(), "for edges, give ReadOptions.withColumns the two ends and the weight");
    }
    header = header(sheet, wanted);
    reverse = header.find("reversecost");
    oneWay = header.find("oneway", "oriented", "directed");
    List<Integer> chosen =
        wanted.isEmpty()
            ? List.of(
                header.find(FROM),
                header.find(TO),
                reverse >= 0 && header.find("cost") >= 0
                    ? header.find("cost")
                    : header.find(WEIGHT))
            : Columns.positions(source, header, wanted);
    from = chosen.get(0);
    to = chosen.get(1);
    weight = chosen.get(2);
  }

  /** Returns the header, or makes one at the place of the last row above the edges. */
  private static Row header(Sheet sheet, List<String> wanted) {
    Row top = sheet.plain().get(0);
    List<String> named = Columns.namedKeys(wanted);
    Optional<Row> known =
        sheet.find(row -> named.isEmpty() ? isHeader(row) : row.keys().containsAll(named));
    if (known.isPresent() || (!wanted.isEmpty() && top.numbers() == 0)) {
      return known.orElse(top);
    }
    if (!wanted.isEmpty()) {
      return new Row(1, 0, Collections.nCopies(top.width(), ""), false);
    }
    if (top.width() > 3 && sheet.plain().get(sheet.plain().size() - 1).width() > 3) {
      throw sheet
          .source()
          .error(
              top.line(),
              "the table has "
                  + top.width()
                  + " columns, and no header such as from,to,weight; name those three with ReadOptions.withColumns");
    }
    boolean counts = top.width() == 2 && top.cell(1).equals("" + sheet.countBelow(top.place()));
    return new Row(top.numbers() == 0 || counts ? top.place() : 0, List.of("from", "to", "weight"));
  }

  public static boolean isHeader(Row row) {
    return row.find(FROM) >= 0 && row.find(TO) >= 0 && row.find(WEIGHT) >= 0;
  }

  public static boolean hasDictionaries(String text) {
    return text.contains("{'") && DICTIONARY.matcher(text).find();
  }

  public static ParsedFile read(Source source, ReadRequest options) {
    return read(
        Sheet.of(
            hasDictionaries(source.text())
                ? source.withText(DICTIONARY.matcher(source.text()).replaceAll("$1"))
                : source),
        options);
  }

  public static ParsedFile read(Sheet sheet, ReadRequest options) {
    return new EdgeListFormat(sheet, options.columns()).read(options);
  }

  private ParsedFile read(ReadRequest options) {
    Set<String> plain = vertices(sheet.below(header.place()).filter(row -> !row.marked()));
    Set<Integer> admitted = new HashSet<>();
    sheet
        .below(header.place())
        .filter(row -> row.marked() && isEdge(row, plain))
        .forEach(row -> admitted.add(row.line()));
    Supplier<Stream<Row>> rows =
        () ->
            sheet
                .below(header.place())
                .filter(row -> !row.marked() || admitted.contains(row.line()));
    List<String> labels = new ArrayList<>(admitted.isEmpty() ? plain : vertices(rows.get()));
    if (labels.stream().allMatch(label -> label.matches("\\d{1,18}"))) {
      labels.sort(Comparator.comparingLong(Long::parseLong));
    }
    Object2IntOpenHashMap<String> index =
        new Object2IntOpenHashMap<>(labels.toArray(String[]::new), Indices.identity(labels.size()));
    WeightedGraph graph = new WeightedGraph(source, labels);
    Numbers numbers = sheet.numbers(options.decimalMark());
    // Geofabrik writes B for both ways, F for forwards and T for backwards; R writes T for true.
    boolean geofabrik = oneWay >= 0 && rows.get().anyMatch(row -> row.cell(oneWay).equals("B"));
    rows.get()
        .forEach(
            row ->
                add(
                    row,
                    index.getInt(row.cell(from)),
                    index.getInt(row.cell(to)),
                    geofabrik,
                    numbers,
                    graph));
    numbers.finish();
    if (reverse < 0 && oneWay < 0) {
      settleDirections(graph, options.symmetry());
    }
    Sites sites = graph.sites(options.symmetry());
    String description =
        "edge list"
            + (header.width() > 3 ? " by " + header.cell(weight) : "")
            + ", "
            + WeightedGraph.paths(sites, options.symmetry());
    return new ParsedFile(sites, description, "", warnings, null).withWarnings(graph.warnings());
  }

  private Set<String> vertices(Stream<Row> rows) {
    Set<String> seen = new LinkedHashSet<>();
    rows.forEach(
        row -> {
          sheet.checkWidth(row, header.cells().size());
          if (row.cell(from).isEmpty() || row.cell(to).isEmpty()) {
            throw source.error(row.line(), "a vertex is missing; give two vertices and a weight");
          }
          seen.add(row.cell(from));
          seen.add(row.cell(to));
          WeightedGraph.checkSize(source, row.line(), seen.size());
        });
    return seen;
  }

  /**
   * A marked row is an edge from a vertex such as #12, unless it is a known vertex's edge commented
   * out.
   */
  private boolean isEdge(Row row, Set<String> vertices) {
    if (row.cells().size() != header.cells().size() || !Numbers.looksNumeric(row.cell(weight))) {
      return false;
    }
    boolean named = from == 0 || to == 0;
    if (named && vertices.contains(row.cell(0))) {
      return true;
    }
    boolean edge =
        !row.isSetOff()
            && !(named
                ? vertices.contains(row.cell(0).replaceFirst("^[#%/]+", ""))
                : row.cell(0).matches("[#%/]+\\d+"));
    if (warnings.isEmpty()) {
      warnings.add(SiteTableFormat.markWarning(row, edge ? "an edge" : ""));
    }
    return edge;
  }

  private void add(Row row, int a, int b, boolean geofabrik, Numbers numbers, WeightedGraph graph) {
    double there = numbers.parse(row.line(), row.cell(weight), "the weight");
    graph.mention(row.line(), a);
    graph.mention(row.line(), b);
    if (reverse >= 0) {
      // In pgRouting a negative cost bars a direction.
      double back = numbers.parse(row.line(), row.cell(reverse), "the reverse cost");
      graph.add(row.line(), a, b, there < 0 ? Double.POSITIVE_INFINITY : there);
      graph.add(row.line(), b, a, back < 0 ? Double.POSITIVE_INFINITY : back);
    } else if (oneWay >= 0) {
      int heading = heading(row, geofabrik);
      graph.add(row.line(), a, b, heading < 0 ? Double.POSITIVE_INFINITY : there);
      graph.add(row.line(), b, a, heading > 0 ? Double.POSITIVE_INFINITY : there);
    } else {
      graph.add(row.line(), a, b, there);
    }
  }

  /** Returns 1 for one way as listed, -1 for one way against that, and 0 for both. */
  private int heading(Row row, boolean geofabrik) {
    return switch (row.cell(oneWay).toLowerCase(Locale.ROOT)) {
      case "", "false", "no", "n", "0", "0.0", "b", "na", "nan" -> 0;
      case "true", "yes", "y", "1", "1.0", "ft" -> 1;
      case "-1", "reverse", "tf" -> -1;
      case "f" -> geofabrik ? 1 : 0;
      case "t" -> geofabrik ? -1 : 1;
      default ->
          throw source.error(
              row.line(),
              "oneway is " + Source.quote(row.cell(oneWay)) + "; use true, false or -1");
    };
  }

  /** Without a column to say so, a list is directed if it gives most pairs in both directions. */
  private static void settleDirections(WeightedGraph graph, @Nullable Symmetry symmetry) {
    long twice = graph.pairs((there, back) -> !Double.isNaN(there + back));
    long once = graph.pairs((there, back) -> there.isNaN() != back.isNaN());
    if (symmetry != null) {
      if (graph.isStronglyConnected()) {
        graph.replaceAll(each -> Double.isNaN(each) ? Double.POSITIVE_INFINITY : each);
      }
    } else if (twice > once && once > 0 && !graph.barsWhatIsLeftOut()) {
      graph.warn(
          "most edges are listed in both directions, and the "
              + once
              + " that are not are taken both ways too; if they are one-way, say so in a column oneway");
    } else if (twice <= once && graph.pairs(WeightedGraph::differ) > 0) {
      graph.takeLighter();
      graph.warn(
          "some pairs are listed both ways with different weights, and are read as parallel edges; if those are directions, say so in a column oneway");
    }
  }
}
