package patrol.geometry.ground.roads;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.locationtech.jts.geom.LineString;
import patrol.geometry.ground.plane.ShapeParts;
import patrol.geometry.work.Seeds;

/**
 * A line that robots may follow.
 *
 * @param nodes the id of each vertex, if lines meet by those and not by their places
 * @param flags some of those below
 */
public record Road(LineString line, long[] nodes, int flags) {
  /** It may be travelled from its first vertex to its last. */
  public static final int FORWARDS = 1;

  /** It may be travelled from its last vertex to its first. */
  public static final int BACKWARDS = 2;

  /** A site may be served from it. */
  public static final int SERVES = 4;

  /** It is neither above nor below the roads that it crosses. */
  public static final int AT_GRADE = 8;

  /** Its first vertex is a barrier. */
  static final int BARRED_START = 16;

  /** Its last vertex is a barrier. */
  static final int BARRED_END = 32;

  static final int BOTH_WAYS = FORWARDS | BACKWARDS;

  /** The flags of a line of which nothing is known. */
  static final int PLAIN = BOTH_WAYS | SERVES | AT_GRADE;

  public static Road plain(LineString line) {
    return new Road(line, new long[0], PLAIN);
  }

  public boolean isOneWay() {
    return (flags & BOTH_WAYS) != BOTH_WAYS;
  }

  public Road bothWays() {
    return new Road(line, nodes, flags | BOTH_WAYS);
  }

  /** Returns the flags of the same road when it is listed from its other end. */
  static int turned(int flags) {
    return (flags & ~BOTH_WAYS) | (flags & FORWARDS) << 1 | (flags & BACKWARDS) >> 1;
  }

  /** Returns a digest of its rules, which no order of the lines, and no split of one, changes. */
  public LongStream digests() {
    return IntStream.range(1, line.getNumPoints())
        .mapToLong(
            at -> {
              long from = ShapeParts.hash(line.getCoordinateN(at - 1));
              long to = ShapeParts.hash(line.getCoordinateN(at));
              return Seeds.derive(from + to, (from < to ? flags : turned(flags)) & PLAIN);
            });
  }
}
