package patrol.verify.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import patrol.geometry.Sites;
import patrol.geometry.metric.Metric;
import patrol.geometry.metric.Rule;

/** The checker on proofs that no solver wrote: each condition, met and broken. */
class ProofCheckTest {
  private static final String CHAIN =
      "{sites:[0,1,2,3],penalties:[0,0,0,0],heights:[0.999999,8.999999,0.999999]}";

  static List<String> cases() throws IOException {
    try (var file = ProofCheckTest.class.getResourceAsStream("/proofs/cases.txt")) {
      return new String(file.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .toList();
    }
  }

  private static Sites sites(String text) {
    Sites sites =
        Sites.of(
            Arrays.stream(text.replaceAll("~|@\\S+", "").split(" "))
                .map(
                    site ->
                        Arrays.stream(site.split(",")).mapToDouble(Double::parseDouble).toArray())
                .toArray(double[][]::new));
    return text.startsWith("~")
        ? sites.measuredBy(
            Metric.ofPoints(sites.dimension(), sites.metric().points(), Rule.TSPLIB_NEAREST))
        : sites;
  }

  private static String json(String proof, int sites) {
    String tour = Arrays.toString(IntStream.range(0, sites).toArray());
    return proof
        .replaceFirst("^AFTER (\\S+) ", "CLAIMS $1,")
        .replaceFirst("^CUTS", "CLAIMS CUTS")
        .replaceFirst(
            "CUTS (\\S+) (\\S+) (.*)",
            "{robots:$1,latency:$2,by:cuts,tour:" + tour + ",strands:[],$3}")
        .replace("strands:[],strands:", "strands:")
        .replaceFirst("^CLAIMS (.*)", "{version:1,chains:[],claims:[$1]}")
        .replaceFirst("^CHAIN(.*)", "{version:1,chains:[" + CHAIN + "],claims:[$1]}")
        .replace(
            "SPLIT",
            "cuts:[{kind:at-most,set:[0,1],limit:0},{kind:at-least,set:[0,1],limit:2},"
                + "{kind:at-most,set:[0,1],limit:1},{kind:at-least,set:[0,1],limit:3},"
                + "{kind:at-least,set:[0,2],limit:2}]")
        .replace("LOW", "{cuts:[0],cutWeights:[4],siteWeights:[2,2,2,2]}")
        .replace("HIGH", "{cuts:[1],cutWeights:[0],siteWeights:[0.5,0.5,0.5,0.5]}")
        .replaceAll("(?<![\\w.])(?!true|null)([a-z][\\w-]*)", "\"$1\"");
  }

  private static ProofCheck check(String sites, String proof) {
    double[] weights =
        Pattern.compile("@(\\S+)")
            .matcher(sites)
            .results()
            .mapToDouble(weight -> Double.parseDouble(weight.group(1)))
            .toArray();
    String json = json(proof, sites(sites).size());
    return weights.length == 0
        ? ProofCheck.run(sites(sites), json)
        : ProofCheck.run(sites(sites), weights, json);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void eachIsConfirmedOrRefusedByName(String row) {
    String[] cells = row.split(" \\| ");
    ProofCheck check = check(cells[0], cells[1]);
    if (cells[2].equals("PASSED")) {
      assertThat(check.problem().orElseThrow()).endsWith("the field 'tree' is missing");
    } else if (cells[2].startsWith("proof")) {
      assertThat(check.problem().orElseThrow()).startsWith(cells[2]);
      assertThat(check.lowerBound(1)).isZero();
    } else {
      String robots =
          Pattern.compile("(?:robots:|CUTS )(\\d+)")
              .matcher(cells[1])
              .results()
              .reduce((first, last) -> last)
              .orElseThrow()
              .group(1);
      assertThat(check.problem()).isEmpty();
      double bound = Double.parseDouble(cells[2]);
      assertThat(check.lowerBound(Integer.parseInt(robots)))
          .isBetween(cells[0].contains("@") ? bound * (1 - 1e-14) : bound, bound);
    }
  }

  @Test
  void aClaimBoundsFewerRobotsAndLowerLatenciesOnly() {
    ProofCheck check = check("0 1 2 3 4 5 6 7", "CLAIMS {robots:3,latency:3.9,by:line,site:0}");
    assertThat(IntStream.rangeClosed(1, 4).mapToDouble(check::lowerBound))
        .containsExactly(3.9, 3.9, 3.9, 0.0);
    assertThat(check.robotsLowerBound(3.9)).isEqualTo(4);
    assertThat(check.robotsLowerBound(3.91)).isEqualTo(1);
    assertThat(check.lowerBoundAnySchedule(2)).isEqualTo(3.9);
    assertThat(check.lowerBoundAnySchedule(3)).isLessThan(2.925).isCloseTo(2.925, within(1e-12));
  }

  @Test
  void pathsAndZonesBoundEverySchedule() {
    for (String by : List.of("paths", "zones")) {
      assertThat(
              check("0 1 10 11", "CHAIN {robots:3,latency:0.3,by:" + by + ",chain:0}")
                  .lowerBoundAnySchedule(3))
          .isEqualTo(0.3);
    }
  }

  @Test
  void wholeDistancesRoundATourUpAndBoundNoOtherSchedule() {
    ProofCheck check = check("~0 1 2", "CLAIMS {robots:1,latency:3.5,by:exact,sites:[0,1,2]}");
    assertThat(check.robotsLowerBound(3.9)).isEqualTo(2);
    assertThat(check.robotsLowerBound(4)).isEqualTo(1);
    assertThat(check.lowerBoundAnySchedule(1)).isZero();
  }

  @Test
  void aPlaceThatMayNotWaitTakesOneRobotAndNothingMore() {
    String sites = "0@Infinity 0@Infinity 0@5 10@1 12@1 12@2";
    ProofCheck check = check(sites, "CLAIMS {robots:1,latency:3.9,by:exact,sites:[3,4]}");
    assertThat(check.lowerBound(2)).isCloseTo(3.9, within(1e-12));
    assertThat(check.lowerBound(3)).isZero();
    assertThat(DoubleStream.of(3.8, 4).mapToInt(check::robotsLowerBound)).containsExactly(3, 2);
    for (int site = 0; site < 3; site++) {
      assertThat(
              check(sites, "CLAIMS {robots:1,latency:19,by:exact,sites:[3," + site + "]}")
                  .lowerBound(2))
          .isZero();
    }
    assertThat(check("0@1 0@Infinity 0@1 1@Infinity 2@0", "CLAIMS ").robotsLowerBound(1))
        .isEqualTo(2);
    assertThat(check("0@Infinity 1@Infinity 2@1", "CLAIMS ").robotsLowerBound(1)).isEqualTo(3);
  }

  @Test
  void withWeightsATourIsRoundedUpAndItsLatencyIsNot() {
    Sites pair = Sites.ofDistances(new double[][] {{0, 2}, {2, 0}});
    String proof = json("CLAIMS {robots:1,latency:3.5,by:exact,sites:[0,1]}", 2);
    assertThat(ProofCheck.run(pair, new double[] {0.3, 0.3}, proof).lowerBound(1))
        .isBetween(1.2 - 1e-14, 1.2);
    for (double[] weights : new double[][] {{1}, {1, -1}, {1, Double.NaN}}) {
      assertThatThrownBy(() -> ProofCheck.run(pair, weights, proof))
          .hasMessage("give each site a weight of 0 or more");
    }
  }

  /** Each of these true claims takes a tenth of a second. */
  @Test
  void aShortProofCannotAskForALongCheck() {
    String claim = "{robots:1,latency:1,by:exact,sites:[0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15]}";
    assertThat(
            check(
                    "0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15",
                    "CLAIMS " + String.join(",", Collections.nCopies(40, claim)))
                .problem())
        .hasValue("proof.claims[4]: it takes more work to check than a proof of this size may");
  }

  /** Asked piece by piece, or with the rest of the sites counted, these would be too much work. */
  @ParameterizedTest
  @CsvSource({"~,1,1", "'',2,1e6"})
  void setsThatArePlainlyLeftCostLittle(String rounded, int robots, double latency) {
    String sites =
        rounded
            + IntStream.range(0, 10_000)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
    String cuts =
        "{kind:subtour,set:[0,1]},".repeat(3000)
            + "{kind:stretch,strand:0,from:0,to:2000,joints:"
            + IntStream.range(1, 2000).boxed().toList()
            + "}";
    String strands = "strands:[" + IntStream.range(0, 2000).boxed().toList() + "]";
    assertThat(
            check(sites, "CUTS " + robots + " " + latency + " " + strands + ",cuts:[" + cuts + "]")
                .problem())
        .hasValue("proof.claims[0]: the field 'tree' is missing");
  }

  /** No limit on the depth of the stack could hold this tree. */
  @Test
  void aDeepTreeIsWalkedWithoutRecursion() {
    String splits = "{atMost:0,atLeast:1},".repeat(50_000);
    assertThat(check("0 10 1 11", "CUTS 2 1.9 SPLIT,tree:[" + splits + "LOW]").problem())
        .hasValue("proof.claims[0]: its tree leaves a case open");
  }
}
