package patrol.verify.sweep;

import java.util.List;

/**
 * What is left of one robot's part of the window.
 *
 * @param sites those it visits in between, in order; none if the interval is empty
 * @param left ℓ of the left end: how far it moved in
 */
public record Interval(List<Integer> sites, double left, double right) {
  public boolean isEmpty() {
    return sites.isEmpty();
  }
}
