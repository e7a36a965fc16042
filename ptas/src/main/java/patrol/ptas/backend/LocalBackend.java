package patrol.ptas.backend;

import java.util.Comparator;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Seeds;
import patrol.ptas.backend.spi.BackendInput;
import patrol.ptas.backend.spi.BackendOutput;
import patrol.ptas.backend.spi.Parameter;
import patrol.ptas.backend.spi.Provenance;
import patrol.ptas.backend.spi.TourMethod;
import patrol.ptas.search.linkernighan.AnnealedKicks;
import patrol.ptas.search.linkernighan.KickBudget;
import patrol.ptas.window.CreditedTour;
import patrol.ptas.window.Window;

/**
 * Chained Lin-Kernighan without the DP, to measure the DP against. Under a deadline each thread
 * runs a chain.
 */
final class LocalBackend {
  private final BackendOptions options;

  LocalBackend(BackendOptions options) {
    this.options = options;
  }

  BackendOutput run(BackendInput input) {
    if (input.prepared().travel().isDirected()) {
      return DirectedBackend.run(input, options);
    }
    GuideTour guide = new GuideTour(input, options);
    if (guide.isByClock()) {
      guide.fill(LocalBackend::bestOfChains, input.execution());
    } else {
      guide.search(guide.countedKicks(), AnnealedKicks::run, input.execution());
    }
    return BackendOutput.of(
        input,
        guide.tour().order(),
        options.pins(Parameter.KICKS),
        Provenance.of(TourMethod.LOCAL_SEARCH, guide.parameters()));
  }

  private static CreditedTour bestOfChains(Window window, KickBudget budget, long seed) {
    Execution execution = budget.execution();
    return execution
        .map(
            execution.threads(),
            chain ->
                AnnealedKicks.run(
                    window, KickBudget.timed(execution.serial()), Seeds.derive(seed, chain)))
        .stream()
        .min(Comparator.comparingDouble(CreditedTour::length))
        .orElseThrow();
  }
}
