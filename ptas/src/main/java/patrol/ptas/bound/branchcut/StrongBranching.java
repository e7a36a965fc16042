package patrol.ptas.bound.branchcut;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import patrol.geometry.index.Edges;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.cuts.Cut;
import patrol.ptas.bound.separation.CutValues;
import patrol.ptas.bound.separation.Separation;

/**
 * Chooses a set whose border a solution crosses an odd or fractional number of times, by trying
 * both branches of some for a few pivots. An edge is the set of its two ends. After Applegate,
 * Bixby, Chvátal and Cook (2006), with some twenty short solves for each node.
 */
final class StrongBranching {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run proofs.

  /** The edges, and as many other sets, that are tried for the first time at a node. */
  private static final int NEW = 3;

  /** The new candidates at the root. Its choice counts most, and has no history to go by. */
  private static final int NEW_AT_FIRST = 40;

  /** The candidates that are tried because they did well at other nodes. */
  private static final int REMEMBERED = 5;

  /** The sets whose scores are kept, which bounds the memory of a long search. */
  private static final int MOST_KNOWN = 100_000;

  /** The dual pivots that estimate a branch. More choose better, and slow every node. */
  private static final int PIVOTS = 60;

  /** A set this near to an even number of crossings is no candidate, unless it is an edge. */
  private static final double NEARLY_EVEN = 0.4;

  /** A branch that gains nothing counts as gaining this share of the way to the target. */
  private static final double LEAST_GAIN = 1e-3;

  private record Candidate(IntList set, double crossings, double potential) {}

  /** The two branches, or none if the solution is whole, and the scores of all that were tried. */
  record Choice(List<Cut> branches, Map<IntList, Double> scores) {
    static final Choice NONE = new Choice(List.of(), Map.of());
  }

  /** What each set has scored, for each unit by which its crossings were odd. */
  private final Map<IntList, Double> history = new HashMap<>();

  private int choices;

  /** No choice may be under way meanwhile. */
  void learn(Choice choice) {
    if (history.size() > MOST_KNOWN) {
      history.clear();
    }
    choice.scores.forEach((set, score) -> history.merge(set, score, (a, b) -> (a + b) / 2));
    choices++;
  }

  Choice choose(LpDomain domain, CutProgram.Solved solved, double target, WorkBudget budget) {
    CutProgram program = new CutProgram(domain, solved.basis().withoutAgedCuts(1));
    Map<IntList, Double> scores = new HashMap<>();
    List<Cut> best = List.of();
    double bestScore = Double.NEGATIVE_INFINITY;
    double most = Math.abs(target - solved.cost());
    for (Candidate candidate : candidates(domain, solved)) {
      List<Cut> branches = Cut.branches(candidate.set.toIntArray(), candidate.crossings);
      double score = 1;
      for (Cut branch : branches) {
        double gain = program.probe(branch, PIVOTS, budget) - solved.cost();
        score *= Math.sqrt(Math.max(LEAST_GAIN * most, Math.min(most, gain)));
      }
      scores.put(candidate.set, score / oddness(candidate.crossings));
      if (best.isEmpty() || score > bestScore) {
        bestScore = score;
        best = branches;
      }
      if (score >= most * (1 - LEAST_GAIN) || budget.execution().shouldStop()) {
        break;
      }
    }
    return new Choice(best, scores);
  }

  private List<Candidate> candidates(LpDomain domain, CutProgram.Solved solved) {
    CutValues cutValues = new CutValues(solved.support());
    Edges used = solved.support().edges();
    List<Candidate> edges = new ArrayList<>();
    for (int e = 0; e < used.size(); e++) {
      int[] ends = {used.from(e), used.to(e)};
      double crossings = cutValues.crossings(ends);
      if (oddness(crossings) > Separation.LEAST_VIOLATION / 100) {
        edges.add(
            new Candidate(
                IntList.of(ends), crossings, oddness(crossings) * domain.cost(ends[0], ends[1])));
      }
    }
    Map<IntList, Candidate> sets = new LinkedHashMap<>();
    for (Multipliers.Weighted each : solved.multipliers().cuts()) {
      for (int[] set : each.cut().sets()) {
        double crossings = cutValues.crossings(set);
        if (set.length > 2 && oddness(crossings) > NEARLY_EVEN) {
          IntList key = IntArrayList.wrap(set);
          sets.merge(
              key,
              new Candidate(key, crossings, oddness(crossings) * each.width() / crossings),
              (a, b) -> new Candidate(key, crossings, a.potential + b.potential));
        }
      }
    }
    Stream<Candidate> remembered =
        Stream.concat(edges.stream(), sets.values().stream())
            .filter(each -> history.containsKey(each.set))
            .map(
                each ->
                    new Candidate(
                        each.set,
                        each.crossings,
                        history.getOrDefault(each.set, 0.0) * oddness(each.crossings)));
    int fresh = Math.max(NEW, NEW_AT_FIRST / (1 + choices));
    return Stream.of(
            leading(remembered, REMEMBERED),
            leading(edges.stream().filter(each -> !history.containsKey(each.set)), fresh),
            leading(sets.values().stream().filter(each -> !history.containsKey(each.set)), fresh))
        .flatMap(Function.identity())
        .toList();
  }

  private static Stream<Candidate> leading(Stream<Candidate> candidates, int count) {
    return candidates
        .sorted(Comparator.comparingDouble(candidate -> -candidate.potential))
        .limit(count);
  }

  /** Returns the distance from the nearest even number. */
  private static double oddness(double crossings) {
    return Math.abs(crossings - 2 * Math.rint(crossings / 2));
  }
}
