package patrol.ptas.backend;

import patrol.geometry.InputException;
import patrol.ptas.backend.spi.BackendInput;
import patrol.ptas.backend.spi.BackendOutput;
import patrol.ptas.backend.spi.Provenance;
import patrol.ptas.bound.SubsetTours;

/** The optimal tour of a few sites. */
final class ExactBackend {
  private ExactBackend() {}

  static BackendOutput run(BackendInput input) {
    int n = input.metric().size();
    if (n > SubsetTours.MAX_SITES) {
      throw new InputException(
          "the backend exact takes at most %s distinct sites, not %s; leave out Options.withBackend and use Options.withEps(0)"
              .formatted(SubsetTours.MAX_SITES, n));
    }
    return BackendOutput.of(
        input,
        new SubsetTours(input.prepared().travel()).order((1 << n) - 1),
        true,
        Provenance.NONE);
  }
}
