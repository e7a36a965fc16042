package patrol.geometry.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import patrol.geometry.InputException;
import patrol.geometry.Sites;

/**
 * The content of a file, with gzip undone. The limits are checked as it comes in, so a file that is
 * too large gets its refusal in any heap.
 *
 * @param name for messages
 * @param inner the name that tells the format: without {@code .gz}, or that of an archive's entry
 */
public record Bytes(String name, String inner, byte[] content) {

  /** The size of a file at most, once unpacked. Its text must fit a Java string. */
  public static final int MAX_BYTES = 1 << 30;

  /** The bytes of a line at most. */
  private static final int MAX_LINE = 1 << 26;

  /** The bytes that are read between two checks of the limits. */
  private static final int CHUNK = 1 << 18;

  /** The content is held twice while it is joined, and again as text. */
  private static final double HEAP_SHARE = 0.3;

  public static Bytes read(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name + ": this is a directory; name a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > MAX_BYTES) {
        throw tooLarge(name);
      }
      return read(name, name, in);
    } catch (NoSuchFileException e) {
      throw new InputException(name + ": no such file; check the path");
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  /** Reads a stream to its end, and leaves it open. */
  public static Bytes read(String name, String inner, InputStream in) {
    PushbackInputStream whole = new PushbackInputStream(in, 2);
    boolean packed = false;
    try {
      byte[] start = whole.readNBytes(2);
      whole.unread(start);
      packed = Arrays.equals(start, new byte[] {0x1f, (byte) 0x8b});
      return new Bytes(
          name,
          inner.replaceFirst("(?i)\\.gz$", ""),
          bounded(name, packed ? new GZIPInputStream(whole, CHUNK) : whole));
    } catch (IOException e) {
      throw packed || !inner.equals(name) ? damaged(name) : unreadable(name, e);
    }
  }

  private static byte[] bounded(String name, InputStream in) throws IOException {
    List<byte[]> chunks = new ArrayList<>();
    double room = HEAP_SHARE * Runtime.getRuntime().maxMemory();
    long size = 0;
    long lineStart = 0;
    long lines = 1;
    for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
      byte before = 0;
      for (int at = 0; at < chunk.length; before = chunk[at++]) {
        if (chunk[at] == '\n' || chunk[at] == '\r') {
          lines += chunk[at] == '\n' && before == '\r' ? 0 : 1;
          lineStart = size + at + 1;
        }
      }
      size += chunk.length;
      if (size > MAX_BYTES) {
        throw tooLarge(name);
      }
      if (size - lineStart > MAX_LINE) {
        throw new InputException(
            name + ":" + lines + ": the line is longer than " + MAX_LINE + " bytes; break it up");
      }
      chunks.add(chunk);
      if (size > room) {
        chunks.clear();
      }
    }
    if (size > room) {
      throw new InputException(
          name
              + (lines > Sites.MAX_SITES
                  ? ": the file has %s lines, and the limit is %s sites; use fewer"
                      .formatted(lines - 1, Sites.MAX_SITES)
                  : ": its "
                      + size / 1_000_000
                      + " MB are too much for this heap; allow more with the JVM option -Xmx16g"));
    }
    byte[] content = new byte[(int) size];
    for (int i = 0; i < chunks.size(); i++) {
      System.arraycopy(chunks.get(i), 0, content, i * CHUNK, chunks.get(i).length);
    }
    return content;
  }

  /** Returns the first bytes, one character each. */
  public String start() {
    return new String(content, 0, Math.min(content.length, 4096), StandardCharsets.ISO_8859_1);
  }

  /** Returns the inner name's extension, in lower case. */
  public String extension() {
    return inner.substring(inner.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  public static InputException tooLarge(String name) {
    return new InputException(
        name + ": the file, once unpacked, is larger than 1 GiB; use fewer sites or digits");
  }

  public static InputException damaged(String name) {
    return new InputException(
        name + ": the packed file is damaged or cut short; fetch or pack it again");
  }

  private static InputException unreadable(String name, IOException e) {
    return new InputException(
        name + ": cannot be read (" + e.getMessage() + "); check its permissions");
  }
}
