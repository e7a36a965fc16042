package patrol.ptas.backend;

import patrol.geometry.InputException;
import patrol.ptas.TourRequest;
import patrol.ptas.TspBackend;
import patrol.ptas.bound.SubsetTours;

/** The optimal tour of a few sites. */
final class ExactBackend implements TspBackend {
  @Override
  public String name() {
    return "exact";
  }

  @Override
  public int[] tour(TourRequest request) {
    int n = request.sites().size();
    if (n > SubsetTours.MAX_SITES) {
      throw new InputException(
          "the backend exact takes at most "
              + SubsetTours.MAX_SITES
              + " distinct sites, not "
              + n
              + "; leave out --backend and pass --eps 0");
    }
    request.job().trace().exhausted = true;
    return new SubsetTours(request.job().metric()).order((1 << n) - 1);
  }
}
