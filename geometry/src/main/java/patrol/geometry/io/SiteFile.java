package patrol.geometry.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.crs.Georeference;
import patrol.geometry.io.text.SiteColumn;

/** The sites of a file, and how the file was understood. */
public final class SiteFile {
  private Sites sites;
  private final String description;
  private final String unit;
  private final @Nullable Sites positions;
  private List<String> warnings;
  private @Nullable Georeference reference;
  private boolean tsplib;
  private List<String> notes = List.of();
  private List<String> headings = List.of();
  private Map<String, SiteColumn> columns = Map.of();
  private @Nullable Geometry shapes;
  private IntFunction<String> places = site -> "site " + site;

  /**
   * Takes what a reader found.
   *
   * @hidden
   */
  public SiteFile(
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

  /**
   * Returns where on Earth the positions are, if the file or the options say.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public Optional<Georeference> reference() {
    return Optional.ofNullable(reference);
  }

  /**
   * Returns a point of the sites' space in the file's own coordinates.
   *
   * @hidden
   */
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

  /**
   * Says where a site stands in the file, such as "line 7".
   *
   * @hidden
   */
  public String place(int site) {
    return places.apply(site);
  }

  private SiteFile with(Consumer<SiteFile> change) {
    SiteFile copy = new SiteFile(sites, description, unit, warnings, positions);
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

  /**
   * Adds warnings.
   *
   * @hidden
   */
  public SiteFile withWarnings(List<String> more) {
    return with(copy -> copy.warnings = Stream.concat(warnings.stream(), more.stream()).toList());
  }

  /**
   * Says where each site stands in the file.
   *
   * @hidden
   */
  public SiteFile withPlaces(IntFunction<String> value) {
    return with(copy -> copy.places = value);
  }

  /**
   * Says where on Earth the positions are.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public SiteFile placedBy(Georeference value) {
    return with(copy -> copy.reference = value);
  }

  /**
   * Says that the file is TSPLIB's, so that any names are its node numbers.
   *
   * @hidden
   */
  public SiteFile asTsplib() {
    return with(copy -> copy.tsplib = true);
  }

  /**
   * Tells whether it is.
   *
   * @hidden
   */
  public boolean isTsplib() {
    return tsplib;
  }

  /** Returns this file with the same sites under other distances, such as with a dwell. */
  public SiteFile withSites(Sites measured) {
    if (measured.size() != sites.size()) {
      throw new InputException(
          measured.size() + " sites for a file of " + sites.size() + "; give the file's own");
    }
    return with(copy -> copy.sites = measured);
  }

  /** Returns lines for a summary on how the sites were put on real ground, or none. */
  public List<String> notes() {
    return notes;
  }

  /**
   * Adds such lines.
   *
   * @hidden
   */
  public SiteFile withNotes(List<String> more) {
    return with(copy -> copy.notes = Stream.concat(notes.stream(), more.stream()).toList());
  }

  /**
   * Takes the names of the file's further columns or properties, and the values of those that were
   * asked for.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public SiteFile withColumns(List<String> all, Map<String, SiteColumn> wanted) {
    return with(
        copy -> {
          copy.headings = List.copyOf(all);
          copy.columns = Map.copyOf(wanted);
        });
  }

  /**
   * Returns those names.
   *
   * @hidden
   */
  public List<String> headings() {
    return headings;
  }

  /**
   * Returns the values that were asked for by a name, if the file has them.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public Optional<SiteColumn> column(String name) {
    return Optional.ofNullable(columns.get(name));
  }

  /**
   * Takes the geometry of a file that was read for its shapes.
   *
   * @hidden
   */
  public SiteFile withShapes(Geometry value) {
    return with(copy -> copy.shapes = value);
  }

  Optional<Geometry> shapes() {
    return Optional.ofNullable(shapes);
  }
}
