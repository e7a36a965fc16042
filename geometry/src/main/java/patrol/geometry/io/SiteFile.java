package patrol.geometry.io;

import java.util.List;
import java.util.Optional;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.io.parsed.ParsedFile;

/** The sites of a file, and how the file was understood. Immutable. */
public final class SiteFile {
  private final ParsedFile parsed;

  /**
   * Shows what a reader found.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public SiteFile(ParsedFile parsed) {
    this.parsed = parsed;
  }

  /**
   * Returns what the reader found.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public ParsedFile parsed() {
    return parsed;
  }

  /** Returns the sites, in the order of the file. */
  public Sites sites() {
    return parsed.sites();
  }

  /** Says in a few words which format and columns were read. */
  public String description() {
    return parsed.description();
  }

  /** Returns the unit of distance, such as {@code m}, or an empty string if the file gives none. */
  public String unit() {
    return parsed.unit();
  }

  /** Returns what a user should know about choices made in reading. */
  public List<String> warnings() {
    return parsed.warnings();
  }

  /**
   * Returns where to draw the sites: their coordinates, or the display positions of a graph that
   * has them.
   */
  public Optional<Sites> positions() {
    return parsed.positions();
  }

  /**
   * Returns a site's number in a TSPLIB tour: the file's own if it has them, and else from 1 in
   * order.
   */
  public int nodeNumber(int site) {
    return parsed.nodeNumber(site);
  }

  /** Returns this file with the same sites under other distances, such as with a dwell. */
  public SiteFile withSites(Sites measured) {
    if (measured.size() != sites().size()) {
      throw new InputException(
          measured.size() + " sites for a file of " + sites().size() + "; give the file's own");
    }
    return new SiteFile(parsed.withSites(measured));
  }

  /** Returns lines for a summary on how the sites were put on real ground, or none. */
  public List<String> notes() {
    return parsed.notes();
  }
}
