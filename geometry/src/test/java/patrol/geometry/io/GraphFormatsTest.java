package patrol.geometry.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import patrol.geometry.InputException;
import patrol.geometry.Sites;

class GraphFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FULL_MATRIX|0 11 12 13 11 0 14 15 12 14 0 16 13 15 16 0",
        "UPPER_ROW|11 12 13 14 15 16",
        "LOWER_COL|11 12 13 14 15 16",
        "LOWER_ROW|11 12 14 13 15 16",
        "UPPER_COL|11 12 14 13 15 16",
        "UPPER_DIAG_ROW|0 11 12 13 0 14 15 0 16 0",
        "LOWER_DIAG_COL|0 11 12 13 0 14 15 0 16 0",
        "LOWER_DIAG_ROW|0 11 0 12 14 0 13 15 16 0",
        "UPPER_DIAG_COL|0 11 0 12 14 0 13 15 16 0"
      })
  void readsEveryExplicitLayout(String layout, String weights) {
    Sites sites = Samples.read("a.tsp", Samples.explicit(layout, weights));
    assertThat(
            new double[] {
              sites.distance(0, 1),
              sites.distance(2, 0),
              sites.distance(0, 3),
              sites.distance(1, 2),
              sites.distance(3, 1),
              sites.distance(2, 3)
            })
        .containsExactly(11, 12, 13, 14, 15, 16);
  }

  static Stream<Arguments> paths() {
    return Stream.of(
        arguments("a.csv", Samples.MATRIX),
        arguments("a.matrix", "0 2 inf\n2 0 3\ninf 3 0\n"),
        arguments("a.csv", Samples.EDGES),
        arguments("a.edges", "2 1 3\n0 1 2\n"),
        arguments("a.graph", Samples.GRAPH));
  }

  @ParameterizedTest
  @MethodSource("paths")
  void robotsTakeShortestPaths(String name, String text) {
    Sites sites = Samples.read(name, text);
    assertThat(sites.distance(0, 2)).isEqualTo(5);
    assertThat(sites.route(2, 0)).containsExactly(2, 1, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.matrix|0 1~inf 0|2|no path leads from '1' to '0'",
        "a.matrix|0 1~1|2|square",
        "a.matrix|0 -1~-1 0|1|negative",
        "a.edges|a b 1~~c d 1|3|disconnected",
        "a.graph|2 1 1 1 0 0~0 0 0 0|2|ends"
      })
  void refusesWhatIsNoMetric(String name, String text, int line, String cause) {
    assertThatThrownBy(() -> Samples.read(name, text.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(name + ":" + line + ":")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.matrix|0 1 -~4 0 2~3 9 0",
        "a.edges|a b 1~b a 4~b c 2~c b 9~c a 3",
        "a.csv|from,to,weight,oneway~a,b,1,yes~b,c,2,yes~a,c,3,-1",
        "a.graph|3 1 1 1 0 0~0 0 0 1 1 E 1~1 4 0 2 0 W 4 2 E 2~2 5 0 2 0 W 3 1 W 9",
        "a.atsp|TYPE: ATSP~DIMENSION: 3~EDGE_WEIGHT_TYPE: EXPLICIT~EDGE_WEIGHT_FORMAT: FULL_MATRIX~EDGE_WEIGHT_SECTION~99 1 99~4 99 2~3 9 99"
      })
  void directionsThatDifferAreKept(String name, String text) {
    Sites sites = Samples.read(name, text.replace('~', '\n'));

    assertThat(sites.isDirected()).isTrue();
    assertThat(List.of(sites.distance(0, 1), sites.distance(2, 1), sites.distance(0, 2)))
        .containsExactly(1.0, 4.0, 3.0);
    assertThat(sites.route(2, 1)).containsExactly(2, 0, 1);
    assertThat(sites.route(0, 2)).containsExactly(0, 1, 2);
  }

  @Test
  void aRouteKeepsToOneWayEdgesThoughTheDistancesAreEqual() {
    Sites square =
        Samples.read(
            "a.csv",
            "from,to,weight,oneway\na,b,1,yes\nb,a,9,yes\nb,c,0,yes\nc,a,1,yes\nc,b,0,yes\n");

    assertThat(square.isDirected()).isFalse();
    assertThat(square.route(0, 1)).containsExactly(0, 1);
    assertThat(square.route(1, 0)).containsExactly(1, 2, 0);
  }
}
