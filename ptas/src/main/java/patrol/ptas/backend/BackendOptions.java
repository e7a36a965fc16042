package patrol.ptas.backend;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import patrol.geometry.InputException;
import patrol.geometry.Sites;

/**
 * Parameters of the built-in backends. One that is set is pinned, and the others grow until the
 * wanted gap is proved. Immutable: each {@code with} method returns a copy.
 */
public final class BackendOptions {
  private final Map<String, Integer> pinned;

  private BackendOptions(Map<String, Integer> pinned) {
    this.pinned = pinned;
  }

  /** Pins nothing. */
  public static BackendOptions defaults() {
    return new BackendOptions(Map.of());
  }

  /** For {@code arora}: m, the portals along each axis of a cut. */
  public BackendOptions withPortals(int m) {
    return with("portals", m, 1, 10_000);
  }

  /**
   * For {@code arora}: r, how often a tour may cross a cell's boundary. Crossings come in pairs, so
   * an odd r acts as r-1.
   */
  public BackendOptions withCrossings(int r) {
    return with("crossings", r, 2, 10_000);
  }

  /** For {@code arora} and {@code ptas}: the number of random shifts of the dissection. */
  public BackendOptions withShifts(int shifts) {
    return with("shifts", shifts, 1, 1_000_000);
  }

  /** For {@code ptas}: the cap on a table. {@link Integer#MAX_VALUE} turns all pruning off. */
  public BackendOptions withStates(int cap) {
    return with("states", cap, 1, Integer.MAX_VALUE);
  }

  /** For {@code ptas} and {@code local}: the candidate edges of a site. */
  public BackendOptions withCandidates(int count) {
    return with("candidates", count, 1, 100);
  }

  /** For {@code ptas}: the most sites in a cell that the DP solves in one piece. */
  public BackendOptions withWindow(int sites) {
    return with("window", sites, 4, Sites.MAX_SITES);
  }

  /**
   * For {@code ptas} and {@code local}: kicks for every hundred sites. With 0, only the DP improves
   * on one descent.
   */
  public BackendOptions withKicks(int perHundredSites) {
    return with("kicks", perHundredSites, 0, 10_000_000);
  }

  private BackendOptions with(String name, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InputException("--" + name + " is " + value + "; use " + least + " to " + most);
    }
    Map<String, Integer> copy = new TreeMap<>(pinned);
    copy.put(name, value);
    return new BackendOptions(copy);
  }

  Set<String> pinned() {
    return pinned.keySet();
  }

  boolean pins(String name) {
    return pinned.containsKey(name);
  }

  int get(String name, int otherwise) {
    return pinned.getOrDefault(name, otherwise);
  }
}
