package example;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import patrol.geometry.Sites;
import patrol.ptas.TourRequest;
import patrol.verify.kit.BackendCheck;

/** Runs the kit against a backend of one's own. */
class NearestNeighbourTest {
  private static int[] tour(TourRequest request) {
    Sites sites = request.sites();
    int[] order = IntStream.range(0, sites.size()).toArray();
    for (int i = 1; i < order.length; i++) {
      for (int j = i + 1; j < order.length; j++) {
        if (sites.distance(order[i - 1], order[j]) < sites.distance(order[i - 1], order[i])) {
          int nearer = order[j];
          order[j] = order[i];
          order[i] = nearer;
        }
      }
    }
    return order;
  }

  @Test
  void isWithinAFactorOfTwoButNotWithinOnePercent() {
    assertTrue(BackendCheck.run(NearestNeighbourTest::tour, 1).passed());
    assertFalse(BackendCheck.run(NearestNeighbourTest::tour, 0.01).passed());
  }
}
