package patrol.geometry.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.detect.FormatDetection;
import patrol.geometry.io.text.Bytes;

/**
 * Reads sites from a file of any {@link InputFormat} or from a workbook, which may be packed by
 * gzip or zip. Bad input raises an {@link InputException} with the file, line and cause.
 */
public final class SiteReader {

  private SiteReader() {}

  /** Reads a file, detecting its format. */
  public static Sites read(Path file) {
    return read(file, ReadOptions.defaults()).sites();
  }

  /** Reads a file as the options say. */
  public static SiteFile read(Path file, ReadOptions options) {
    return new SiteFile(FormatDetection.sites(Bytes.read(file), request(options)));
  }

  /**
   * Reads a stream to its end, and leaves it open. The name serves messages and, by its extension,
   * detection.
   */
  public static SiteFile read(String name, InputStream in, ReadOptions options) {
    return new SiteFile(FormatDetection.sites(Bytes.read(name, name, in), request(options)));
  }

  /**
   * Reads the lines and polygons of a GIS file, or the highways of an OpenStreetMap extract, for
   * real ground. Their SRID is the EPSG code of the file's reference system, or 0.
   */
  public static Geometry readGeometry(Path file) {
    return FormatDetection.shapes(Bytes.read(file), null, null).geometry();
  }

  private static ReadRequest request(ReadOptions options) {
    return new ReadRequest(
        options.format,
        options.columns,
        options.geographic,
        options.decimalMark,
        options.tsplibDistances,
        options.symmetry,
        options.encoding,
        ReadRequest.Content.VERTICES,
        List.of());
  }
}
