package patrol.ptas.bound.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import patrol.geometry.metric.Metric;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.cuts.Closures;
import patrol.ptas.bound.cuts.Cut;
import patrol.ptas.bound.cuts.Strand;

/**
 * Finds cuts that a fractional tour breaks, and chooses among them: subtours and stretches exactly,
 * and combs and their nests by heuristics. One thread may use it.
 */
public final class Separation {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run proofs.

  /** A cut that is violated by less would not move the bound. */
  public static final double LEAST_VIOLATION = 2e-3;

  /** The vertices of the graphs that one unit of work sets up. */
  static final double VERTICES_PER_UNIT = 150;

  /** The entries of sets that one unit of work measures. */
  static final double MEASURED_PER_UNIT = 3000;

  /** In one round, a site is in about this many new handles at most. More would be near copies. */
  private static final double MOST_HANDLES = 4;

  /**
   * In one round, a site is in the strands of about this many new nests at most. More would be near
   * copies.
   */
  private static final double MOST_NESTS = 3;

  /** A small comb is worth more than its violation says, as its row is sparse. */
  private static final double SIZE_POWER = 0.2;

  /**
   * The cuts of some nests.
   *
   * @param potential about the most that the best of them can add to the bound
   */
  public record Nests(List<Cut> cuts, double potential) {}

  private record Broken(Cut cut, double violation) {}

  private final SupportGraph support;
  private final Metric metric;
  private final Closures closures;
  private final long seed;
  private final WorkBudget budget;
  private final CutValues cutValues;
  private final Stretches stretches;

  public Separation(
      SupportGraph support, Metric metric, Closures closures, long seed, WorkBudget budget) {
    this.metric = metric;
    this.support = support;
    this.closures = closures;
    this.seed = seed;
    this.budget = budget;
    cutValues = new CutValues(support);
    stretches = new Stretches(support, metric, closures);
  }

  /** Returns violated subtour cuts, even of sets that may be closed. */
  public List<Cut> subtours() {
    return SubtourSeparation.find(support, new Random(seed), budget);
  }

  /** Returns violated cuts on the open joints of strands, all of which hold. */
  public List<Cut> stretches() {
    return support.strands.stream()
        .flatMap(strand -> stretches.broken(strand, budget).stream())
        .toList();
  }

  /**
   * Returns the most violated combs, and old cuts, that are not near copies. They may not hold.
   *
   * @param tight cuts that are nearly violated, whose combs are fitted anew
   * @param pool cuts that were of use before
   * @param trials the random ways to shrink the graph, beyond the safe one
   */
  public List<Cut> combs(List<Cut> tight, Collection<Cut> pool, int trials) {
    List<Cut> plain =
        tight.stream().filter(cut -> cut.kind() == Cut.Kind.COMB && cut.terms().isEmpty()).toList();
    List<Cut> fresh = new CombSearch(support, seed).find(plain, trials, budget);
    budget.spend(pool.stream().mapToDouble(Cut::size).sum() / MEASURED_PER_UNIT);
    List<Broken> broken =
        Stream.concat(
                pool.stream().filter(cut -> cut.strands().stream().allMatch(support::has)),
                fresh.stream())
            .distinct()
            .map(cut -> new Broken(cut, cutValues.violation(cut)))
            .filter(each -> each.violation > LEAST_VIOLATION)
            .sorted(
                Comparator.comparingDouble(
                    each -> -each.violation / Math.pow(each.cut.size(), SIZE_POWER)))
            .toList();
    OverlapFilter overlap = new OverlapFilter(support.sites, MOST_HANDLES);
    List<Cut> chosen = new ArrayList<>();
    for (Broken each : broken) {
      int[] handle = each.cut.sets()[0];
      budget.spend(each.cut.size() / MEASURED_PER_UNIT);
      if (overlap.hasRoom(handle)) {
        chosen.add(each.cut);
        overlap.add(handle);
      }
    }
    return chosen;
  }

  /**
   * Returns violated combs of one tooth. One cycle has no use for them, as it leaves their handles.
   */
  public List<Cut> deadEnds() {
    return Double.isInfinite(closures.parking())
        ? List.of()
        : new CombSearch(support, seed).withOneTooth(budget);
  }

  /**
   * Returns the cuts of the best nests around the combs among some cuts, all of which hold.
   *
   * @param leastPotential of a nest around a comb that could be used as it is
   */
  public Nests nests(List<Cut> seeds, TreePaths treePaths, double leastPotential) {
    Nesting nesting = new Nesting(support, metric, treePaths);
    Set<List<Strand>> seen = new HashSet<>();
    List<Nest> nests = new ArrayList<>();
    for (Cut comb : seeds) {
      if (comb.kind() == Cut.Kind.COMB && (comb.terms().isEmpty() || seen.add(comb.strands()))) {
        nesting
            .around(comb, budget)
            .filter(
                nest ->
                    nest.potential >= leastPotential
                        || !comb.terms().isEmpty()
                        || !comb.holds(closures))
            .ifPresent(nests::add);
      }
    }
    nests.sort(Comparator.comparingDouble(nest -> -nest.potential));
    OverlapFilter overlap = new OverlapFilter(support.sites, MOST_NESTS);
    Set<Set<Strand>> made = new HashSet<>();
    List<Cut> chosen = new ArrayList<>();
    for (Nest nest : nests) {
      int[] sites =
          nest.strands().stream().flatMapToInt(strand -> Arrays.stream(strand.sites())).toArray();
      if (overlap.hasRoom(sites) && made.add(Set.copyOf(nest.strands()))) {
        List<Cut> combs = nest.combs(budget);
        int before = chosen.size();
        combs.stream()
            .filter(comb -> cutValues.violation(comb) > LEAST_VIOLATION)
            .forEach(chosen::add);
        if (chosen.size() > before) {
          overlap.add(sites);
          nest.strands().forEach(strand -> chosen.addAll(stretches.covering(strand)));
        }
      }
    }
    return new Nests(chosen, nests.isEmpty() ? 0 : nests.get(0).potential);
  }
}
