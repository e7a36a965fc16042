package patrol.ptas.search.linkernighan;

import java.util.SplittableRandom;
import patrol.ptas.window.CreditedTour;
import patrol.ptas.window.Window;

/** Chained Lin-Kernighan alone, cooling as its budget runs out. */
public final class AnnealedKicks {
  // Chosen by judgement and informal trials, unless they say otherwise. See bench/run peers.

  /** In mean edges. More escapes deeper local optima, and needs more kicks to recover. */
  private static final double FIRST_TEMPERATURE = 0.1;

  private AnnealedKicks() {}

  public static CreditedTour run(Window window, KickBudget budget, long seed) {
    ChainedLinKernighan search = new ChainedLinKernighan(window, window.start());
    search.descend(budget.execution());
    int[] best = search.order();
    double least = window.length(best);
    SplittableRandom random = new SplittableRandom(seed);
    int batch = 8 + window.size() / 20;
    for (long kicks = 0; budget.spent(kicks) < 1; kicks += batch) {
      // A short search has no time to recover from a high temperature.
      double temperature = FIRST_TEMPERATURE * Math.min(1, budget.kicks() / window.size() / 4);
      search.kick(
          batch, temperature * Math.max(0, 0.95 - budget.spent(kicks)), random, budget.execution());
      int[] order = search.order();
      double length = window.length(order);
      if (length < least) {
        least = length;
        best = order;
      }
    }
    return new CreditedTour(best, least, 0);
  }
}
