package patrol.cli.draw;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Fits points of the plane into a picture, with y upwards and one scale on both axes. */
final class Frame {
  static final int WIDTH = 1000;
  static final int MARGIN = 24;
  private static final int TALLEST = 800;
  private final Envelope box = new Envelope();
  private final double unitsPerPixel;

  Frame(Stream<double[]> points) {
    points.forEach(point -> box.expandToInclude(point[0], point[1]));
    unitsPerPixel =
        Math.max(box.getWidth() / (WIDTH - 2 * MARGIN), box.getHeight() / (TALLEST - 2 * MARGIN));
  }

  /** Returns 0 if all the points coincide. */
  double unitsPerPixel() {
    return unitsPerPixel;
  }

  double height() {
    return Math.max(120, 2 * MARGIN + pixels(box.getHeight()));
  }

  private double pixels(double units) {
    return unitsPerPixel == 0 ? 0 : units / unitsPerPixel;
  }

  /** Tells whether the box of some pixels comes within half a picture of this one. */
  boolean isNear(double[] xy) {
    Envelope around = new Envelope();
    for (int i = 0; i < xy.length; i += 2) {
      around.expandToInclude(xy[i], xy[i + 1]);
    }
    return around.intersects(
        new Envelope(-WIDTH / 2.0, 1.5 * WIDTH, -WIDTH / 2.0, height() + WIDTH / 2.0));
  }

  double[] place(double[] point) {
    return new double[] {
      WIDTH / 2.0 + pixels(point[0] - box.getMinX() - box.getWidth() / 2),
      height() / 2 - pixels(point[1] - box.getMinY() - box.getHeight() / 2)
    };
  }

  /** Returns the pixels of some points as pairs of x and y. */
  double[] place(List<double[]> points) {
    return points.stream()
        .map(this::place)
        .flatMapToDouble(Arrays::stream)
        .map(Svg::rounded)
        .toArray();
  }
}
