package patrol.bench;

import java.nio.file.Path;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.HamiltonianCycleAlgorithm;
import org.jgrapht.alg.tour.ChristofidesThreeHalvesApproxMetricTSP;
import org.jgrapht.alg.tour.TwoOptHeuristicTSP;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import patrol.geometry.Sites;
import patrol.geometry.io.ReadOptions;
import patrol.geometry.io.SiteReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "jgrapht",
    hidden = true,
    description = "One of JGraphT's tours, as a process for 'peers' to measure.")
final class JGraphTPeer implements Runnable {
  @Parameters(index = "0")
  String algorithm = "";

  @Parameters(index = "1")
  Path file = Path.of("");

  @Override
  public void run() {
    Sites sites = SiteReader.read(file, ReadOptions.defaults().withTsplibDistances(true)).sites();
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int a = 0; a < sites.size(); a++) {
      graph.addVertex(a);
      for (int b = 0; b < a; b++) {
        graph.setEdgeWeight(graph.addEdge(a, b), sites.distance(a, b));
      }
    }
    HamiltonianCycleAlgorithm<Integer, DefaultWeightedEdge> solver =
        algorithm.equals("2-opt")
            ? new TwoOptHeuristicTSP<>(1, 1L)
            : new ChristofidesThreeHalvesApproxMetricTSP<>();
    System.out.println("length " + solver.getTour(graph).getWeight());
  }
}
