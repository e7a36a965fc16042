package patrol.geometry.io.container;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import patrol.geometry.InputException;
import patrol.geometry.io.collect.Omissions;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.gis.KmlFormat;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Bytes;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.text.XmlTags;

/** A zip file: a workbook, a KMZ, or one packed file. Its size is checked as it is unpacked. */
public final class Archive {
  /** The pictures and models of a KMZ, which hold no sites. */
  private static final String DECORATION = "(?is).*\\.(png|jpe?g|gif|bmp|tiff?|svg|ico|dae|xslt?)";

  private final Bytes bytes;
  private final List<String> entries = new ArrayList<>();

  /** It is read from memory, so there is nothing to close. */
  private final ZipFile zip;

  public Archive(Bytes bytes) {
    this.bytes = bytes;
    try {
      zip =
          ZipFile.builder()
              .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes.content()))
              .get();
      Collections.list(zip.getEntries()).stream()
          .filter(entry -> !entry.isDirectory())
          .map(ZipArchiveEntry::getName)
          .filter(name -> !name.startsWith("__MACOSX/"))
          .forEach(entries::add);
    } catch (IOException | RuntimeException e) {
      throw Bytes.damaged(bytes.name());
    }
  }

  /** Several entries may be read, and the size that an entry states may be false. */
  private void checkSize() {
    long size = 0;
    byte[] scratch = new byte[1 << 16];
    try {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int read = 0; read >= 0 && size <= Bytes.MAX_BYTES; read = in.read(scratch)) {
            size += read;
          }
        }
      }
    } catch (IOException | RuntimeException e) {
      throw Bytes.damaged(bytes.name());
    }
    if (size > Bytes.MAX_BYTES) {
      throw Bytes.tooLarge(bytes.name());
    }
  }

  public static boolean matches(Bytes bytes) {
    return bytes.start().startsWith("PK\3\4");
  }

  public boolean isWorkbook() {
    return entries.contains(Workbook.MAIN);
  }

  public boolean hasMaps() {
    return entries.stream().anyMatch(Archive::isMap);
  }

  private static boolean isMap(String entry) {
    return entry.matches("(?is).*\\.(kml|wpml)");
  }

  /**
   * Reads the main KML and those that it links to, or all if none is the main one. DJI has the
   * route in a KML of another name.
   */
  public ParsedFile maps(ReadRequest options) {
    ForeignFormats.refuseEntries(bytes.name(), entries);
    checkSize();
    List<String> maps = entries.stream().filter(Archive::isMap).distinct().toList();
    KmlFormat kml = new KmlFormat(new Source(bytes.name(), ""), options);
    Set<String> read = new HashSet<>();
    for (String main : List.of("(?is)(.*/)?waylines\\.wpml", "(?i)doc\\.kml", "(?s).*")) {
      Deque<String> waiting = new ArrayDeque<>();
      maps.stream().filter(name -> kml.isEmpty() && name.matches(main)).forEach(waiting::add);
      while (!waiting.isEmpty()) {
        String name = waiting.remove();
        if (read.add(name)) {
          Source text = Source.of(entry(name), options.encoding());
          kml.add(
              maps.size() == 1
                  ? text
                  : new Source(bytes.name() + ":" + name.replaceAll("\\p{Cc}", "?"), text.text()),
              link -> waiting.addAll(linked(link, maps)));
        }
      }
    }
    List<String> others =
        entries.stream().filter(name -> !read.contains(name) && !name.matches(DECORATION)).toList();
    ParsedFile file = kml.finish(read.size() == 1 ? "KML" : read.size() + " KML files");
    return others.isEmpty()
        ? file
        : file.withWarnings(
            List.of(
                Omissions.sentence(
                        others.size(),
                        "packed file",
                        Source.quote(others.get(0)),
                        "the main KML does not link there")
                    + "; unpack the archive to read another"));
  }

  private static List<String> linked(String link, List<String> maps) {
    String path = "/" + link.replace("%20", " ").replace('\\', '/').replaceFirst("^[./]++", "");
    return maps.stream().filter(name -> ("/" + name).endsWith(path)).limit(1).toList();
  }

  public Optional<Bytes> onlyFile() {
    return entries.size() == 1 ? Optional.of(entry(entries.get(0))) : Optional.empty();
  }

  /** Returns the only file. */
  public Bytes content() {
    ForeignFormats.refuseEntries(bytes.name(), entries);
    if (entries.size() != 1) {
      throw new InputException(
          bytes.name()
              + ": the archive has "
              + entries.size()
              + " files; unpack it, and name the one with the sites");
    }
    return entry(entries.get(0));
  }

  private Bytes entry(String name) {
    try {
      return Bytes.read(bytes.name(), name, zip.getInputStream(zip.getEntry(name)));
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw Bytes.damaged(bytes.name());
    }
  }

  public ParsedFile workbook(ReadRequest options) {
    checkSize();
    Source source = new Source(bytes.name(), "");
    return new Workbook(source, part -> new XmlTags(source, text(part))).read(options);
  }

  private Reader text(String part) {
    try {
      ZipArchiveEntry entry = zip.getEntry(part);
      if (entry == null) {
        throw new InputException(
            bytes.name() + ": the workbook lacks a part; save it again, or as CSV");
      }
      PushbackReader text =
          new PushbackReader(
              new InputStreamReader(zip.getInputStream(entry), StandardCharsets.UTF_8));
      int first = text.read();
      if (first != '\uFEFF') {
        text.unread(first);
      }
      return text;
    } catch (IOException e) {
      throw Bytes.damaged(bytes.name());
    }
  }
}
