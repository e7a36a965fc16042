package patrol.geometry.io.collect;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patrol.geometry.io.InputFormat;
import patrol.geometry.io.Symmetry;
import patrol.geometry.io.parsed.Tags;
import patrol.geometry.io.text.Numbers;

/**
 * What the readers are asked. It has the settings of {@code ReadOptions}, null where one is not
 * set, and two more for real ground and weights.
 *
 * @param decimalMark a point, a comma or {@link Numbers#UNSTATED}
 * @param values the columns or properties whose values are to be kept for each site
 */
public record ReadRequest(
    InputFormat format,
    List<String> columns,
    @Nullable Boolean geographic,
    char decimalMark,
    boolean tsplibDistances,
    @Nullable Symmetry symmetry,
    @Nullable Charset encoding,
    Content content,
    List<String> values) {
  /** What is taken from a file's geometry. */
  public enum Content {
    /** Every vertex, as a site. */
    VERTICES,
    /** Only the points, as its lines and polygons are the ground. */
    POINTS,
    /** The shapes themselves. */
    SHAPES
  }

  /** Leaves all else to the file. */
  public static ReadRequest of(
      Content content, @Nullable Boolean geographic, @Nullable Charset encoding) {
    return new ReadRequest(
        InputFormat.AUTO,
        List.of(),
        geographic,
        Numbers.UNSTATED,
        false,
        null,
        encoding,
        content,
        content == Content.SHAPES ? Tags.KEYS : List.of());
  }
}
