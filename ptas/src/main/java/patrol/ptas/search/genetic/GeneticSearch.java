package patrol.ptas.search.genetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedQueue;
import patrol.geometry.index.Proximity;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.ptas.dp.edgeportal.TourMerger;
import patrol.ptas.search.linkernighan.ChainedLinKernighan;
import patrol.ptas.search.linkernighan.GreedyTour;
import patrol.ptas.search.linkernighan.KickBudget;
import patrol.ptas.window.CreditedTour;
import patrol.ptas.window.Window;

/**
 * The genetic algorithm for long runs. A large population of local optima evolves by {@link
 * EdgeAssembly}, which moves one AB-cycle at a time and keeps the members diverse. The DP then
 * merges them, which finds the gains that take many cycles at once. After Nagata and Kobayashi
 * (2013), in about n^1.7 for each member.
 */
public final class GeneticSearch {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run eax.

  /**
   * Loops are joined through these nearest sites, and a few more in the directions that they miss.
   */
  private static final int NEIGHBOURS = 8;

  /** The generations without a shorter tour that end a population. */
  private static final int PATIENCE = 20;

  /** A smaller population loses its diversity too soon to beat kicks. */
  private static final int LEAST_MEMBERS = 40;

  /** A larger population gains less than a fresh start in the same time. */
  private static final int MOST_MEMBERS = 100;

  /**
   * A member takes about this many seconds until its population converges, times the sites to the
   * {@link #POWER}.
   */
  private static final double SECONDS = 5e-8;

  /**
   * The growth of that time with the sites. It only plans the population, as the clock ends the
   * run.
   */
  private static final double POWER = 1.7;

  /** A population is planned for this share of the time, as the estimate is rough. */
  private static final double PLANNED_TIME = 0.8;

  /** Evolution stops with this share of the time used, so that the DP can still merge. */
  private static final double EVOLUTION_TIME = 0.88;

  /** No more members are made after this share of the time, in case the estimate was far off. */
  private static final double FOUNDING_TIME = 0.5;

  /** Each member is merged with so many others, before all are merged into the best tour. */
  private static final int MERGES = 2;

  /** Fewer sites are solved by the first kicks. */
  private static final int LEAST_SITES = 100;

  private final Window window;
  private final TourMerger merger;
  private final Execution execution;
  private final int[][] near;
  private final Queue<EdgeAssembly> idle = new ConcurrentLinkedQueue<>();

  public GeneticSearch(Window window, TourMerger merger, Execution execution) {
    this.window = window;
    this.execution = execution;
    this.merger = merger;
    near = new Proximity(window.metric(), execution).neighbours(NEIGHBOURS, execution);
  }

  /** Tells whether a window has all the sites, and the deadline leaves time for a population. */
  public static boolean suits(Window window, Execution execution) {
    return window.size() >= LEAST_SITES
        && window.isWhole()
        && affordable(guessSeconds(window, execution), execution) >= LEAST_MEMBERS;
  }

  private static double guessSeconds(Window window, Execution execution) {
    return SECONDS
        * Math.pow(window.size(), POWER)
        / Math.min(execution.threads(), Runtime.getRuntime().availableProcessors());
  }

  private static int affordable(double secondsEach, Execution execution) {
    return (int) Math.min(MOST_MEMBERS, PLANNED_TIME * execution.secondsLeft() / secondsEach);
  }

  /**
   * Evolves one population after another and merges each into the best tour. The time that is too
   * short for another goes to a {@link KickedPopulation}.
   */
  public CreditedTour run(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    CreditedTour best = window.measure(window.start());
    double dpGain = 0;
    double secondsEach = guessSeconds(window, execution);
    for (int size = affordable(secondsEach, execution);
        size >= LEAST_MEMBERS && !execution.shouldStop();
        size = affordable(secondsEach, execution)) {
      double began = Execution.now();
      List<CreditedTour> tours = evolve(size, random);
      double withoutDp =
          tours.stream().mapToDouble(CreditedTour::length).reduce(best.length(), Math::min);
      best = merge(best, tours, random);
      dpGain += withoutDp - best.length();
      secondsEach = (Execution.now() - began) / Math.max(1, tours.size());
    }
    CreditedTour kicked =
        new KickedPopulation(window, merger, KickBudget.timed(execution))
            .run(best.order(), random.nextLong());
    return new CreditedTour(kicked.order(), kicked.length(), dpGain + kicked.dpGain());
  }

  private List<CreditedTour> evolve(int size, SplittableRandom random) {
    Execution evolving = execution.share(EVOLUTION_TIME);
    Execution founding = execution.share(FOUNDING_TIME);
    long seed = random.nextLong();
    List<Member> members = new ArrayList<>();
    execution
        .map(
            size,
            i ->
                founding.shouldStop()
                    ? Optional.<Member>empty()
                    : Optional.of(found(Seeds.random(seed, i))))
        .forEach(member -> member.ifPresent(members::add));
    EdgeFrequencies frequencies = new EdgeFrequencies(members);
    double best = Double.POSITIVE_INFINITY;
    for (int stale = 0; stale < PATIENCE && members.size() > 1 && !evolving.shouldStop(); stale++) {
      evolve(members, frequencies, random);
      double shortest = members.stream().mapToDouble(member -> member.length).min().orElseThrow();
      stale = shortest < best ? 0 : stale;
      best = shortest;
    }
    return members.stream().map(member -> window.measure(member.order)).toList();
  }

  private Member found(SplittableRandom random) {
    ChainedLinKernighan search =
        new ChainedLinKernighan(window, GreedyTour.atRandom(window, random));
    search.descend(execution);
    return new Member(window.measure(search.order()));
  }

  private void evolve(List<Member> members, EdgeFrequencies frequencies, SplittableRandom random) {
    Collections.shuffle(members, new Random(random.nextLong()));
    long seed = random.nextLong();
    List<EdgeAssembly.Child> children =
        execution.map(
            members.size(),
            i -> {
              EdgeAssembly spare = idle.poll();
              EdgeAssembly assembly = spare == null ? new EdgeAssembly(window, near) : spare;
              EdgeAssembly.Child child =
                  assembly.bestChild(
                      members.get(i),
                      members.get((i + 1) % members.size()),
                      frequencies,
                      Seeds.random(seed, i));
              idle.add(assembly);
              return child;
            });
    for (int i = 0; i < members.size(); i++) {
      frequencies.count(members.get(i), children.get(i).rows());
    }
    execution.forEach(
        members.size(),
        i -> {
          if (children.get(i).gain() > 0) {
            members.get(i).relink(children.get(i).rows(), children.get(i).gain());
          }
        });
  }

  private CreditedTour merge(
      CreditedTour champion, List<CreditedTour> members, SplittableRandom random) {
    List<CreditedTour> tours = members;
    // Where time is short, the champion's merges matter most.
    Execution among = execution.share(0.5);
    for (int round = 1; round <= MERGES; round++) {
      List<CreditedTour> parents = tours;
      int offset = round;
      long seed = random.nextLong();
      tours =
          execution.map(
              parents.size(),
              i ->
                  among.shouldStop()
                      ? parents.get(i)
                      : merger.merge(
                          parents.get(i),
                          parents.get((i + offset) % parents.size()),
                          Seeds.random(seed, i),
                          execution));
    }
    CreditedTour best = champion;
    for (CreditedTour tour :
        tours.stream().sorted(Comparator.comparingDouble(CreditedTour::length)).toList()) {
      if (tour.length() < best.length() || !execution.shouldStop()) {
        best = merger.merge(best, tour, random, execution);
      }
    }
    return best;
  }
}
