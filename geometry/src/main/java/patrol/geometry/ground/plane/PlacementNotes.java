package patrol.geometry.ground.plane;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;

/**
 * What a user should know of how sites were put on the ground: notes for a summary, and warnings.
 */
public final class PlacementNotes {
  public final List<String> notes = new ArrayList<>();
  public final List<String> warnings = new ArrayList<>();
  private final ParsedFile file;
  private final LocalPlane plane;

  public PlacementNotes(ParsedFile file, LocalPlane plane) {
    this.file = file;
    this.plane = plane;
  }

  public void note(String text) {
    notes.add(text);
  }

  private static String rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }

  public String distance(double value) {
    return Numbers.distance(value, file.unit(), number -> rounded(number, 3));
  }

  /** Writes a point of the plane in the coordinates of the sites' file. */
  public String place(Coordinate point) {
    double[] inFile = file.inFile(plane.restore(point));
    return rounded(inFile[0], 7) + ", " + rounded(inFile[1], 7);
  }

  /** Names the site that moved farthest among some, and says how far. */
  public String farthest(int[] sites, double[] moves) {
    int site = Arrays.stream(sites).reduce((a, b) -> moves[b] > moves[a] ? b : a).orElseThrow();
    String line = file.place(site).startsWith("line") ? ", " + file.place(site) : "";
    return distance(moves[site]) + " (" + Source.site(file.sites(), site) + line + ")";
  }

  /** Warns of any sites that are served from elsewhere, for a reason. */
  public void unreachable(int[] sites, double[] moves, String why) {
    if (sites.length > 0) {
      warnings.add(
          Numbers.count(sites.length, "site")
              + (sites.length == 1 ? " is " : " are ")
              + why
              + ", and served from the nearest point that robots can reach"
              + (sites.length == 1 ? ", at " : ". The farthest is at ")
              + farthest(sites, moves));
    }
  }
}
