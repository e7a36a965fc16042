package patrol.geometry.io;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import patrol.geometry.text.Numbers;
import patrol.geometry.text.Row;
import patrol.geometry.text.Sheet;
import patrol.geometry.work.Indices;

/**
 * Rows of two vertices and a weight. Sites are in numeric order if every label is a whole number,
 * else in order of appearance.
 */
final class EdgeListFormat {
  private static final String[] FROM = {"from", "source", "src", "u", "node1", "start", "origin"};
  private static final String[] TO = {"to", "target", "dst", "v", "node2", "end", "destination"};
  private static final String[] WEIGHT = {"weight", "length", "distance", "cost", "dist", "w"};

  private EdgeListFormat() {}

  static boolean isHeader(Row row) {
    return row.find(FROM) >= 0 && row.find(TO) >= 0 && row.find(WEIGHT) >= 0;
  }

  static SiteFile read(Sheet sheet, ReadOptions options) {
    int at = sheet.find(EdgeListFormat::isHeader);
    Row top = sheet.rows().get(Math.max(0, at));
    int from = at < 0 ? 0 : top.find(FROM);
    int to = at < 0 ? 1 : top.find(TO);
    int weight = at < 0 ? 2 : top.find(WEIGHT);
    List<Row> rows =
        sheet.rowsFrom(at < 0 && top.numbers() == 0 ? 1 : at + 1).stream()
            .filter(row -> !row.cell(0).startsWith("#"))
            .toList();
    Set<String> seen = new LinkedHashSet<>();
    for (Row row : rows) {
      sheet.checkWidth(row, at < 0 ? 3 : top.cells().size());
      if (row.cell(from).isEmpty() || row.cell(to).isEmpty()) {
        throw sheet
            .source()
            .error(row.line(), "a vertex is missing; give two vertices and a weight");
      }
      seen.add(row.cell(from));
      seen.add(row.cell(to));
      WeightedGraph.checkSize(sheet.source(), row.line(), seen.size());
    }
    List<String> labels = new ArrayList<>(seen);
    if (labels.stream().allMatch(label -> label.matches("\\d{1,18}"))) {
      labels.sort(Comparator.comparingLong(Long::parseLong));
    }
    Object2IntOpenHashMap<String> index =
        new Object2IntOpenHashMap<>(labels.toArray(String[]::new), Indices.identity(labels.size()));
    WeightedGraph graph = new WeightedGraph(sheet.source(), labels);
    Numbers numbers = sheet.numbers(options.decimalMark);
    for (Row row : rows) {
      graph.add(
          row.line(),
          index.getInt(row.cell(from)),
          index.getInt(row.cell(to)),
          numbers.parse(row.line(), row.cell(weight), "the weight"));
    }
    numbers.finish();
    return new SiteFile(graph.sites(), "edge list, shortest paths", "", List.of(), null);
  }
}
