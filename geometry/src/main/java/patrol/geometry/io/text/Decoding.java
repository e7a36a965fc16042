package patrol.geometry.io.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import patrol.geometry.InputException;

/**
 * Bytes as text.
 *
 * @param doubt what was guessed, or an empty string
 */
record Decoding(String text, String doubt) {
  private static final Pattern DECLARED =
      Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.:-]*)");

  /** A byte-order mark comes first, then the user's word, then XML's own, and then UTF-8. */
  static Decoding of(Bytes bytes, @Nullable Charset stated) {
    String start = bytes.start();
    Optional<Charset> wide = wide(start);
    if (wide.isPresent()) {
      return new Decoding(new String(bytes.content(), wide.get()), "");
    }
    if (stated != null && !start.startsWith("\u00EF\u00BB\u00BF")) {
      return strictly(bytes, stated);
    }
    String text = new String(bytes.content(), StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') < 0) {
      return new Decoding(text, "");
    }
    Matcher declared = DECLARED.matcher(start);
    return declared.lookingAt()
            && Charset.isSupported(declared.group(1))
            && !Charset.forName(declared.group(1)).equals(StandardCharsets.UTF_8)
        ? strictly(bytes, Charset.forName(declared.group(1)))
        : leniently(bytes.content());
  }

  private static Optional<Charset> wide(String start) {
    if (start.startsWith("\u00FF\u00FE\0\0")) {
      return Optional.of(Charset.forName("UTF-32LE"));
    }
    if (start.startsWith("\u00FF\u00FE") || start.indexOf(0) == 1) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return start.startsWith("\u00FE\u00FF") || (start.indexOf(0) == 0 && !start.startsWith("\0\0"))
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  private static Decoding strictly(Bytes bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer text =
        CharBuffer.allocate((int) (decoder.maxCharsPerByte() * bytes.content().length));
    if (decoder.decode(ByteBuffer.wrap(bytes.content()), text, true).isError()) {
      throw new InputException(
          "%s:%s: these bytes are not %s; name the file's own code page with ReadOptions.withEncoding"
              .formatted(bytes.name(), lineOf(text), charset.name()));
    }
    return new Decoding(text.flip().toString(), "");
  }

  private static long lineOf(CharBuffer decoded) {
    return 1 + decoded.duplicate().flip().chars().filter(c -> c == '\n').count();
  }

  /** Keeps UTF-8 that has a few stray bytes, and takes anything else for Windows-1252. */
  private static Decoding leniently(byte[] content) {
    Charset legacy = Charset.forName("windows-1252");
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(content);
    CharBuffer text = CharBuffer.allocate(content.length);
    long strays = 0;
    long line = 0;
    for (CoderResult result = decoder.decode(in, text, true);
        result.isError();
        result = decoder.decode(in, text, true)) {
      line = strays++ == 0 ? lineOf(text) : line;
      text.put(new String(new byte[] {in.get()}, legacy));
    }
    String mixed = text.flip().toString();
    if (mixed.chars().filter(c -> c > 127).count() < 2 * strays) {
      return new Decoding(
          new String(content, legacy),
          "the file is not Unicode, so names are read as Windows-1252; if they look wrong, use ReadOptions.withEncoding, such as with windows-1250");
    }
    return new Decoding(
        mixed,
        strays == 0
            ? ""
            : "line "
                + line
                + " has a byte that is not UTF-8, and is read as Windows-1252; if other names look wrong too, use ReadOptions.withEncoding");
  }
}
