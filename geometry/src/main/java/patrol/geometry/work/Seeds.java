package patrol.geometry.work;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.SplittableRandom;

/** Derives independent random streams from one seed. */
public final class Seeds {
  private Seeds() {}

  public static long derive(long seed, long stream) {
    return HashCommon.murmurHash3(HashCommon.murmurHash3(seed + 0x9E3779B97F4A7C15L) + stream);
  }

  public static SplittableRandom random(long seed, long stream) {
    return new SplittableRandom(derive(seed, stream));
  }
}
