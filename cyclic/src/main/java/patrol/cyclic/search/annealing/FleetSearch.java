package patrol.cyclic.search.annealing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patrol.cyclic.loop.RunState;
import patrol.cyclic.loop.Step;
import patrol.cyclic.loop.StepResult;
import patrol.cyclic.plan.Schedule;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.geometry.work.WorkBudget;
import patrol.ptas.bound.Gap;

/**
 * Searches by asking how many robots a latency needs. At a fixed latency the cycles' costs add up,
 * so a change can be judged where it is made, in parallel and at any size.
 */
public final class FleetSearch extends Step {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run fleets.

  /**
   * The independent runs on a set of one region, on any machine. One starts from the best schedule
   * and one from a single tour, as a long cycle once cut up does not grow back.
   */
  private static final int CHAINS = 2;

  /** The sites that one unit of work takes out and puts back. */
  private static final double MOVED_PER_UNIT = 300;

  /**
   * The share of a budget for annealing. The backend then takes about as much to tour the cycles.
   */
  private static final double COOLING_SHARE = 0.4;

  /** The least work for each site in a first turn. Fewer moves find nothing. */
  private static final double LEAST_WORK = 0.1;

  /** The most work for each site in a first turn. More moves find nothing new. */
  private static final double MOST_WORK = 30;

  /** Up to this many sites the search is quick, and gets an opening turn even if ε is met. */
  private static final int QUICK_SITES = 1500;

  /** Past this many sites it never gets one, as it would be most of the run's time. */
  private static final int MOST_SITES_UNASKED = 20_000;

  /**
   * Between those sizes it gets one if a robot has no more sites than this, where it gains most.
   */
  private static final int FEW_SITES_EACH = 100;

  private @Nullable RegionSweep annealer;
  private int turns;

  public FleetSearch() {
    super("fleet search", Start.ON_DEMAND);
  }

  @Override
  public boolean opens(RunState state) {
    long fewEach = Math.min(MOST_SITES_UNASKED, (long) FEW_SITES_EACH * state.robots());
    return !state.isSettled() && state.sites() <= Math.max(QUICK_SITES, fewEach);
  }

  @Override
  public boolean applies(RunState state) {
    return state.takesProposals() && state.gap() > Gap.NEGLIGIBLE;
  }

  @Override
  public StepResult run(RunState state, WorkBudget budget) {
    Execution execution = budget.execution();
    if (execution.shouldStop()) {
      return StepResult.NOTHING;
    }
    if (annealer == null) {
      annealer =
          new RegionSweep(state.groups().whole().analysis(execution), state.travel(), execution);
    }
    double grown = Math.scalb((double) state.sites(), turns);
    double work =
        Math.min(MOST_WORK * grown, Math.max(LEAST_WORK * grown, COOLING_SHARE * budget.left()));
    budget.spend(work);
    int chains = annealer.hasRegions() ? 1 : CHAINS;
    FleetAnnealing cooling =
        new FleetAnnealing(
            annealer, state, work * MOVED_PER_UNIT * CHAINS / chains / state.sites());
    long seed = Seeds.derive(state.problem().seed(), turns++);
    List<Schedule> starts = List.of(state.best(), state.oneTour());
    Execution ofCooling = execution.share(2 * COOLING_SHARE);
    CycleCover found =
        Collections.min(
            execution.map(
                chains,
                chain ->
                    cooling.run(
                        CycleCover.of(state.travel(), starts.get(chain).tours()),
                        Seeds.derive(seed, chain),
                        ofCooling)),
            Comparator.comparingDouble(cover -> state.goal().cost(cover.length)));
    return state.goal().cost(found.length) < state.best().cost() * (1 - Gap.NEGLIGIBLE)
        ? StepResult.of(state.tour(found.tours(), budget))
        : StepResult.NOTHING;
  }
}
