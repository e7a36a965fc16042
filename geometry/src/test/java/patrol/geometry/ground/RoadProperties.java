package patrol.geometry.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import patrol.geometry.Sites;

/** Holds the distances along roads against Dijkstra's method on every vertex. */
class RoadProperties {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  /** Lines on a small grid share vertices, cross, repeat, close and stand still. */
  private static List<LineString> roads(Random random) {
    List<LineString> roads =
        new ArrayList<>(
            List.of(
                FACTORY.createLineString(
                    new Coordinate[] {new Coordinate(0, 0), new Coordinate(4, 4)})));
    for (int road = random.nextInt(10); road > 0; road--) {
      roads.add(
          FACTORY.createLineString(
              Stream.generate(() -> new Coordinate(random.nextInt(5), random.nextInt(5)))
                  .limit(2 + random.nextInt(4))
                  .toArray(Coordinate[]::new)));
    }
    return roads;
  }

  private static List<LineSegment> segments(Geometry lines) {
    return IntStream.range(0, lines.getNumGeometries())
        .mapToObj(at -> lines.getGeometryN(at).getCoordinates())
        .flatMap(
            line ->
                IntStream.range(1, line.length)
                    .mapToObj(at -> new LineSegment(line[at - 1], line[at])))
        .filter(segment -> segment.getLength() > 0)
        .toList();
  }

  private static Map<Coordinate, Double> dijkstra(List<LineSegment> segments, Coordinate source) {
    Map<Coordinate, Double> settled = new HashMap<>();
    PriorityQueue<Map.Entry<Coordinate, Double>> waiting =
        new PriorityQueue<>(Map.Entry.comparingByValue());
    for (waiting.add(Map.entry(source, 0.0)); !waiting.isEmpty(); ) {
      Map.Entry<Coordinate, Double> next = waiting.remove();
      if (settled.putIfAbsent(next.getKey(), next.getValue()) == null) {
        segments.stream()
            .filter(segment -> segment.p0.equals(next.getKey()) || segment.p1.equals(next.getKey()))
            .forEach(
                segment ->
                    waiting.add(
                        Map.entry(
                            segment.p0.equals(next.getKey()) ? segment.p1 : segment.p0,
                            next.getValue() + segment.getLength())));
      }
    }
    return settled;
  }

  private static double between(
      List<LineSegment> segments, Coordinate a, LineSegment ofA, Coordinate b, LineSegment ofB) {
    double best = ofA.equalsTopo(ofB) ? a.distance(b) : Double.POSITIVE_INFINITY;
    for (Coordinate start : List.of(ofA.p0, ofA.p1)) {
      Map<Coordinate, Double> reached = dijkstra(segments, start);
      for (Coordinate end : List.of(ofB.p0, ofB.p1)) {
        best =
            Math.min(
                best,
                a.distance(start)
                    + reached.getOrDefault(end, Double.POSITIVE_INFINITY)
                    + end.distance(b));
      }
    }
    return best;
  }

  @Property(tries = 200, seed = "23")
  void distancesAreThoseOfTheWholeNetwork(@ForAll long seed, @ForAll boolean joins) {
    Random random = new Random(seed);
    Geometry roads = FACTORY.buildGeometry(roads(random));
    Sites given = Sites.of(2, random.doubles(10, -1, 5).toArray());
    Ground ground = Ground.open().withThreads(1).withRoads(roads);
    Sites placed = (joins ? ground.withJoin(0) : ground).place(given);
    List<LineSegment> segments =
        segments(
            joins
                ? OverlayNG.overlay(roads, null, OverlayNG.UNION, new PrecisionModel(1e9))
                : roads);
    List<Coordinate> feet =
        IntStream.range(0, given.size())
            .mapToObj(site -> placed.path(site, site).get(0))
            .map(xy -> new Coordinate(xy[0], xy[1]))
            .toList();
    Function<Coordinate, List<LineSegment>> under =
        point -> segments.stream().filter(segment -> segment.distance(point) < 1e-8).toList();
    for (int a = 0; a < feet.size(); a++) {
      for (int b = 0; b < a; b++) {
        // Where roads lie on top of each other, a site may be on either.
        List<Double> choices = new ArrayList<>();
        for (LineSegment ofA : under.apply(feet.get(a))) {
          for (LineSegment ofB : under.apply(feet.get(b))) {
            choices.add(between(segments, feet.get(a), ofA, feet.get(b), ofB));
          }
        }
        double distance = placed.distance(a, b);
        assertThat(choices)
            .anySatisfy(choice -> assertThat(distance).isCloseTo(choice, within(1e-7)));
        LineString path =
            FACTORY.createLineString(
                placed.path(a, b).stream()
                    .map(xy -> new Coordinate(xy[0], xy[1]))
                    .toArray(Coordinate[]::new));
        assertThat(path.getLength()).isCloseTo(distance, within(1e-12));
        assertThat(segments(path))
            .allSatisfy(
                leg ->
                    assertThat(roads.distance(FACTORY.createPoint(leg.pointAlong(0.37))))
                        .isLessThan(1e-12));
      }
      Coordinate site = new Coordinate(given.coordinate(a, 0), given.coordinate(a, 1));
      Coordinate foot = feet.get(a);
      assertThat(under.apply(foot))
          .anySatisfy(
              own -> {
                Set<Coordinate> reached = dijkstra(segments, own.p0).keySet();
                assertThat(
                        segments.stream()
                            .filter(segment -> reached.contains(segment.p0))
                            .mapToDouble(segment -> segment.distance(site))
                            .min()
                            .orElseThrow())
                    .isCloseTo(site.distance(foot), within(1e-8));
              });
    }
  }

  /**
   * The checker of proofs allows a distance an error of 6e-13, which a plain sum of these edges
   * exceeds.
   */
  @Test
  void aPathOfManyEdgesKeepsItsPrecision() {
    int steps = 100_000;
    List<Geometry> ladder = new ArrayList<>();
    for (int at = 0; at < steps; at++) {
      Coordinate from = new Coordinate(at, at % 2);
      Coordinate to = new Coordinate(at + 1, (at + 1) % 2);
      ladder.add(
          FACTORY.createLineString(new Coordinate[] {to, from, new Coordinate(at + 0.5, 3), to}));
    }
    Sites ends =
        Ground.open()
            .withRoads(FACTORY.buildGeometry(ladder))
            .place(Sites.of(new double[][] {{0, 0}, {steps, 0}}));
    assertThat(ends.distance(0, 1)).isCloseTo(steps * Math.sqrt(2), within(1e-15 * steps));
  }
}
