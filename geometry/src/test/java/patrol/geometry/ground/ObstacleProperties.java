package patrol.geometry.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import patrol.geometry.Sites;

/**
 * Holds the distances among obstacles against a visibility graph of all vertices, built from JTS's
 * predicates.
 */
class ObstacleProperties {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final int SIDE = 10;
  private static final double DEGREES = 1e-4;

  /** On a small grid, shapes touch, overlap, line up and enclose each other all the time. */
  private static Coordinate corner(Random random, boolean grid) {
    return grid
        ? new Coordinate(random.nextInt(SIDE + 1), random.nextInt(SIDE + 1))
        : new Coordinate(SIDE * random.nextDouble(), SIDE * random.nextDouble());
  }

  private static Coordinate near(Coordinate point, Random random) {
    return new Coordinate(point.x + random.nextInt(7) - 3, point.y + random.nextInt(7) - 3);
  }

  private static Geometry shape(Random random, boolean grid) {
    Coordinate a = corner(random, grid);
    Geometry shape =
        switch (random.nextInt(6)) {
          case 0 ->
              FACTORY.createPolygon(new Coordinate[] {a, near(a, random), near(a, random), a});
          case 1 ->
              FACTORY.createPolygon(
                  new Coordinate[] {a, near(a, random), near(a, random), near(a, random), a});
          case 2 -> box(a.x, a.y, 4, 3).difference(box(a.x + 1, a.y + 1, 2, 1));
          default -> box(a.x, a.y, 1 + random.nextInt(3), 1 + random.nextInt(2));
        };
    // What has no area would be a fence.
    return GeometryFixer.fix(shape).getArea() > 1e-6 ? shape : box(a.x, a.y, 1, 1);
  }

  private static Geometry box(double x, double y, double width, double height) {
    return FACTORY.toGeometry(new Envelope(x, x + width, y, y + height));
  }

  private static Geometry all(List<Geometry> shapes) {
    return FACTORY.createGeometryCollection(shapes.toArray(Geometry[]::new));
  }

  private static Geometry grown(Geometry shape, double by) {
    return BufferOp.bufferOp(
        shape,
        by,
        new BufferParameters(1, BufferParameters.CAP_SQUARE, BufferParameters.JOIN_MITRE, 1000));
  }

  private static Sites sites(Random random, boolean grid) {
    return Sites.of(
        FACTORY.createMultiPointFromCoords(
            Stream.generate(() -> corner(random, grid)).limit(7).toArray(Coordinate[]::new)));
  }

  private static LineString line(List<double[]> path) {
    return FACTORY.createLineString(
        path.stream().map(point -> new Coordinate(point[0], point[1])).toArray(Coordinate[]::new));
  }

  /** {@code core} is what no segment may meet, and {@code outline} has the vertices to turn at. */
  private static void check(
      Sites given, Sites placed, Geometry outline, Geometry core, double tolerance) {
    int n = given.size();
    List<Coordinate> nodes = new ArrayList<>();
    IntStream.range(0, n).forEach(site -> nodes.add(line(placed.path(site, site)).getCoordinate()));
    Arrays.stream(outline.getCoordinates()).distinct().forEach(nodes::add);
    PreparedGeometry blocked = PreparedGeometryFactory.prepare(core);
    double[][] best = new double[nodes.size()][nodes.size()];
    for (int a = 0; a < best.length; a++) {
      for (int b = 0; b < a; b++) {
        Geometry segment = FACTORY.createLineString(new Coordinate[] {nodes.get(a), nodes.get(b)});
        best[a][b] =
            segment.getLength() > 0 && blocked.intersects(segment)
                ? Double.POSITIVE_INFINITY
                : segment.getLength();
        best[b][a] = best[a][b];
      }
    }
    for (int via = 0; via < best.length; via++) {
      for (double[] row : best) {
        for (int b = 0; b < best.length; b++) {
          row[b] = Math.min(row[b], row[via] + best[via][b]);
        }
      }
    }
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        LineString path = line(placed.path(a, b));
        assertThat(placed.distance(a, b))
            .isCloseTo(best[a][b], within(tolerance))
            .isCloseTo(path.getLength(), within(1e-12));
        for (int via = 0; via < n; via++) {
          assertThat(placed.distance(a, b))
              .isLessThanOrEqualTo(
                  (placed.distance(a, via) + placed.distance(via, b)) * (1 + 1e-14));
        }
      }
    }
  }

  @Property(tries = 250, seed = "23")
  void distancesAreTheShortestAndNoPathEntersAnObstacle(
      @ForAll long seed, @ForAll boolean grid, @ForAll boolean bounded) {
    Random random = new Random(seed);
    List<Geometry> shapes =
        Stream.generate(() -> shape(random, grid)).limit(1 + random.nextInt(9)).toList();
    Geometry yard = box(0, 0, SIDE, SIDE).difference(box(4, 6, 2, 4));
    Geometry world = box(-20, -20, 50, 50);
    Sites given = sites(random, grid);
    Ground ground = Ground.open().withThreads(1).withObstacles(all(shapes));
    Sites placed = (bounded ? ground.within(yard) : ground).place(given);
    List<Geometry> solid =
        Stream.concat(
                shapes.stream().map(GeometryFixer::fix),
                bounded ? Stream.of(grown(world, 1).difference(yard)) : Stream.empty())
            .toList();
    Geometry core =
        grown(
            OverlayNGRobust.union(solid.stream().map(shape -> shape.buffer(1e-8, 1)).toList()),
            -1e-6);
    check(given, placed, all(solid), core, 1e-9);
    Geometry free = world.difference(core);
    Geometry reach =
        IntStream.range(0, free.getNumGeometries())
            .mapToObj(free::getGeometryN)
            .filter(line(placed.path(0, 0)).getStartPoint()::intersects)
            .findFirst()
            .orElseThrow();
    for (int site = 0; site < given.size(); site++) {
      Point own = line(given.path(site, site)).getStartPoint();
      LineString path = line(placed.path(site, 0));
      assertThat(own.distance(path.getStartPoint())).isCloseTo(own.distance(reach), within(1e-4));
      assertThat(path.getLength() > 0 && core.intersects(path)).isFalse();
    }
  }

  @Property(tries = 120, seed = "24")
  void fencesAreThinWallsThatSealWhatTheyTouch(@ForAll long seed) {
    Random random = new Random(seed);
    List<Geometry> shapes =
        new ArrayList<>(List.of(box(random.nextInt(SIDE), random.nextInt(SIDE), 2, 2)));
    for (int fence = random.nextInt(6); fence >= 0; fence--) {
      Coordinate start = corner(random, true);
      Coordinate bend = near(start, random);
      shapes.add(FACTORY.createLineString(new Coordinate[] {start, bend, near(bend, random)}));
    }
    shapes.removeIf(shape -> shape.getLength() == 0);
    Sites given = sites(random, false);
    Sites placed = Ground.open().withThreads(1).withObstacles(all(shapes)).place(given);
    Function<Double, Geometry> thick =
        width ->
            OverlayNGRobust.union(
                shapes.stream()
                    .map(
                        shape ->
                            shape.getDimension() == 1
                                ? shape.buffer(width, 2)
                                : grown(shape, (width - 2e-6) / 5))
                    .toList());
    // A site that was moved onto a fence is on one side of it, which its coordinates do not tell.
    int[] unmoved =
        IntStream.range(0, given.size())
            .filter(
                site ->
                    Arrays.equals(given.path(site, site).get(0), placed.path(site, site).get(0)))
            .toArray();
    check(
        given.subset(unmoved), placed.subset(unmoved), thick.apply(2e-6), thick.apply(1e-6), 1e-4);
  }

  @Property(tries = 40, seed = "25")
  void theGlobeHasTheSameWaysAsThePlane(@ForAll long seed, @ForAll boolean atAntimeridian) {
    Random random = new Random(seed);
    Geometry shapes = all(Stream.generate(() -> shape(random, true)).limit(8).toList());
    Sites given = sites(random, false);
    Sites flat = Ground.open().withThreads(1).withObstacles(shapes).place(given);
    double longitude = atAntimeridian ? 180 - 5 * DEGREES : 7;
    // At 60 degrees north a degree of longitude is half as long.
    AffineTransformation toGlobe =
        AffineTransformation.scaleInstance(2 * DEGREES, DEGREES).translate(longitude, 60);
    Geometry points =
        toGlobe.transform(
            line(
                IntStream.range(0, given.size())
                    .mapToObj(site -> given.path(site, site).get(0))
                    .toList()));
    Sites round =
        Ground.open()
            .withThreads(1)
            .withObstacles(toGlobe.transform(shapes))
            .place(Sites.of(points).asGeographic());
    for (int a = 0; a < given.size(); a++) {
      for (int b = 0; b < a; b++) {
        assertThat(round.distance(a, b) / (111_195.08 * DEGREES))
            .isCloseTo(flat.distance(a, b), within(0.01));
      }
    }
  }

  @Property(tries = 25, seed = "26")
  void pathsKeepTheirClearanceAndLittleMore(@ForAll long seed) {
    Random random = new Random(seed);
    Geometry shapes =
        all(Stream.generate(() -> GeometryFixer.fix(shape(random, true))).limit(5).toList());
    Sites given = sites(random, false);
    Sites placed =
        Ground.open().withThreads(1).withObstacles(shapes).withClearance(0.3).place(given);
    for (int site = 1; site < given.size(); site++) {
      LineString path = line(placed.path(0, site));
      assertThat(shapes.distance(path)).isBetween(0.3, path.getNumPoints() > 2 ? 0.3003 : 100);
    }
  }
}
