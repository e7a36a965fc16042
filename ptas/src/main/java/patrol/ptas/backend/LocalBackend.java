package patrol.ptas.backend;

import java.util.Comparator;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.ptas.TourRequest;
import patrol.ptas.TspBackend;
import patrol.ptas.guide.Annealing;
import patrol.ptas.guide.Improved;
import patrol.ptas.guide.KickBudget;
import patrol.ptas.guide.Window;
import patrol.ptas.job.Job;

/**
 * Chained Lin-Kernighan without the DP, to measure the DP against. Under a deadline each thread
 * runs a chain.
 */
final class LocalBackend implements TspBackend {
  private final BackendOptions options;

  LocalBackend(BackendOptions options) {
    this.options = options;
  }

  @Override
  public String name() {
    return "local";
  }

  @Override
  public int[] tour(TourRequest request) {
    Job job = request.job();
    Guide guide = new Guide(job, options);
    if (guide.isByClock()) {
      guide.fill(LocalBackend::bestOfChains, job.execution());
    } else {
      guide.search(guide.countedKicks(), Annealing::run, job.execution());
    }
    job.trace().exhausted = options.pins("kicks");
    return guide.tour().order();
  }

  private static Improved bestOfChains(Window window, KickBudget budget, long seed) {
    Execution execution = budget.execution();
    return execution
        .map(
            execution.threads(),
            chain ->
                Annealing.run(
                    window, KickBudget.timed(execution.serial()), Seeds.derive(seed, chain)))
        .stream()
        .min(Comparator.comparingDouble(Improved::length))
        .orElseThrow();
  }
}
