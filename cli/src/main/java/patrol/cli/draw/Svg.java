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

  /** Draws a line through pairs of x and y. */
  void line(String colour, double width, String dashes, double... xy) {
    // Some viewers refuse very long attributes.
    for (int from = 0; from + 2 < xy.length; from += 20_000) {
      body.append("<polyline fill=\"none\" stroke-linejoin=\"round\" stroke=\"")
          .append(colour)
          .append("\" stroke-width=\"")
          .append(rounded(width))
          .append(dashes.equals("none") ? "" : "\" stroke-dasharray=\"" + dashes)
          .append("\" points=\"");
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
      body.append("<path fill=\"")
          .append(fill)
          .append("\" fill-rule=\"evenodd\" stroke-linejoin=\"round\" stroke=\"")
          .append(colour)
          .append("\" stroke-width=\"")
          .append(width)
          .append("\" d=\"");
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
    body.append("<circle cx=\"")
        .append(rounded(x))
        .append("\" cy=\"")
        .append(rounded(y))
        .append("\" r=\"")
        .append(rounded(radius))
        .append("\" fill=\"")
        .append(fill)
        .append('"');
    if (!outline.isEmpty()) {
      body.append(" stroke=\"")
          .append(outline)
          .append("\" stroke-width=\"")
          .append(rounded(Math.max(0.6, radius / 4)))
          .append('"');
    }
    body.append(title.isEmpty() ? "/>\n" : "><title>" + Units.xml(title) + "</title></circle>\n");
  }

  void text(double x, double y, int size, String colour, String anchor, String text) {
    body.append("<text x=\"")
        .append(rounded(x))
        .append("\" y=\"")
        .append(rounded(y))
        .append("\" font-size=\"")
        .append(size)
        .append("\" fill=\"")
        .append(colour)
        .append("\" text-anchor=\"")
        .append(anchor)
        .append("\">")
        .append(Units.xml(text))
        .append("</text>\n");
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
    body.append("<svg y=\"")
        .append(rounded(top))
        .append("\" width=\"")
        .append(Frame.WIDTH)
        .append("\" height=\"")
        .append(rounded(height))
        .append("\">\n");
  }

  void closeViewport() {
    body.append("</svg>\n");
  }

  void writeTo(Writer out, double height) throws IOException {
    String size = Frame.WIDTH + "\" height=\"" + (int) height;
    out.write(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            + "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
            + size
            + "\" viewBox=\"0 0 "
            + Frame.WIDTH
            + " "
            + (int) height
            + "\" font-family=\"Helvetica, Arial, sans-serif\">\n<rect width=\""
            + size
            + "\" fill=\"#ffffff\"/>\n");
    out.append(body).write("</svg>\n");
  }
}
