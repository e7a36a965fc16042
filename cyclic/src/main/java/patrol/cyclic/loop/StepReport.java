package patrol.cyclic.loop;

/**
 * What one step did in a run.
 *
 * @param latencyGain how far it lowered the latency; the first schedule counts as no gain
 * @param boundGain how far it raised the bound
 */
public record StepReport(
    String name, int turns, double seconds, double latencyGain, double boundGain) {
  StepReport plus(double moreSeconds, double lowered, double raised) {
    return new StepReport(
        name, turns + 1, seconds + moreSeconds, latencyGain + lowered, boundGain + raised);
  }
}
