package patrol.geometry.io.text;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import patrol.geometry.InputException;
import patrol.geometry.Sites;

/**
 * The decoded text of a file, with line feeds for line ends, and its name for error messages.
 *
 * @param encodingDoubt what was guessed in decoding it, or an empty string
 */
public record Source(String name, String text, String encodingDoubt) {

  /** Deeper brackets could overflow the stack of a recursive parser, and no real file has them. */
  private static final int MAX_NESTING = 100;

  public Source(String name, String text) {
    this(name, text, "");
  }

  public static Source read(Path file) {
    return of(Bytes.read(file), null);
  }

  /** Takes the code page that the user named, if any. */
  public static Source of(Bytes bytes, @Nullable Charset encoding) {
    Decoding decoded = Decoding.of(bytes, encoding);
    String text = decoded.text().replace("\uFEFF", "");
    // Looking for one character is many times quicker than replacing.
    text =
        text.indexOf('\r') < 0
            ? text
            : text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    text = text.indexOf('\u00A0') < 0 ? text : text.replace('\u00A0', ' ');
    Source source =
        new Source(
            bytes.name(),
            text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text,
            decoded.doubt());
    if (text.indexOf(0) >= 0) {
      throw source.error(
          source.lineAt(text.indexOf(0)),
          "this is not a text file; unpack it, or export it as CSV");
    }
    return source;
  }

  /** Returns the same file with other text, which should keep to its lines. */
  public Source withText(String other) {
    return new Source(name, other, encodingDoubt);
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
    return new InputException(
        name
            + ":"
            + line
            + ": "
            + cause
            + (encodingDoubt.isEmpty()
                ? ""
                : "; as the file is not Unicode, it may need ReadOptions.withEncoding"));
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

  /** Names a site for a message: by its number, and by its name if it has one. */
  public static String site(Sites sites, int site) {
    String name = sites.names().isEmpty() ? "" : sites.names().get(site);
    return "site " + site + (name.isEmpty() ? "" : " " + quote(name));
  }
}
