package patrol.geometry.io;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import patrol.geometry.Sites;

/** Small files of every kind, and a way to read them. */
final class Samples {
  static final String TSPLIB =
      "NAME: t\n"
          + "TYPE: TSP\n"
          + "DIMENSION: 3\n"
          + "EDGE_WEIGHT_TYPE: EUC_2D\n"
          + "NODE_COORD_SECTION\n"
          + "1 1.5 2\n"
          + "2 3 4.25\n"
          + "3 -5 6\n"
          + "EOF\n";
  static final String GEOJSON =
      """
      {"type": "FeatureCollection", "features": [
      {"type": "Feature", "properties": {"name": "a"}, "geometry": {"type": "Point", "coordinates": [1.5, 2]}},
      {"geometry": {"coordinates": [[3, 4.25], [-5, 6]], "type": "LineString"}, "type": "Feature", "id": 7, "properties": null}]}
      """;
  static final String GRAPH =
      "3 100 100 0.5 0 0\n0 0 0 1 1 E 4\n1 4 0 2 0 W 4 2 N 6\n2 4 6 1 1 S 6\n";
  static final String MATRIX = ",a,b,c\na,0,2,9\nb,2,0,3\nc,9,3,0\n";
  static final String EDGES = "from,to,weight\na,b,2\nb,c,3\n";

  private Samples() {}

  static SiteFile read(String name, byte[] bytes, ReadOptions options) {
    return SiteReader.read(name, new ByteArrayInputStream(bytes), options);
  }

  static SiteFile read(String name, String text, ReadOptions options) {
    return read(name, text.getBytes(StandardCharsets.UTF_8), options);
  }

  static Sites read(String name, String text) {
    return read(name, text, ReadOptions.defaults()).sites();
  }

  static double[] coordinates(Sites sites) {
    return IntStream.range(0, sites.size() * sites.dimension())
        .mapToDouble(i -> sites.coordinate(i / sites.dimension(), i % sites.dimension()))
        .toArray();
  }

  static String explicit(String layout, String weights) {
    return "TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
        + layout
        + "\nEDGE_WEIGHT_SECTION\n"
        + weights
        + "\nEOF\n";
  }
}
