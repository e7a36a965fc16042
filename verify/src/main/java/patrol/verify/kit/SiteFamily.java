package patrol.verify.kit;

import patrol.geometry.RandomSites;
import patrol.geometry.Sites;
import patrol.geometry.generate.SmallSetFamily;

/**
 * Kinds of small test sets, among them the degenerate ones that break geometric code. One seed
 * gives one set.
 */
public enum SiteFamily {
  /** Uniform in the unit cube. */
  UNIFORM,
  /** In up to four clusters of different widths. */
  CLUSTERED,
  /** On a sloped line. */
  COLLINEAR,
  /** On a small integer lattice, with many equal distances. */
  GRID,
  /** Uniform, with about half the sites repeating others. */
  REPEATED,
  /** As {@link RandomSites#TOWNS}. */
  TOWNS,
  /** As {@link RandomSites#ROADS}. */
  ROADS,
  /** As {@link RandomSites#SPURS}. */
  SPURS,
  /** As {@link RandomSites#STRIP}. */
  STRIP;

  /** Generates a set. */
  public Sites generate(int count, int dimension, long seed) {
    return SmallSetFamily.valueOf(name()).generate(count, dimension, seed);
  }
}
