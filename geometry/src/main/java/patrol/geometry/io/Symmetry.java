package patrol.geometry.io;

/** Which of a pair's two shortest paths, there and back, is its distance. */
public enum Symmetry {
  /** The longer, so that every stated latency can be kept in either direction. */
  MAX,
  /** Their mean. */
  MEAN,
  /** The shorter: each edge may be taken either way at its lesser cost. */
  MIN
}
