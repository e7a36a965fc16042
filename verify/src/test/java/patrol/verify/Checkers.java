package patrol.verify;

import static org.assertj.core.api.Assertions.assertThat;

import patrol.cyclic.Certificate;
import patrol.cyclic.CyclicSchedule;
import patrol.cyclic.bound.RawBounds;
import patrol.cyclic.bound.Referee;
import patrol.geometry.Sites;
import patrol.verify.proof.ProofCheck;

/** The simulator and the proof checker, as the referee of the solver's results. */
interface Checkers extends Referee {
  @Override
  default void confirm(RawBounds.WrittenClaim written) {
    ProofCheck check = ProofCheck.run(written.sites(), written.proof());
    int robots = written.claim().robots();
    assertThat(check.problem()).as(written.step()).isEmpty();
    assertThat(written.onAny() ? check.lowerBoundAnySchedule(robots) : check.lowerBound(robots))
        .isGreaterThanOrEqualTo(written.claim().latency());
  }

  /** If the schedule has a proof, that must give all its bounds. */
  @Override
  default CyclicSchedule checked(Sites sites, CyclicSchedule schedule) {
    assertThat(Simulator.simulate(sites, schedule).withFleet(schedule.robots()).problems())
        .isEmpty();
    Certificate certificate = schedule.certificate().orElseThrow();
    if (certificate.proof().isPresent()) {
      ProofCheck check = ProofCheck.run(sites, certificate.proof().get());
      assertThat(check.problem()).isEmpty();
      assertThat(check.lowerBound(schedule.robots()))
          .isGreaterThanOrEqualTo(certificate.lowerBound());
      assertThat(check.lowerBoundAnySchedule(schedule.robots()))
          .isGreaterThanOrEqualTo(schedule.lowerBoundAnySchedule().orElseThrow());
    }
    return schedule;
  }

  @Override
  default CyclicSchedule checked(Sites sites, CyclicSchedule schedule, double limit) {
    schedule
        .certificate()
        .flatMap(Certificate::proof)
        .ifPresent(
            proof ->
                assertThat(ProofCheck.run(sites, proof).robotsLowerBound(limit))
                    .isGreaterThanOrEqualTo(schedule.robotsLowerBound().orElseThrow()));
    return Referee.super.checked(sites, schedule, limit);
  }
}
