package patrol.cyclic.fleet;

import patrol.cyclic.plan.Tune;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import patrol.cyclic.loop.Finding;
import patrol.cyclic.loop.Standing;
import patrol.cyclic.loop.Step;
import patrol.cyclic.plan.Goal;
import patrol.cyclic.plan.WorkBudget;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.ptas.bound.Gap;

/**
 * Searches by asking how many robots a latency needs. At a fixed latency the cycles' costs add up, so
 * a change can be judged where it is made, in parallel and at any size. A turn cools a cover in
 * rounds. If the fleet is given, each round moves the latency to where the count would meet it.
 */
public final class FleetSearch implements Step {
  /** A set of one region gets independent chains instead, the same number on any machine. */
  private static final int CHAINS = 2;

  private static final int ROUNDS = (int) Tune.p("rounds", 16);

  /** The last rounds, in which every cycle must fit its robots. */
  private static final int STIFF_ROUNDS = (int) Tune.p("stiff", 4);

  /** Temperatures, in robots for each site, which is about the cost of an edge. */
  private static final double FIRST_HEAT = Tune.p("hot", 0.05);

  private static final double LAST_HEAT = Tune.p("cold", 0.002);

  /** The sites that one unit of work takes out and puts back. */
  private static final double MOVED_PER_UNIT = 300;

  private static final double GAIN = Tune.p("gain", 0.8);
  private @Nullable Annealer annealer;
  private int turns;

  @Override
  public String name() {
    return "fleet search";
  }

  @Override
  public boolean opens(Standing standing) {
    return standing.sites() <= 1500 || (standing.sites() <= 20000 && standing.sites() <= 100L * standing.robots());
  }

  @Override
  public boolean applies(Standing standing) {
    return standing.takesProposals() && standing.gap() > Gap.NEGLIGIBLE;
  }

  @Override
  public Finding run(Standing standing, WorkBudget budget) {
    Execution execution = budget.execution();
    if (annealer == null) {
      annealer = new Annealer(standing.groups().whole().analysis(execution), execution);
    }
    Annealer search = annealer;
    double work = Math.min(Math.max(budget.left() * Tune.p("part", 0.4), 0.1 * Math.pow(2, turns) * standing.sites()), 30 * Math.pow(2, turns) * standing.sites());
    double moved = work * MOVED_PER_UNIT / standing.sites() * (search.hasRegions() ? CHAINS : 1);
    budget.spend(work);
    long seed = Seeds.derive(standing.problem().seed(), turns++);
    Cover best = Cover.of(standing.metric(), standing.best().tours());
    Cover other = Tune.p("fresh", 1) > 0 ? Cover.of(standing.metric(), standing.oneTour().tours()) : best;
    Cover found =
        Collections.min(
            execution.map(
                search.hasRegions() ? 1 : CHAINS,
                chain -> cool(search, chain == 0 ? best : other, moved, Seeds.derive(seed, chain), standing, execution)),
            Comparator.comparingDouble(cover -> standing.goal().cost(cover.length)));
    return standing.goal().cost(found.length) < standing.best().cost() * (1 - Gap.NEGLIGIBLE)
        ? Finding.of(standing.tour(found.tours(), budget))
        : Finding.NOTHING;
  }

  private static Cover cool(Annealer annealer, Cover start, double moved, long seed, Standing standing, Execution execution) {
    Goal goal = standing.goal();
    Cover best = start;
    Cover cover = start;
    double latency = standing.latency();
    for (int round = 0; round < ROUNDS && !execution.shouldStop(); round++) {
      boolean stiff = round >= ROUNDS - STIFF_ROUNDS;
      double few = Tune.p("few0", 1.5) * Math.pow(Tune.p("few1", 6) / Tune.p("few0", 1.5), round / (ROUNDS - STIFF_ROUNDS - 1.0));
      double heat =
          FIRST_HEAT * Math.pow(LAST_HEAT / FIRST_HEAT, round / (ROUNDS - 1.0)) * standing.robots() / standing.sites();
      cover = annealer.run(cover, new RobotCost(latency, stiff ? Double.POSITIVE_INFINITY : few), Math.min(heat, Tune.p("cap", 1)), moved / ROUNDS, Seeds.derive(seed, round), execution);
      best = goal.cost(cover.length) < goal.cost(best.length) ? cover : best;
      if (Tune.p("dbg", 0) > 0) System.err.printf("r%d L %.4f cyc %d count %.2f cost %.4f%n", round, latency / standing.latency(), cover.size.length, count(cover, latency, few), goal.cost(cover.length) / standing.latency());
      if (!standing.seeksFleet()) {
        double balanced = latency * Math.pow(count(cover, latency, few) / standing.robots(), GAIN);
        latency = round + 1 >= ROUNDS - STIFF_ROUNDS ? Math.min(balanced * 1.02, goal.cost(cover.length) * (1 - Tune.p("under", 0.002))) : balanced;
      }
    }
    return best;
  }

  /** Counts the robots, of which the longest cycle may have a fraction. */
  private static double count(Cover cover, double latency, double few) {
    double longest = Arrays.stream(cover.length).max().orElseThrow();
    RobotCost cost = new RobotCost(latency, few);
    double sum = 0;
    for (double length : cover.length) {
      sum += length <= latency ? 1 : length == longest ? length / latency : Tune.p("soft", 1) > 0 ? cost.of(length) : Math.ceil(length / latency);
    }
    return sum;
  }
}
