package patrol.ptas.guide;

/**
 * A tour and how much of its shortness is the DP's work.
 *
 * @param dpGain the sum, over the DP runs that led to this tour, of the length saved on the best
 *     tour put in
 */
public record Improved(int[] order, double length, double dpGain) {}
