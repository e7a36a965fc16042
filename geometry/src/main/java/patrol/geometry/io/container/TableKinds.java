package patrol.geometry.io.container;

import java.util.List;
import java.util.Optional;
import patrol.geometry.io.ReadOptions;
import patrol.geometry.io.SiteFile;
import patrol.geometry.io.graph.EdgeListFormat;
import patrol.geometry.io.graph.MatrixFormat;
import patrol.geometry.io.graph.MatrixLabels;
import patrol.geometry.io.graph.MatrixLayout;
import patrol.geometry.io.table.Columns;
import patrol.geometry.io.table.SiteTableFormat;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Sheet;

/** Tells whether a table holds sites, distances or edges, and has it read. */
public final class TableKinds {
  private TableKinds() {}

  /** {@code kind} names the file's format in a description of sites. */
  public static SiteFile read(Sheet sheet, String kind, ReadOptions options) {
    return switch (options.format()) {
      case MATRIX -> MatrixFormat.read(sheet, options);
      case EDGES -> EdgeListFormat.read(sheet, options);
      case CSV -> SiteTableFormat.read(sheet, kind, options);
      default ->
          options.columns().isEmpty()
              ? detect(sheet, kind, options)
              : SiteTableFormat.read(sheet, kind, options);
    };
  }

  private static SiteFile detect(Sheet sheet, String kind, ReadOptions options) {
    Row top = sheet.plain().get(0);
    if (MatrixLabels.straightened(sheet).isPresent()) {
      return MatrixFormat.read(sheet, options);
    }
    Optional<Row> ofSites = sheet.find(Columns::recognises);
    Optional<Row> ofEdges = sheet.find(EdgeListFormat::isHeader);
    if (ofEdges.isPresent()
        && (ofSites.isEmpty() || options.reading() == ReadOptions.Reading.VERTICES)) {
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
                          ? "sites; for the graph, pass --input-format edges"
                          : "a graph; for its points as sites, pass --input-format csv")));
    }
    if (ofSites.isEmpty() && MatrixLayout.of(sheet).resembles(sheet)) {
      throw sheet
          .source()
          .error(
              top.line(),
              "this table looks like distances, but may be coordinates; pass --input-format matrix or --input-format csv");
    }
    return SiteTableFormat.read(sheet, kind, options);
  }
}
