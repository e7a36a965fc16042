package patrol.ptas.window;

import patrol.geometry.metric.Metric;

/**
 * A tour and how much of its shortness is the DP's work.
 *
 * @param dpGain the sum, over the DP's runs, of the length saved on the best tour known before each
 */
public record CreditedTour(int[] order, double length, double dpGain) {
  /** Measures a tour that owes nothing to the DP. */
  public static CreditedTour of(Metric metric, int[] order) {
    return new CreditedTour(order, metric.length(order), 0);
  }
}
