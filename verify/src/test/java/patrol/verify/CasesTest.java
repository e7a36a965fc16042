package patrol.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import patrol.cyclic.CyclicSchedule;
import patrol.cyclic.Options;
import patrol.cyclic.Partitions;
import patrol.cyclic.Patrol;
import patrol.geometry.Sites;
import patrol.geometry.io.ReadOptions;
import patrol.geometry.io.SiteReader;
import patrol.geometry.mst.SpanningTree;
import patrol.verify.kit.BruteForce;

/** Small inputs whose answers come from exhaustive search. */
class CasesTest {
  private static Sites read(String file) {
    return SiteReader.read(
            file, CasesTest.class.getResourceAsStream("/cases/" + file), ReadOptions.defaults())
        .sites();
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/cases/optimal-latency.csv", numLinesToSkip = 1)
  void reachesTheOptimumAndTheBestTreeCut(
      String file, int robots, double optimum, double bestTreeCut) {
    Sites sites = read(file);
    Options options = Options.defaults().withEps(1e-6);
    assertThat(BruteForce.cyclicLatency(sites, robots)).isCloseTo(optimum, within(1e-8));
    assertThat(Patrol.solve(sites, robots, options).latency()).isCloseTo(optimum, within(1e-8));
    assertThat(
            Patrol.solve(sites, robots, options.withPartitions(Partitions.ALL_BY_SEARCH)).latency())
        .isCloseTo(optimum, within(1e-8));
    CyclicSchedule cuts = Patrol.solve(sites, robots, options.withPartitions(Partitions.TREE_CUTS));
    assertThat(cuts.latency()).isCloseTo(bestTreeCut, within(1e-8));
    assertThat(cuts.isCertified()).isEqualTo(bestTreeCut == optimum);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/cases/mst-length.csv", numLinesToSkip = 1)
  void findsTheTreeOfDegenerateInput(String file, double length) {
    assertThat(SpanningTree.of(read(file)).length()).isCloseTo(length, within(1e-8));
  }
}
