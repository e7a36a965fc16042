package patrol.ptas.backend;

import java.util.Map;
import java.util.TreeMap;
import patrol.ptas.backend.spi.Parameter;

/**
 * Parameters of the built-in backends. One that is set is pinned, and the others grow until the
 * wanted gap is proved. Immutable: each {@code with} method returns a copy.
 */
public final class BackendOptions {
  private final Map<Parameter, Integer> pinned;

  private BackendOptions(Map<Parameter, Integer> pinned) {
    this.pinned = pinned;
  }

  /** Pins nothing. */
  public static BackendOptions defaults() {
    return new BackendOptions(Map.of());
  }

  /** For {@code arora} and {@code patching}: m, the portals along each axis of a cut. */
  public BackendOptions withPortals(int m) {
    return with(Parameter.PORTALS, m);
  }

  /**
   * For {@code arora} and {@code patching}: r, how often a tour may cross a cell's boundary.
   * Crossings come in pairs, so an odd r acts as r-1. Without it, {@code patching} has no limit.
   */
  public BackendOptions withCrossings(int r) {
    return with(Parameter.CROSSINGS, r);
  }

  /**
   * For {@code arora}, {@code patching}, {@code dp} and {@code ptas}: the number of random shifts
   * of the dissection.
   */
  public BackendOptions withShifts(int shifts) {
    return with(Parameter.SHIFTS, shifts);
  }

  /**
   * For {@code ptas} and {@code dp}: the most states in a table. {@link Integer#MAX_VALUE} turns
   * all pruning off.
   */
  public BackendOptions withStates(int cap) {
    return with(Parameter.STATES, cap);
  }

  /**
   * For {@code ptas}, {@code dp}, {@code local} and {@code patching}: the candidate edges of a
   * site.
   */
  public BackendOptions withCandidates(int count) {
    return with(Parameter.CANDIDATES, count);
  }

  /** For {@code ptas} and {@code dp}: the most sites in a cell that the DP solves in one piece. */
  public BackendOptions withWindow(int sites) {
    return with(Parameter.WINDOW, sites);
  }

  /**
   * For {@code ptas}, {@code local} and {@code patching}: kicks for every hundred sites. With 0,
   * only the DP improves on one descent.
   */
  public BackendOptions withKicks(int perHundredSites) {
    return with(Parameter.KICKS, perHundredSites);
  }

  /**
   * Pins any parameter.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public BackendOptions with(Parameter parameter, int value) {
    parameter.check(value);
    Map<Parameter, Integer> copy = new TreeMap<>(pinned);
    copy.put(parameter, value);
    return new BackendOptions(copy);
  }

  Map<Parameter, Integer> pinned() {
    return pinned;
  }

  boolean pins(Parameter parameter) {
    return pinned.containsKey(parameter);
  }

  int get(Parameter parameter, int otherwise) {
    return pinned.getOrDefault(parameter, otherwise);
  }
}
