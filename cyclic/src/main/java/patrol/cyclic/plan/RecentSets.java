package patrol.cyclic.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A least-recently-used cache whose keys are sets of sites, and whose capacity counts their sites.
 * One thread at a time may use it.
 */
public final class RecentSets<T> {
  private final long mostSites;
  private final Map<IntList, T> known = new LinkedHashMap<>(16, 0.75f, true);
  private long kept;

  public RecentSets(long mostSites) {
    this.mostSites = mostSites;
  }

  /** Returns the entry of a set in ascending order, and makes it if there is none. */
  public T get(int[] sites, Supplier<T> maker) {
    for (var oldest = known.keySet().iterator(); kept > mostSites; oldest.remove()) {
      kept -= oldest.next().size();
    }
    return known.computeIfAbsent(
        IntArrayList.wrap(sites),
        key -> {
          kept += sites.length;
          return maker.get();
        });
  }
}
