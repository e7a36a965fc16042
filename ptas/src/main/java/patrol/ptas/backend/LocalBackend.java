package patrol.ptas.backend;

import java.util.Comparator;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.ptas.call.BackendInput;
import patrol.ptas.call.BackendOutput;
import patrol.ptas.call.BuiltInBackend;
import patrol.ptas.call.Parameter;
import patrol.ptas.call.Provenance;
import patrol.ptas.guide.Annealing;
import patrol.ptas.guide.KickBudget;
import patrol.ptas.window.CreditedTour;
import patrol.ptas.window.Window;

/**
 * Chained Lin-Kernighan without the DP, to measure the DP against. Under a deadline each thread
 * runs a chain.
 */
final class LocalBackend implements BuiltInBackend {
  private final BackendOptions options;

  LocalBackend(BackendOptions options) {
    this.options = options;
  }

  @Override
  public BackendOutput run(BackendInput input) {
    Guide guide = new Guide(input, options);
    if (guide.isByClock()) {
      guide.fill(LocalBackend::bestOfChains, input.execution());
    } else {
      guide.search(guide.countedKicks(), Annealing::run, input.execution());
    }
    return BackendOutput.of(
        input,
        guide.tour().order(),
        options.pins(Parameter.KICKS),
        Provenance.of(Provenance.Method.GUIDED, guide.parameters()));
  }

  private static CreditedTour bestOfChains(Window window, KickBudget budget, long seed) {
    Execution execution = budget.execution();
    return execution
        .map(
            execution.threads(),
            chain ->
                Annealing.run(
                    window, KickBudget.timed(execution.serial()), Seeds.derive(seed, chain)))
        .stream()
        .min(Comparator.comparingDouble(CreditedTour::length))
        .orElseThrow();
  }
}
