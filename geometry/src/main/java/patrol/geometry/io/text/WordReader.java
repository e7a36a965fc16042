package patrol.geometry.io.text;

import patrol.geometry.InputException;

/** Reads a text word by word, counting lines. */
public final class WordReader {
  private final Source source;
  private final String text;
  private int at;
  private int line = 1;

  public WordReader(Source source) {
    this.source = source;
    text = source.text();
  }

  public boolean hasNext() {
    int next = at;
    while (next < text.length() && text.charAt(next) <= ' ') {
      next++;
    }
    if (next == text.length()) {
      return false;
    }
    for (; at < next; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
    return true;
  }

  public boolean hasNumber() {
    return hasNext() && "+-.0123456789".indexOf(text.charAt(at)) >= 0;
  }

  public int line() {
    return line;
  }

  public String next(String what) {
    if (!hasNext()) {
      throw error("the file ends where " + what + " should be; check that it is complete");
    }
    int start = at;
    while (at < text.length() && text.charAt(at) > ' ') {
      at++;
    }
    return text.substring(start, at);
  }

  /** Returns what is left of the current line, stripped. */
  public String restOfLine() {
    int start = at;
    int feed = text.indexOf('\n', at);
    at = feed < 0 ? text.length() : feed;
    return text.substring(start, at).strip();
  }

  public double number(String what) {
    String word = next(what);
    return Numbers.plain(source, line, word, what);
  }

  public int whole(String what, int least, int most) {
    double value = number(what);
    return Numbers.whole(source, line, value, what, least, most);
  }

  public InputException error(String cause) {
    return source.error(line, cause);
  }
}
