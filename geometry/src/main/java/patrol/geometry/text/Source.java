package patrol.geometry.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import patrol.geometry.InputException;

/** The decoded text of a file, with line feeds for line ends, and its name for error messages. */
public record Source(String name, String text, boolean encodingGuessed) {
  public Source(String name, String text) {
    this(name, text, false);
  }

  private static final int MAX_BYTES = 1 << 30;
  private static final int MAX_LINE = 1 << 26;
  private static final int MAX_NESTING = 100;

  public static Source read(Path file) {
    String name = file.toString();
    if (Files.isDirectory(file)) {
      throw new InputException(name + ": this is a directory; name a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > MAX_BYTES) {
        throw tooLarge(name);
      }
      return read(name, in);
    } catch (NoSuchFileException e) {
      throw new InputException(name + ": no such file; check the path");
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public static Source read(String name, InputStream in) {
    byte[] bytes;
    try {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
    if (bytes.length > MAX_BYTES) {
      throw tooLarge(name);
    }
    Optional<String> unicode = decode(bytes);
    String text =
        unicode
            .orElseGet(() -> new String(bytes, Charset.forName("windows-1252")))
            .replace("\uFEFF", "")
            .replace("\r\r\n", "\n")
            .replace("\r\n", "\n")
            .replace('\r', '\n')
            .replace('\u00A0', ' ');
    Source source =
        new Source(
            name,
            text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text,
            unicode.isEmpty());
    if (text.indexOf(0) >= 0) {
      throw source.error(
          source.lineAt(text.indexOf(0)),
          "this is not a text file; unpack it, or export it as CSV");
    }
    for (int start = 0, line = 1; start < text.length(); line++) {
      int feed = text.indexOf('\n', start);
      int end = feed < 0 ? text.length() : feed;
      if (end - start > MAX_LINE) {
        throw source.error(
            line, "the line is longer than " + MAX_LINE + " characters; break it up");
      }
      start = end + 1;
    }
    return source;
  }

  private static InputException tooLarge(String name) {
    return new InputException(name + ": the file is larger than 1 GiB; use fewer sites or digits");
  }

  private static InputException unreadable(String name, IOException e) {
    return new InputException(
        name + ": cannot be read (" + e.getMessage() + "); check its permissions");
  }

  /** Returns nothing if the bytes are in no encoding of Unicode. */
  private static Optional<String> decode(byte[] bytes) {
    if (bytes.length >= 2) {
      if (bytes.length >= 4 && bytes[0] == -1 && bytes[1] == -2 && bytes[2] == 0 && bytes[3] == 0) {
        return Optional.of(new String(bytes, Charset.forName("UTF-32LE")));
      }
      if ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0)) {
        return Optional.of(new String(bytes, StandardCharsets.UTF_16LE));
      }
      if ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0)) {
        return Optional.of(new String(bytes, StandardCharsets.UTF_16BE));
      }
    }
    try {
      return Optional.of(
          StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /**
   * Refuses nesting that would overflow the stack of a recursive parser. Brackets in strings do not
   * count.
   */
  public void checkNesting() {
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (quoted && c == '\\') {
        i++;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (c == '[' || c == '{') && ++depth > MAX_NESTING) {
        throw tooDeep(lineAt(i));
      } else if (!quoted && (c == ']' || c == '}')) {
        depth--;
      }
    }
  }

  /** Refuses a depth of brackets past the limit. */
  public void checkDepth(int line, int depth) {
    if (depth > MAX_NESTING) {
      throw tooDeep(line);
    }
  }

  private InputException tooDeep(int line) {
    return error(
        line, "brackets are nested more than " + MAX_NESTING + " deep; flatten the collections");
  }

  public int lineAt(int offset) {
    return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
  }

  public InputException error(int line, String cause) {
    return new InputException(name + ":" + line + ": " + cause);
  }

  public InputException error(String cause) {
    return new InputException(name + ": " + cause);
  }

  /** Quotes a piece of the file for a message, shortened and without control characters. */
  public static String quote(String piece) {
    return "'"
        + (piece.length() > 40 ? piece.substring(0, 40) + "..." : piece).replaceAll("\\p{Cc}", "?")
        + "'";
  }
}
