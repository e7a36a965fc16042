package patrol.geometry.io.container;

import java.util.List;
import java.util.Optional;
import patrol.geometry.io.InputFormat;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.graph.EdgeListFormat;
import patrol.geometry.io.graph.MatrixFormat;
import patrol.geometry.io.graph.MatrixLabels;
import patrol.geometry.io.graph.MatrixLayout;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.table.Columns;
import patrol.geometry.io.table.SiteTableFormat;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Sheet;

/** Tells whether a table holds sites, distances or edges, and has it read. */
public final class TableKinds {
  private TableKinds() {}

  /** {@code kind} names the file's format in a description of sites. */
  public static ParsedFile read(Sheet sheet, String kind, InputFormat format, ReadRequest options) {
    return switch (format) {
      case MATRIX -> MatrixFormat.read(sheet, options);
      case EDGES -> EdgeListFormat.read(sheet, options);
      case CSV -> SiteTableFormat.read(sheet, kind, options);
      default ->
          options.columns().isEmpty()
              ? detect(sheet, kind, options)
              : SiteTableFormat.read(sheet, kind, options);
    };
  }

  private static ParsedFile detect(Sheet sheet, String kind, ReadRequest options) {
    Row top = sheet.plain().get(0);
    Optional<Sheet> labelled = MatrixLabels.straightened(sheet);
    if (labelled.isPresent()) {
      return MatrixFormat.readUsual(labelled.get(), options);
    }
    Optional<Row> ofSites = sheet.find(Columns::recognises);
    Optional<Row> ofEdges = sheet.find(EdgeListFormat::isHeader);
    if (ofEdges.isPresent()
        && (ofSites.isEmpty() || options.content() == ReadRequest.Content.VERTICES)) {
      if (ofSites.isEmpty()) {
        return EdgeListFormat.read(sheet, options);
      }
      boolean sites = ofSites.filter(Columns::hasOnePoint).isPresent();
      return (sites
              ? SiteTableFormat.read(sheet, kind, options)
              : EdgeListFormat.read(sheet, options))
          .withWarnings(
              List.of(
                  "the table has both edges and coordinates, and is read as "
                      + (sites
                          ? "sites; for the graph, use ReadOptions.withFormat(EDGES)"
                          : "a graph; for its points as sites, use ReadOptions.withFormat(CSV)")));
    }
    if (ofSites.isEmpty() && MatrixLayout.of(sheet).resembles(sheet)) {
      throw sheet
          .source()
          .error(
              top.line(),
              "this table looks like distances, but may be coordinates; use ReadOptions.withFormat(MATRIX) or ReadOptions.withFormat(CSV)");
    }
    return SiteTableFormat.read(sheet, kind, options);
  }
}
