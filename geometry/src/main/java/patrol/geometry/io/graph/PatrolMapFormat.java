package patrol.geometry.io.graph;

import patrol.geometry.Sites;
import patrol.geometry.io.collect.PointList;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.collect.WeightedGraph;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.text.WordReader;

/**
 * A building graph of the patrolling_sim benchmark. Pixels become metres by the map's resolution.
 */
public final class PatrolMapFormat {
  private PatrolMapFormat() {}

  public static ParsedFile read(Source source, ReadRequest options) {
    WordReader words = new WordReader(source);
    int n = words.whole("the number of vertices", 1, Sites.MAX_TABLE_SITES);
    words.number("the map's width");
    words.number("the map's height");
    double metres = words.number("the resolution");
    if (metres < 1e-9 || metres > 1e9) {
      throw words.error("the resolution is " + metres + "; give the metres per pixel");
    }
    double left = words.number("the x offset");
    double bottom = words.number("the y offset");
    WeightedGraph graph = new WeightedGraph(source, WeightedGraph.numbered(n, 0));
    PointList positions = new PointList(source);
    for (int vertex = 0; vertex < n; vertex++) {
      words.whole("the vertex id", vertex, vertex);
      double[] position = {left + metres * words.number("x"), bottom + metres * words.number("y")};
      graph.mention(words.line(), vertex);
      positions.add(words.line(), position, "");
      for (int rest = words.whole("the number of neighbours", 0, Integer.MAX_VALUE);
          rest > 0;
          rest--) {
        int neighbour = words.whole("a neighbour's id", 0, n - 1);
        if (Numbers.looksNumeric(words.next("a compass direction"))) {
          throw words.error(
              "a compass direction is missing; give each neighbour an id, a direction and a cost");
        }
        double cost = words.number("a cost");
        if (cost > 1e200) {
          throw words.error("the cost is too large; give it in pixels");
        }
        graph.add(words.line(), vertex, neighbour, metres * cost);
      }
    }
    if (words.hasNext()) {
      throw words.error(
          "text follows the last of the " + n + " vertices; correct the count on the first line");
    }

    Sites sites = graph.sites(options.symmetry());
    return new ParsedFile(
        sites,
        "patrol map in metres, " + WeightedGraph.paths(sites, options.symmetry()),
        "m",
        graph.warnings(),
        positions.sites());
  }
}
