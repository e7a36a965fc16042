package patrol.cli.draw;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import patrol.cli.console.Units;

/** Builds an SVG picture in pixels. All text is escaped. */
final class Svg {
  /** Okabe and Ito's colours, which stay apart under colour blindness, without their yellow. */
  private static final List<String> PALETTE =
      List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000");

  private static final List<String> DASHES = List.of("none", "7 3", "2 2");
  static final int COLOURS = PALETTE.size();
  static final String INK = "#222222";
  static final String GREY = "#777777";

  /** Some viewers refuse longer attributes. */
  private static final int LONGEST_PATH = 200_000;

  private final StringBuilder body = new StringBuilder();

  static String colour(int number) {
    return PALETTE.get(number % PALETTE.size());
  }

  static String dashes(int number) {
    return DASHES.get(number / PALETTE.size() % DASHES.size());
  }

  static double rounded(double pixels) {
    return Math.round(pixels * 100) / 100.0;
  }

  /** Appends markup, whose template has single quotes in place of double ones. */
  private void add(String template, Object... values) {
    body.append(template.replace('\'', '"').formatted(values));
  }

  /** Draws a line through pairs of x and y. */
  void line(String colour, double width, String dashes, double... xy) {
    // Some viewers refuse very long attributes.
    for (int from = 0; from + 2 < xy.length; from += 20_000) {
      String dashed = dashes.equals("none") ? "" : " stroke-dasharray=\"" + dashes + "\"";
      add(
          "<polyline fill='none' stroke-linejoin='round' stroke='%s' stroke-width='%s'%s points='",
          colour, rounded(width), dashed);
      for (int i = from; i < Math.min(xy.length, from + 20_002); i++) {
        body.append(rounded(xy[i])).append(i % 2 == 0 ? ',' : ' ');
      }
      body.append("\"/>\n");
    }
  }

  void line(String colour, double width, double... xy) {
    line(colour, width, "none", xy);
  }

  /** Draws many lines as few elements. With a fill they are the rings of one polygon. */
  void paths(String fill, String colour, double width, List<double[]> lines) {
    for (int next = 0; next < lines.size(); ) {
      add(
          "<path fill='%s' fill-rule='evenodd' stroke-linejoin='round' stroke='%s' stroke-width='%s' d='",
          fill, colour, width);
      for (int start = body.length();
          next < lines.size() && (!fill.equals("none") || body.length() - start < LONGEST_PATH);
          next++) {
        double[] xy = lines.get(next);
        for (int i = 0; i < xy.length; i++) {
          body.append(i == 0 ? 'M' : ' ').append(xy[i]);
        }
      }
      body.append("\"/>\n");
    }
  }

  /** Draws a disc with an optional outline and tooltip, for which an empty string means none. */
  void circle(double x, double y, double radius, String fill, String outline, String title) {
    add("<circle cx='%s' cy='%s' r='%s' fill='%s'", rounded(x), rounded(y), rounded(radius), fill);
    if (!outline.isEmpty()) {
      add(" stroke='%s' stroke-width='%s'", outline, rounded(Math.max(0.6, radius / 4)));
    }
    body.append(title.isEmpty() ? "/>\n" : "><title>" + Units.xml(title) + "</title></circle>\n");
  }

  void text(double x, double y, int size, String colour, String anchor, String text) {
    add(
        "<text x='%s' y='%s' font-size='%s' fill='%s' text-anchor='%s'>%s</text>\n",
        rounded(x), rounded(y), size, colour, anchor, Units.xml(text));
  }

  /** Writes a title and the lines below it, and returns the height that they take. */
  double caption(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      text(
          Frame.MARGIN,
          i == 0 ? 34 : 38 + 19 * i,
          i == 0 ? 21 : 14,
          i == 0 ? INK : "#555555",
          "start",
          lines.get(i));
    }
    return 30 + 19.0 * lines.size();
  }

  /** Starts a viewport of its own, outside which nothing shows. */
  void openViewport(double top, double height) {
    add("<svg y='%s' width='%s' height='%s'>\n", rounded(top), Frame.WIDTH, rounded(height));
  }

  void closeViewport() {
    body.append("</svg>\n");
  }

  void writeTo(Writer out, double height) throws IOException {
    String head =
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" font-family="Helvetica, Arial, sans-serif">
        <rect width="%1$s" height="%2$s" fill="#ffffff"/>
        """;
    out.write(head.formatted(Frame.WIDTH, (int) height));
    out.append(body).write("</svg>\n");
  }
}
