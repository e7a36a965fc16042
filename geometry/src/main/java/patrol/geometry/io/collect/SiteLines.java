package patrol.geometry.io.collect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import patrol.geometry.InputException;
import patrol.geometry.io.text.Source;

/** The line of each site and, in an archive of several files, its file. It keeps no text. */
final class SiteLines {
  final IntArrayList lines = new IntArrayList();
  final String whole;

  /** The name of each file, by its first site. */
  private final NavigableMap<Integer, String> files = new TreeMap<>();

  SiteLines(Source source) {
    whole = source.name();
    goOnIn(source);
  }

  void goOnIn(Source file) {
    files.put(lines.size(), file.name());
  }

  private String fileOf(int site) {
    return Objects.requireNonNull(files.floorEntry(site)).getValue();
  }

  String place(int site) {
    return place(site, lines.getInt(site));
  }

  /** Names a line of the file that has, or would have, a site. */
  String place(int site, int line) {
    return "line " + line + (fileOf(site).equals(whole) ? "" : " of " + fileOf(site));
  }

  InputException error(int site, String cause) {
    return new Source(fileOf(site), "").error(lines.getInt(site), cause);
  }
}
