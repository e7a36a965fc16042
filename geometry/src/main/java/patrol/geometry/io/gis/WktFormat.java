package patrol.geometry.io.gis;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;
import patrol.geometry.InputException;
import patrol.geometry.io.collect.PointList;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Source;
import patrol.geometry.metric.Vertices;

/** Well-known text: any number of geometries, each on one line or several, parsed by JTS. */
public final class WktFormat {
  private static final String TYPE =
      "(?:(?:MULTI)?(?:POINT|LINESTRING|POLYGON)|LINEARRING|GEOMETRYCOLLECTION)";
  private static final Pattern START =
      Pattern.compile("(?i)\"?(?:SRID\\s*=|" + TYPE + "\\s*(?:Z|M|ZM)?\\s*(?:\\(|EMPTY))");
  private static final Pattern SRID = Pattern.compile("(?i)SRID\\s*=\\s*(\\d{1,9})\\s*;");
  private static final Pattern HEXADECIMAL =
      Pattern.compile("010[1-7]0000[028AEae]0\\p{XDigit}{32,}+");
  private static final Pattern EMPTY = Pattern.compile("(?i)EMPTY");
  private static final Pattern NOT_A_NUMBER = Pattern.compile("(?i)\\bnan\\b|\\d[df]\\b|0x");
  private static final Pattern FOUR_ORDINATES =
      Pattern.compile("(?i)(" + TYPE + ")(?=\\s*+\\([(\\s]*+[^\\s,()]++(?:\\s++[^\\s,()]++){3})");

  private WktFormat() {}

  public static boolean startsGeometry(String text) {
    return START.matcher(text).lookingAt();
  }

  /** Tells whether a cell holds WKT, or the hexadecimal WKB that PostGIS exports. */
  public static boolean isGeometry(String cell) {
    return startsGeometry(cell) || HEXADECIMAL.matcher(cell).matches();
  }

  public static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("--") || line.startsWith("//");
  }

  public static ParsedFile read(Source source, ReadRequest options) {
    PointList.checkVertices(source, "(,");
    PointList points = new PointList(source, options);
    StringBuilder pending = new StringBuilder();
    int line = 0;
    int start = 0;
    int depth = 0;
    for (String raw : source.text().lines().toList()) {
      line++;
      String text = raw.strip();
      if (isComment(text)) {
        continue;
      }
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (pending.isEmpty() && " \t,;\"".indexOf(c) >= 0) {
          continue;
        }
        start = pending.isEmpty() ? line : start;
        pending.append(c);
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
        if (depth <= 0
            && (c == ')'
                || ((c == 'Y' || c == 'y')
                    && EMPTY.matcher(pending).find(Math.max(0, pending.length() - 5))))) {
          add(source, start, pending.toString(), "", points);
          pending.setLength(0);
        }
      }
      if (!pending.isEmpty()) {
        pending.append('\n');
      }
    }
    if (!pending.isEmpty()) {
      throw source.error(
          start,
          "the geometry "
              + Source.quote(pending.toString().strip())
              + " is not complete; close its brackets or remove it");
    }
    return points.finish("WKT");
  }

  /** Adds the vertices of one geometry. */
  public static void add(Source source, int line, String text, String name, PointList points) {
    Matcher srid = SRID.matcher(text);
    String body = text;
    if (srid.lookingAt()) {
      points.declare(line, Integer.parseInt(srid.group(1)));
      body = text.substring(srid.end());
    }
    checkText(source, line, body);
    try {
      WKTReader reader = new WKTReader();
      reader.setFixStructure(points.keepsShapes());
      // PostGIS writes four ordinates without the ZM that JTS wants.
      Geometry geometry =
          HEXADECIMAL.matcher(body).matches()
              ? new WKBReader().read(WKBReader.hexToBytes(body))
              : reader.read(FOUR_ORDINATES.matcher(body).replaceAll("$1 ZM"));
      points.declare(line, geometry.getSRID());
      if (geometry.isEmpty()) {
        points.leaveOut(line, "shape", PointList.NO_COORDINATES);
      }
      if (points.keepsShapes()) {
        points.shapes.add(geometry);
      }
      geometry.apply(
          (GeometryComponentFilter)
              part -> {
                if (!part.isEmpty()
                    && (part instanceof Point || part instanceof LineString)
                    && points.admits(line, part instanceof Point)) {
                  Vertices.of(part).forEach(vertex -> points.add(line, vertex, name));
                }
              });
    } catch (InputException e) {
      throw e;
    } catch (ParseException | RuntimeException e) {
      String cause = String.valueOf(e.getMessage());
      Matcher at = Pattern.compile(" \\(line (\\d+)\\)").matcher(cause);
      int below = at.find() ? Integer.parseInt(at.group(1)) - 1 : 0;
      String brief = at.replaceAll("").replaceAll("\\p{Cc}", "?");
      throw source.error(
          line + below,
          "invalid WKT ("
              + brief.substring(0, Math.min(120, brief.length()))
              + "); write a geometry such as POINT (1 2)");
    }
  }

  /**
   * Refuses what JTS would take silently: NaN for z, Java's number suffixes, and text after the
   * geometry.
   */
  private static void checkText(Source source, int line, String body) {
    Matcher odd = NOT_A_NUMBER.matcher(body);
    if (odd.find() && !HEXADECIMAL.matcher(body).matches()) {
      throw source.error(
          line + new Source("", body).lineAt(odd.start()) - 1,
          "a coordinate is not a finite number, at " + Source.quote(odd.group()) + "; correct it");
    }
    int depth = 0;
    for (int i = 0; i < body.length(); i++) {
      depth += body.charAt(i) == '(' ? 1 : body.charAt(i) == ')' ? -1 : 0;
      source.checkDepth(line, depth);
      if (depth == 0 && body.charAt(i) == ')' && i + 1 < body.length()) {
        throw source.error(line, "text follows the geometry; keep one geometry in a field");
      }
    }
  }
}
