package patrol.cyclic.loop;

/**
 * What one step did in a run.
 *
 * @param inRobots whether the gains are robots, as a fleet was sought, and not latencies
 * @param gain how far it lowered the cost; the first schedule counts as no gain
 * @param boundGain how far it raised the bound
 */
public record StepReport(
    String name, boolean inRobots, int turns, double seconds, double gain, double boundGain) {
  StepReport plus(double moreSeconds, double lowered, double raised) {
    return new StepReport(
        name, inRobots, turns + 1, seconds + moreSeconds, gain + lowered, boundGain + raised);
  }
}
