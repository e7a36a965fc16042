package patrol.verify;

import static org.assertj.core.api.Assertions.assertThat;

import patrol.cyclic.Certificate;
import patrol.cyclic.CyclicSchedule;
import patrol.geometry.Sites;
import patrol.verify.proof.ProofCheck;

/** Has the checker confirm what the properties' runs prove. */
final class Confirmed {
  private Confirmed() {}

  /** Returns the schedule. If it has a proof, that must give all its bounds. */
  static CyclicSchedule bounds(Sites sites, CyclicSchedule schedule) {
    Certificate certificate = schedule.certificate().orElseThrow();
    certificate
        .proof()
        .ifPresent(
            proof -> {
              ProofCheck check = ProofCheck.run(sites, proof);
              assertThat(check.problem()).isEmpty();
              assertThat(check.lowerBound(schedule.robots()))
                  .isGreaterThanOrEqualTo(certificate.lowerBound());
              assertThat(check.lowerBoundAnySchedule(schedule.robots()))
                  .isGreaterThanOrEqualTo(schedule.lowerBoundAnySchedule().orElseThrow());
            });
    return schedule;
  }

  /** Likewise for the fewest robots within a limit. */
  static CyclicSchedule bounds(Sites sites, CyclicSchedule schedule, double limit) {
    schedule
        .certificate()
        .flatMap(Certificate::proof)
        .ifPresent(
            proof ->
                assertThat(ProofCheck.run(sites, proof).robotsLowerBound(limit))
                    .isGreaterThanOrEqualTo(schedule.robotsLowerBound().orElseThrow()));
    return bounds(sites, schedule);
  }
}
