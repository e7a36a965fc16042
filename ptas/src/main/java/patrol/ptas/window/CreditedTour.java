package patrol.ptas.window;

/**
 * A tour and how much of its shortness is the DP's work.
 *
 * @param dpGain the sum, over the DP's runs, of the length saved on the best tour known before each
 */
public record CreditedTour(int[] order, double length, double dpGain) {}
