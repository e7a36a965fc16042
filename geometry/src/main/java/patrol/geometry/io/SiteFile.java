package patrol.geometry.io;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.geometry.Sites;
import patrol.geometry.crs.Georeference;

/** The sites of a file, and how the file was understood. */
public final class SiteFile {
  private final Sites sites;
  private final String description;
  private final String unit;
  private final @Nullable Sites positions;
  private List<String> warnings;
  private @Nullable Georeference reference;
  private boolean namedByNumber;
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
   * Returns a site's number in a TSPLIB tour: the file's own if it has them, and else from 1 in
   * order.
   */
  public int nodeNumber(int site) {
    return namedByNumber && !sites.names().isEmpty()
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
    copy.namedByNumber = namedByNumber;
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
   * Says that any names are the file's node numbers.
   *
   * @hidden
   */
  public SiteFile namedByNumber() {
    return with(copy -> copy.namedByNumber = true);
  }
}
