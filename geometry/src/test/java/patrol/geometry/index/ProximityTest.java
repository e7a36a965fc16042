package patrol.geometry.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import patrol.geometry.RandomSites;
import patrol.geometry.Sites;
import patrol.geometry.mst.SpanningTree;

class ProximityTest {
  @ParameterizedTest
  @EnumSource(RandomSites.class)
  void theDelaunayTriangulationPassesItsCheckOnOrdinaryInput(RandomSites kind) {
    assertThat(Delaunay.edges(kind.generate(900, 2, 1).metric()).orElseThrow().size())
        .isBetween(1700, 2700);
  }

  @Test
  void theInCircleTestIsExactOneUlpFromTheCircle() {
    Coordinate a = new Coordinate(0, 0);
    Coordinate b = new Coordinate(1, 0);
    Coordinate c = new Coordinate(1, 1);
    assertThat(Predicates.isInCircle(a, b, c, new Coordinate(0, 1))).isFalse();
    assertThat(Predicates.isInCircle(a, b, c, new Coordinate(0, Math.nextDown(1.0)))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-160, 1, 1e160, 1e240})
  void distancesKeepTheirPrecisionAtAnyScale(double scale) {
    assertThat(Sites.of(new double[][] {{0, 0}, {3 * scale, 4 * scale}}).distance(0, 1) / scale)
        .isCloseTo(5, within(1e-14));
  }

  @Test
  void takesSitesFromJts() throws ParseException {
    assertThat(
            SpanningTree.of(Sites.of(new WKTReader().read("POLYGON ((0 0, 3 0, 3 4, 0 0))")))
                .length())
        .isEqualTo(7);
  }
}
