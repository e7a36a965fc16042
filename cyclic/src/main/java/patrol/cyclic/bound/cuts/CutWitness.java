package patrol.cyclic.bound.cuts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import patrol.cyclic.claim.Claim;
import patrol.cyclic.claim.ProofWriter;
import patrol.cyclic.claim.Witness;
import patrol.geometry.work.Indices;
import patrol.ptas.bound.branchcut.BranchNode;
import patrol.ptas.bound.branchcut.Multipliers;
import patrol.ptas.bound.cuts.Cut;
import patrol.ptas.bound.cuts.Strand;

/**
 * Writes the branch tree of a proof by cuts: only as deep as the claim needs, with the cuts that
 * its leaves use.
 */
final class CutWitness {
  private final ProofWriter proof;
  private final int[] members;
  private final int[] tour;
  private final Function<Cut, OptionalInt> outsideSite;
  private final Map<Cut, Integer> cuts = new LinkedHashMap<>();
  private final Map<Strand, Integer> strands = new LinkedHashMap<>();

  /**
   * The tree and the tour number the members from 0.
   *
   * @param outsideSite for a stretch, the site that shows it to be left, if the tour does not
   */
  CutWitness(ProofWriter proof, int[] members, int[] tour, Function<Cut, OptionalInt> outsideSite) {
    this.outsideSite = outsideSite;
    this.proof = proof;
    this.members = members;
    this.tour = tour;
  }

  /** Returns the witness of a bound on one tour. */
  static Witness of(BranchNode root, int[] members, int[] tour) {
    return (proof, robots, latency) ->
        new CutWitness(proof, members, tour, cut -> OptionalInt.empty())
            .write(root, robots, latency);
  }

  ProofWriter.Entry write(BranchNode root, int robots, double latency) {
    double enough = robots * latency * (1 + Claim.MARGIN / 2);
    List<ProofWriter.Entry> tree = new ArrayList<>();
    Deque<BranchNode> open = new ArrayDeque<>(List.of(root));
    while (!open.isEmpty()) {
      BranchNode next = open.pop();
      if (next.bound() >= enough || next.parts().isEmpty()) {
        tree.add(leaf(next.multipliers()));
      } else {
        tree.add(
            proof
                .entry()
                .put("atMost", number(cuts, next.branches().get(0)))
                .put("atLeast", number(cuts, next.branches().get(1))));
        open.push(next.parts().get(1));
        open.push(next.parts().get(0));
      }
    }
    List<ProofWriter.Entry> written = cuts.keySet().stream().map(this::cut).toList();
    return proof
        .claim(robots, latency, "cuts")
        .put("tour", sites(tour))
        .put("strands", strands.keySet().stream().map(strand -> sites(strand.order())).toList())
        .put("cuts", written)
        .put("tree", tree);
  }

  private static <T> int number(Map<T, Integer> numbers, T key) {
    return numbers.computeIfAbsent(key, unknown -> numbers.size());
  }

  private int[] sites(int[] local) {
    return proof.numbers(Indices.pick(members, local));
  }

  private ProofWriter.Entry leaf(Multipliers multipliers) {
    // The clusters of a start and the cells of a sweep may come upon the same cut.
    Map<Integer, Double> weights = new LinkedHashMap<>();
    for (Multipliers.Weighted each : multipliers.cuts()) {
      weights.merge(number(cuts, each.cut()), Claim.SHRINK * Math.abs(each.width()), Double::sum);
    }
    return proof
        .entry()
        .put("cuts", List.copyOf(weights.keySet()))
        .put("cutWeights", List.copyOf(weights.values()))
        .put(
            "siteWeights",
            Arrays.stream(tour)
                .mapToDouble(site -> Claim.SHRINK * multipliers.own()[site])
                .toArray());
  }

  private ProofWriter.Entry cut(Cut cut) {
    int[][] sets = cut.sets();
    ProofWriter.Entry entry =
        proof.entry().put("kind", cut.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'));
    List<Strand.Joint> joints = cut.terms().stream().map(Cut.Term::joint).toList();
    return switch (cut.kind()) {
      case SUBTOUR -> entry.put("set", sites(sets[0]));
      case AT_MOST, AT_LEAST -> entry.put("set", sites(sets[0])).put("limit", (int) cut.limit());
      case COMB ->
          entry
              .put("set", sites(sets[0]))
              .put("teeth", Arrays.stream(sets).skip(1).map(this::sites).toList())
              .put(
                  "joints",
                  joints.stream()
                      .map(joint -> new int[] {number(strands, joint.strand()), joint.place()})
                      .toList());
      case STRETCH -> {
        run(entry, cut).put("joints", joints.stream().map(Strand.Joint::place).toList());
        outsideSite.apply(cut).ifPresent(site -> entry.putOutside(members[site]));
        yield entry;
      }
      case TOLLED ->
          run(entry, cut)
              .put("unit", 1 / cut.idling().weight())
              .put("cap", cut.idling().latencies().floor());
    };
  }

  private ProofWriter.Entry run(ProofWriter.Entry entry, Cut cut) {
    Strand strand = cut.strands().get(0);
    int[] set = cut.sets()[0];
    int from =
        IntStream.range(0, strand.size())
            .filter(at -> Arrays.binarySearch(set, strand.at(at)) >= 0)
            .findFirst()
            .orElseThrow();
    return entry
        .put("strand", number(strands, strand))
        .put("from", from)
        .put("to", from + set.length);
  }
}
