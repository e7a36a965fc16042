package patrol.ptas.dp;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Hash maps by size, so that clearing one for a small join does not cost what a large join needed.
 */
final class MapPool {
  private static final int MOST_BITS = 12;
  private final @Nullable Long2IntOpenHashMap[] maps = new Long2IntOpenHashMap[MOST_BITS + 1];

  /** Returns an empty map that gives -1 for an absent key. */
  Long2IntOpenHashMap take(long expected) {
    int bits = Math.min(MOST_BITS, 64 - Long.numberOfLeadingZeros(expected));
    Long2IntOpenHashMap map = maps[bits];
    if (map == null) {
      map = new Long2IntOpenHashMap(1 << bits, 0.5f);
      map.defaultReturnValue(-1);
      maps[bits] = map;
    }
    map.clear();
    return map;
  }
}
