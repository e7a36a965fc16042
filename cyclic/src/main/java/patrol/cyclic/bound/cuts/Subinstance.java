package patrol.cyclic.bound.cuts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.cyclic.bound.moats.Moats;
import patrol.cyclic.claim.Claim;
import patrol.cyclic.claim.FlatDendrogram;
import patrol.cyclic.claim.Witness;
import patrol.cyclic.exact.SubsetPartitions;
import patrol.cyclic.plan.Goal;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.Indices;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.branchcut.CutProof;
import patrol.ptas.bound.cuts.Closures;
import patrol.ptas.bound.heldkarp.SiteAnalysis;

/**
 * Some of the sites as an instance of their own, with bounds on the robots that they need at one
 * latency. A fleet can close a set only if its two sides fit the fleet, which this settles. Its
 * proofs number the sites from 0.
 */
final class Subinstance {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run small.

  /** Up to here the tables of all subsets are quicker than a linear program. */
  private static final int MOST_FOR_SUBSETS = 9;

  /** On fewer sites a linear program is quicker than an ascent of the penalties. */
  private static final int LEAST_FOR_ASCENT = 60;

  /** The work of finding a site's neighbours, in the units of {@link WorkBudget}. */
  private static final double WORK_OF_ANALYSIS = 0.1;

  /** The work of a first subgradient ascent, for each site. */
  private static final double WORK_OF_ASCENT = 2;

  /** A sum of edges may come out this much less in another order. */
  private static final double SUMMING_ERROR = 1e-13;

  private record Refutation(CutProof proof, Witness witness) {}

  /** The sites in the numbers of the whole, in ascending order. */
  final int[] members;

  final Metric metric;
  private final Subinstances parts;
  private final Goal goal;
  private final int[] tour;
  private final Map<Integer, Refutation> attempts = new HashMap<>();
  private @Nullable SiteAnalysis analysis;
  private @Nullable FlatDendrogram dendrogram;
  private int least = 1;
  private Optional<Claim> claim = Optional.empty();

  /** The best schedule so far, in the numbers of the whole, and its robots. */
  private List<int[]> cycles;

  private double enough;

  Subinstance(Subinstances parts, int[] members, int[] tour) {
    this.parts = parts;
    this.members = members;
    this.tour = tour;

    metric = members.length == parts.metric.size() ? parts.metric : parts.metric.subset(members);
    goal = new Goal.FewestRobots(parts.latency * (1 + SUMMING_ERROR));
    cycles = List.of(Indices.pick(members, tour));
    enough = goal.cost(parts.metric, cycles);
  }

  /** Takes all the sites. */
  static Subinstance whole(SiteAnalysis analysis, int[] tour, double latency, boolean savesProof) {
    Subinstance part =
        new Subinstance(
            new Subinstances(analysis.metric(), latency, savesProof),
            Indices.identity(tour.length),
            tour);
    part.analysis = analysis;
    part.dendrogram = FlatDendrogram.of(analysis.ascent().clusters(), analysis.ascent().penalty());
    return part;
  }

  int[] tour() {
    return tour;
  }

  /** Returns the clusters whose moats count the robots of its subsets, once a proof has begun. */
  FlatDendrogram dendrogram() {
    return Objects.requireNonNull(dendrogram);
  }

  /** Takes a lower bound on the robots. */
  void needs(int robots, Witness witness) {
    if (robots > least) {
      least = robots;
      claim =
          Optional.of(new Claim(robots - 1, parts.latency * (1 - Claim.MARGIN), witness))
              .filter(any -> parts.savesProof);
    }
  }

  /** Returns what that bound rests on, if it is above 1 and the run saves its proof. */
  Optional<Claim> claim() {
    return claim;
  }

  /** Returns a lower bound on the robots. */
  int least() {
    return least;
  }

  /** Returns the cycles of a schedule of no more than so many robots, if one is known. */
  Optional<List<int[]>> servedBy(int robots) {
    return enough <= robots ? Optional.of(cycles) : Optional.empty();
  }

  /** Takes note of the schedules of two parts that make up this one. */
  void offer(Subinstance first, Subinstance second) {
    offer(Stream.concat(first.cycles.stream(), second.cycles.stream()).toList());
  }

  private void offer(List<int[]> others) {
    double cost = goal.cost(parts.metric, others);
    cycles = cost < enough ? others : cycles;
    enough = Math.min(cost, enough);
  }

  /** Returns what the cycles of several robots must leave, at a latency of at least the floor. */
  FleetClosures fleetClosures(int robots, double floor) {
    return new FleetClosures(this, robots, floor, parts);
  }

  /** Has a proof go on until its bound is more than the robots can cover, or they suffice. */
  void pursue(CutProof proof, int robots, double target, WorkBudget budget) {
    if (parts.savesProof) {
      proof.root().keepParts();
    }
    proof.run(target, robots * goal.latency(0), budget);
    budget.spend(parts.takeWork());
    proof.tourFound().ifPresent(found -> offer(List.of(Indices.pick(members, found))));
  }

  /** Works to show that some robots are too few, or that they suffice. */
  void decide(int robots, WorkBudget budget) {
    if (robots < least || robots >= enough || budget.isSpent()) {
      return;
    }
    if (members.length <= MOST_FOR_SUBSETS) {
      budget.spend(members.length);
      offer(
          new SubsetPartitions(metric)
              .fewestRobots(goal.latency(0)).stream()
                  .map(cycle -> Indices.pick(members, cycle))
                  .toList());
      needs((int) enough, Witness.exact(members, false));
      return;
    }
    SiteAnalysis analysed = analysed(budget);
    if (robots < least || !CutProof.suits(analysed)) {
      return;
    }
    Refutation attempt =
        attempts.computeIfAbsent(robots, key -> refutation(robots, analysed, budget));
    double covered = robots * goal.latency(0);
    pursue(attempt.proof, robots, covered, budget);
    if (attempt.proof.bound() >= covered) {
      needs(robots + 1, attempt.witness);
    }
    attempts.keySet().removeIf(tried -> tried < least || tried >= enough);
  }

  private Refutation refutation(int robots, SiteAnalysis analysed, WorkBudget budget) {
    if (robots == 1) {
      CutProof proof =
          new CutProof(analysed, tour, new Closures.SingleCycle(members.length), budget);
      return new Refutation(proof, CutWitness.of(proof.root(), members, tour));
    }
    // The floor is below the latency of the claim.
    FleetClosures closures = fleetClosures(robots, parts.latency * (1 - 2 * Claim.MARGIN));
    CutProof proof = new CutProof(analysed, tour, closures, budget);
    return new Refutation(proof, closures.witness(proof.root()));
  }

  private SiteAnalysis analysed(WorkBudget budget) {
    if (analysis == null) {
      analysis = new SiteAnalysis(metric, budget.execution());
      budget.spend(WORK_OF_ANALYSIS * members.length);
      if (members.length >= LEAST_FOR_ASCENT) {
        analysis.ascendTo(1, budget.execution());
        budget.spend(WORK_OF_ASCENT * members.length);
      }
      dendrogram = FlatDendrogram.of(analysis.ascent().clusters(), analysis.ascent().penalty());
      needs(
          Moats.robots(dendrogram, parts.latency), dendrogram.renumbered(members).witness("moats"));
    }
    return analysis;
  }
}
