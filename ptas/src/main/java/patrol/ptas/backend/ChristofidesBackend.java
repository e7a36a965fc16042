package patrol.ptas.backend;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.HierholzerEulerianCycle;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.graph.SimpleWeightedGraph;
import patrol.geometry.InputException;
import patrol.geometry.index.Edges;
import patrol.geometry.index.Proximity;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;
import patrol.ptas.backend.spi.BackendInput;
import patrol.ptas.backend.spi.BackendOutput;
import patrol.ptas.backend.spi.Provenance;

/**
 * Christofides' tour, within 3/2 of the optimum: the MST, JGraphT's least perfect matching of its
 * odd vertices, and shortcuts.
 */
final class ChristofidesBackend {
  /** The matching is over a complete graph with an object for each edge. */
  private static final int MAX_SITES = 4000;

  private ChristofidesBackend() {}

  static BackendOutput run(BackendInput input) {
    Metric metric = input.metric();
    int n = metric.size();
    if (n > MAX_SITES) {
      throw new InputException(
          "the backend christofides takes at most %s sites, not %s; leave out Options.withBackend"
              .formatted(MAX_SITES, n));
    }
    Edges tree = Proximity.spanningTree(metric, input.execution());
    Graph<Integer, DefaultEdge> walk = new Pseudograph<>(DefaultEdge.class);
    IntStream.range(0, n).forEach(walk::addVertex);
    for (int e = 0; e < tree.size(); e++) {
      walk.addEdge(tree.from(e), tree.to(e));
    }
    int[] odd = Indices.where(n, site -> walk.degreeOf(site) % 2 == 1);
    Graph<Integer, DefaultWeightedEdge> pairs =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    Arrays.stream(odd).forEach(pairs::addVertex);
    double total = Math.max(Double.MIN_NORMAL, tree.total());
    // The matching compares weights with an absolute tolerance, so they are made whole numbers of a
    // fixed size.
    for (int i = 0; i < odd.length; i++) {
      for (int j = 0; j < i; j++) {
        pairs.setEdgeWeight(
            pairs.addEdge(odd[i], odd[j]),
            Math.rint(Math.min(2, metric.distance(odd[i], odd[j]) / total) * 1e9));
      }
    }
    Set<DefaultWeightedEdge> matched =
        new KolmogorovWeightedPerfectMatching<>(pairs).getMatching().getEdges();
    pairs.edgeSet().stream()
        .filter(matched::contains)
        .forEach(edge -> walk.addEdge(pairs.getEdgeSource(edge), pairs.getEdgeTarget(edge)));
    int[] order =
        new HierholzerEulerianCycle<Integer, DefaultEdge>()
            .getEulerianCycle(walk).getVertexList().stream()
                .distinct()
                .mapToInt(Integer::intValue)
                .toArray();
    return BackendOutput.of(input, order, true, Provenance.NONE);
  }
}
