package patrol.geometry.io.parsed;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import patrol.geometry.Sites;
import patrol.geometry.crs.Georeference;

/**
 * The sites of a file, and all that its reader found beside them. The library shows it as a {@code
 * SiteFile}. Immutable.
 */
public final class ParsedFile {
  private Sites sites;
  private final String description;
  private final String unit;
  private final @Nullable Sites positions;
  private List<String> warnings;
  private @Nullable Georeference reference;
  private boolean tsplib;
  private List<String> notes = List.of();

  /** The names of the file's further columns or properties. */
  private List<String> headings = List.of();

  private Map<String, SiteColumn> columns = Map.of();
  private @Nullable Geometry shapes;
  private IntFunction<String> places = site -> "site " + site;

  /** Takes the display positions of a graph, if it has any. */
  public ParsedFile(
      Sites sites,
      String description,
      String unit,
      List<String> warnings,
      @Nullable Sites positions) {
    this.sites = sites;
    this.description = description;
    this.unit = unit;
    this.warnings = List.copyOf(warnings);
    this.positions = positions;
  }

  /** Returns the sites, in the order of the file. */
  public Sites sites() {
    return sites;
  }

  /** Says in a few words which format and columns were read. */
  public String description() {
    return description;
  }

  /** Returns the unit of distance, such as {@code m}, or an empty string if the file gives none. */
  public String unit() {
    return unit;
  }

  /** Returns what a user should know about choices made in reading. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns where to draw the sites: their coordinates, or the display positions of a graph that
   * has them.
   */
  public Optional<Sites> positions() {
    return sites.dimension() > 0 ? Optional.of(sites) : Optional.ofNullable(positions);
  }

  /** Returns where on Earth the positions are, if the file or the options say. */
  public Optional<Georeference> reference() {
    return Optional.ofNullable(reference);
  }

  /** Returns a point of the sites' space in the file's own coordinates. */
  public double[] inFile(double[] point) {
    return reference == null ? point : reference.inFile(point);
  }

  /**
   * Returns a site's number in a TSPLIB tour: the file's own if it has them, and else from 1 in
   * order.
   */
  public int nodeNumber(int site) {
    return tsplib && !sites.names().isEmpty()
        ? Integer.parseInt(sites.names().get(site))
        : site + 1;
  }

  /** Says where a site stands in the file, such as "line 7". */
  public String place(int site) {
    return places.apply(site);
  }

  private ParsedFile with(Consumer<ParsedFile> change) {
    ParsedFile copy = new ParsedFile(sites, description, unit, warnings, positions);
    copy.reference = reference;
    copy.tsplib = tsplib;
    copy.notes = notes;
    copy.headings = headings;
    copy.columns = columns;
    copy.shapes = shapes;
    copy.places = places;
    change.accept(copy);
    return copy;
  }

  public ParsedFile withWarnings(List<String> more) {
    return with(copy -> copy.warnings = Stream.concat(warnings.stream(), more.stream()).toList());
  }

  /** Says where each site stands in the file. */
  public ParsedFile withPlaces(IntFunction<String> value) {
    return with(copy -> copy.places = value);
  }

  /** Says where on Earth the positions are. */
  public ParsedFile placedBy(Georeference value) {
    return with(copy -> copy.reference = value);
  }

  /** Says that the file is TSPLIB's, so that any names are its node numbers. */
  public ParsedFile asTsplib() {
    return with(copy -> copy.tsplib = true);
  }

  public boolean isTsplib() {
    return tsplib;
  }

  /** Returns this file with the same sites under other distances, such as with a dwell. */
  public ParsedFile withSites(Sites measured) {

    return with(copy -> copy.sites = measured);
  }

  /** Returns lines for a summary on how the sites were put on real ground, or none. */
  public List<String> notes() {
    return notes;
  }

  public ParsedFile withNotes(List<String> more) {
    return with(copy -> copy.notes = Stream.concat(notes.stream(), more.stream()).toList());
  }

  /**
   * Takes the names of the file's further columns or properties, and the values of those that were
   * asked for.
   */
  public ParsedFile withColumns(List<String> all, Map<String, SiteColumn> wanted) {
    return with(
        copy -> {
          copy.headings = List.copyOf(all);
          copy.columns = Map.copyOf(wanted);
        });
  }

  /** Returns the names of the file's further columns or properties. */
  public List<String> headings() {
    return headings;
  }

  /** Returns the values that were asked for by a name, if the file has them. */
  public Optional<SiteColumn> column(String name) {
    return Optional.ofNullable(columns.get(name));
  }

  /** Takes the geometry of a file that was read for its shapes. */
  public ParsedFile withShapes(Geometry value) {
    return with(copy -> copy.shapes = value);
  }

  public Optional<Geometry> shapes() {
    return Optional.ofNullable(shapes);
  }
}
