package patrol.ptas.search.genetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import patrol.geometry.RandomSites;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.heldkarp.SiteAnalysis;
import patrol.ptas.window.Candidates;
import patrol.ptas.window.CreditedTour;
import patrol.ptas.window.Windows;

class EdgeAssemblyProperties {
  private static Member shuffled(Metric metric, Random random) {
    int[] order = IntArrays.shuffle(Indices.identity(metric.size()), random);
    return new Member(new CreditedTour(order, metric.length(order), 0));
  }

  private static double entropy(List<Member> members) {
    Map<List<Integer>, Integer> counts = new HashMap<>();
    for (Member member : members) {
      for (int i = 0, a = member.order[member.order.length - 1];
          i < member.order.length;
          a = member.order[i++]) {
        counts.merge(
            List.of(Math.min(a, member.order[i]), Math.max(a, member.order[i])), 1, Integer::sum);
      }
    }
    return counts.values().stream()
        .mapToDouble(count -> count / 3.0)
        .map(share -> -share * Math.log(share))
        .sum();
  }

  /** Random parents differ everywhere, so their cycles cross themselves and leave many loops. */
  @Property(tries = 60, seed = "61")
  void childrenAreToursWithTheStatedGainAndEntropy(
      @ForAll long seed, @ForAll RandomSites kind, @ForAll @IntRange(min = 12, max = 60) int n) {
    Metric metric = kind.generate(n, 2, seed).metric();
    SiteAnalysis analysis = new SiteAnalysis(metric, Execution.SERIAL);
    Random random = new Random(seed);
    List<Member> members = Stream.generate(() -> shuffled(metric, random)).limit(3).toList();
    EdgeFrequencies frequencies = new EdgeFrequencies(members);
    double before = members.stream().mapToDouble(member -> member.length).sum();
    Windows.WITHOUT_REPAIR.improve(
        metric,
        Candidates.of(analysis, 5, Execution.SERIAL),
        new CreditedTour(Indices.identity(n), metric.length(Indices.identity(n)), 0),
        new int[n],
        (window, index) -> {
          EdgeAssembly assembly =
              new EdgeAssembly(window, analysis.proximity().neighbours(6, Execution.SERIAL));
          for (int turn = 0; turn < 12; turn++) {
            Member parent = members.get(turn % 3);
            EdgeAssembly.Child child =
                assembly.bestChild(
                    parent, members.get((turn + 1) % 3), frequencies, new SplittableRandom(turn));
            int[] rows = child.rows();
            double expected =
                entropy(members)
                    - IntStream.range(0, rows.length / 3)
                        .mapToDouble(
                            i ->
                                frequencies.loss(
                                    parent, rows[3 * i], rows[3 * i + 1], rows[3 * i + 2]))
                        .sum();
            frequencies.count(parent, rows);
            parent.relink(rows, child.gain());
            assertThat(Indices.isPermutation(parent.order, n)).isTrue();
            assertThat(metric.length(parent.order)).isCloseTo(parent.length, within(1e-9));
            assertThat(entropy(members)).isCloseTo(expected, within(1e-9));
          }
          return new CreditedTour(window.start(), 0, 0);
        },
        Execution.SERIAL);
    assertThat(members.stream().mapToDouble(member -> member.length).sum()).isLessThan(before);
  }
}
