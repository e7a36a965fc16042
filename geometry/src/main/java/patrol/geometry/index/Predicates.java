package patrol.geometry.index;

import java.math.BigDecimal;
import org.locationtech.jts.geom.Coordinate;

/**
 * Exact orientation and in-circle tests: in doubles where the error bound allows, else in decimals.
 * The bounds are Shewchuk's (1997).
 */
final class Predicates {

  /** Above Shewchuk's bounds for both tests. A smaller determinant is computed exactly. */
  private static final double RELATIVE_ERROR = 1e-14;

  /** A determinant below this may have lost digits to underflow, and is computed exactly. */
  private static final double UNDERFLOW = 1e-290;

  private Predicates() {}

  static boolean turnsLeft(Coordinate a, Coordinate b, Coordinate c) {
    double first = (a.x - c.x) * (b.y - c.y);
    double second = (a.y - c.y) * (b.x - c.x);
    if (Math.abs(first - second)
        > RELATIVE_ERROR * (Math.abs(first) + Math.abs(second)) + UNDERFLOW) {
      return first > second;
    }
    return cross(a, b, c).signum() > 0;
  }

  /** Tells whether p lies strictly inside the circle through a, b and c, which turn left. */
  static boolean isInCircle(Coordinate a, Coordinate b, Coordinate c, Coordinate p) {
    double ax = a.x - p.x;
    double ay = a.y - p.y;
    double bx = b.x - p.x;
    double by = b.y - p.y;
    double cx = c.x - p.x;
    double cy = c.y - p.y;
    double aa = ax * ax + ay * ay;
    double bb = bx * bx + by * by;
    double cc = cx * cx + cy * cy;
    double value = aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx);
    double size =
        aa * (Math.abs(bx * cy) + Math.abs(by * cx))
            + bb * (Math.abs(cx * ay) + Math.abs(cy * ax))
            + cc * (Math.abs(ax * by) + Math.abs(ay * bx));
    if (Math.abs(value) > RELATIVE_ERROR * size + UNDERFLOW) {
      return value > 0;
    }
    return square(a, p)
            .multiply(cross(b, c, p))
            .add(square(b, p).multiply(cross(c, a, p)))
            .add(square(c, p).multiply(cross(a, b, p)))
            .signum()
        > 0;
  }

  private static BigDecimal cross(Coordinate a, Coordinate b, Coordinate origin) {
    return minus(a.x, origin.x)
        .multiply(minus(b.y, origin.y))
        .subtract(minus(a.y, origin.y).multiply(minus(b.x, origin.x)));
  }

  private static BigDecimal square(Coordinate a, Coordinate origin) {
    return minus(a.x, origin.x).pow(2).add(minus(a.y, origin.y).pow(2));
  }

  private static BigDecimal minus(double a, double b) {
    return new BigDecimal(a).subtract(new BigDecimal(b));
  }
}
