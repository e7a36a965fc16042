package patrol.geometry.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import patrol.geometry.InputException;
import patrol.geometry.ground.obstacles.FreeSpace;
import patrol.geometry.ground.obstacles.VisibilityGraph;
import patrol.geometry.ground.plane.LocalPlane;
import patrol.geometry.ground.plane.PlacementNotes;
import patrol.geometry.ground.plane.ShapeParts;
import patrol.geometry.ground.roads.AccessRules;
import patrol.geometry.ground.roads.Road;
import patrol.geometry.ground.roads.RoadComponents;
import patrol.geometry.ground.roads.RoadGraph;
import patrol.geometry.ground.roads.RoadMap;
import patrol.geometry.ground.ways.GroundGraph;
import patrol.geometry.ground.ways.ShortestPaths;
import patrol.geometry.io.Symmetry;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.parsed.Shapes;
import patrol.geometry.io.parsed.Tags;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.metric.Metric;
import patrol.geometry.metric.Network;
import patrol.geometry.metric.Terrain;
import patrol.geometry.work.Execution;
import patrol.geometry.work.Indices;
import patrol.geometry.work.Seeds;

/** Measures the sites of one file on some ground, and says what was done to them. */
final class GroundDistances {
  /** A site that is farther from its road, in metres, is more likely off the map than indoors. */
  private static final double FAR_METRES = 250;

  /** That distance where the unit is another, as a share of the roads' extent. */
  private static final double FAR_SHARE = 0.05;

  private final ParsedFile file;
  private final Execution execution;
  private final LocalPlane plane;
  private final PlacementNotes remarks;
  private final GroundProjection projection;
  private final List<Shapes> used = new ArrayList<>();

  /** Tells this ground from others: its shapes and settings, hashed one after another. */
  private long digest;

  GroundDistances(ParsedFile file, Execution execution) {
    this.file = file;
    this.execution = execution;
    plane = new LocalPlane(file.sites());
    remarks = new PlacementNotes(file, plane);
    projection = new GroundProjection(file, plane, remarks);
  }

  /** Keeps the parts of a file that suit its role, and warns of the others. */
  private Shapes use(
      Shapes shapes, String role, String wanted, Function<Geometry, @Nullable Geometry> suits) {
    ShapeParts parts = ShapeParts.of(shapes.geometry());
    List<Geometry> all = parts.shapes().toList();
    List<Geometry> kept = all.stream().map(suits).filter(Objects::nonNull).toList();
    if (kept.isEmpty()) {
      throw new InputException(shapes.name() + ": there are no " + wanted + "; give some");
    }
    if (kept.size() < all.size()) {
      remarks.warnings.add(
          Numbers.count(all.size() - kept.size(), "shape")
              + " of "
              + shapes.name()
              + (all.size() - kept.size() == 1 ? " is" : " are")
              + " left out, as only "
              + wanted
              + " count");
    }
    remarks.note(role + " from " + shapes.name() + " (" + shapes.description() + ")");
    Shapes chosen = shapes.with(kept);
    used.add(chosen);
    digest =
        Seeds.derive(
            Seeds.derive(digest, role.hashCode()), ShapeParts.of(chosen.geometry()).digest());
    return chosen;
  }

  ParsedFile alongRoads(
      Shapes given, OptionalDouble join, @Nullable Travel travel, @Nullable Symmetry symmetry) {
    Shapes all =
        use(
            given,
            "Roads",
            "lines",
            shape -> shape instanceof LineString && shape.getLength() > 0 ? shape : null);
    digest = Seeds.derive(digest, Double.doubleToLongBits(join.orElse(-1)));
    List<Road> roads = travel == null ? everyRoad(given, all) : openRoads(given, travel, symmetry);
    List<Coordinate[]> lines =
        projection
            .flatten(List.of(all.with(roads.stream().<Geometry>map(Road::line).toList())), false)
            .get(0)
            .lines();
    RoadMap map = new RoadMap(roads, lines);
    if (join.isPresent()) {
      map.join(join.getAsDouble(), travel != null);
    } else if (travel != null) {
      // A street may be listed once for each direction, and a site must be on both.
      map.split();
    }
    RoadComponents islands = new RoadComponents(map, projection.sites, plane);
    boolean oneWay = roads.stream().anyMatch(Road::isOneWay);
    islands.describe(
        remarks,
        travel == null || symmetry == Symmetry.MIN
            ? ", and one-way streets are taken as two-way"
            : !oneWay
                ? ""
                : ", and to one-way streets"
                    + (symmetry == null
                        ? ""
                        : ". A distance is the " + word(symmetry) + " of its two directions"));
    int[] served =
        projection.sites.stream()
            .mapToInt(site -> map.foot(islands.nearestSegment(site), site))
            .toArray();
    map.split();
    GroundGraph graph = new RoadGraph(map, served, plane).graph();
    double[] moves = moves(graph);
    int[] moved = Indices.where(moves.length, site -> moves[site] > 0);
    remarks.note(
        moved.length == 0
            ? "Every site is on a road"
            : "Sites were moved to a road by "
                + remarks.distance(Arrays.stream(moves).average().orElse(0))
                + " on average, and by up to "
                + remarks.farthest(moved, moves));
    remarks.unreachable(
        Arrays.stream(moved).filter(islands::strands).toArray(),
        moves,
        "nearest to an island of road, which Ground.withJoin may connect");
    double far =
        file.unit().equals("m")
            ? FAR_METRES
            : FAR_SHARE * new ShapeParts(List.of(), lines, List.of()).box().getDiameter();
    remarks.unreachable(
        Arrays.stream(moved).filter(site -> moves[site] > far && !islands.strands(site)).toArray(),
        moves,
        "far from any road");
    return measured(graph, oneWay ? symmetry : null, lines, List.of(), List.of());
  }

  private static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  private static List<LineString> lines(Shapes shapes) {
    return shapes.parts().stream()
        .filter(LineString.class::isInstance)
        .map(LineString.class::cast)
        .toList();
  }

  private List<Road> everyRoad(Shapes given, Shapes usable) {
    if (AccessRules.restrict(lines(given))) {
      remarks.warnings.add(
          given.name()
              + " has ways that are one-way, or closed to some, and all are used both ways; to heed its tags, use Ground.withTravel(CAR, BIKE or FOOT)");
    }
    return lines(usable).stream().map(Road::plain).toList();
  }

  private List<Road> openRoads(Shapes given, Travel travel, @Nullable Symmetry symmetry) {
    AccessRules rules =
        switch (travel) {
          case CAR -> AccessRules.CAR;
          case BIKE -> AccessRules.BIKE;
          case FOOT -> AccessRules.FOOT;
        };
    List<LineString> lines = lines(given);
    List<Road> open =
        rules.open(lines).stream()
            .map(road -> symmetry == Symmetry.MIN ? road.bothWays() : road)
            .toList();
    if (open.isEmpty()) {
      throw new InputException(
          given.name()
              + ": no way is open to "
              + word(travel)
              + " travel; check Ground.withTravel, or give more roads");
    }
    if (lines.stream().allMatch(line -> Tags.of(line).values().isEmpty())) {
      remarks.warnings.add(
          given.name()
              + " has no tags such as highway or oneway, so Ground.withTravel closes nothing");
    }
    remarks.note("Only the ways that are open to " + word(travel) + " travel count");
    digest = Seeds.derive(digest, open.stream().flatMapToLong(Road::digests).distinct().sum());
    digest = Seeds.derive(digest, symmetry == null ? 0 : word(symmetry).hashCode());
    return open;
  }

  ParsedFile amongObstacles(@Nullable Shapes obstacles, @Nullable Shapes within, double clearance) {
    if (obstacles != null) {
      use(
          ofFence(obstacles, false, within),
          "Obstacles",
          "polygons or lines (or points, with Ground.withClearance)",
          shape -> shape instanceof Point && clearance == 0 ? null : shape);
    }
    if (within != null) {
      use(
          ofFence(within, true, obstacles),
          "Allowed area",
          "polygons or closed lines",
          shape ->
              shape instanceof LineString line && line.isClosed() && line.getNumPoints() > 3
                  ? ShapeParts.FACTORY.createPolygon(line.getCoordinates())
                  : shape instanceof Polygon ? shape : null);
    }
    digest = Seeds.derive(digest, Double.doubleToLongBits(clearance));
    List<ShapeParts> flat = projection.flatten(used, true);
    Envelope box = projection.sitesBox();
    flat.forEach(parts -> box.expandToInclude(parts.box()));
    FreeSpace space =
        new FreeSpace(
            obstacles == null ? ShapeParts.NONE : flat.get(0),
            within == null ? ShapeParts.NONE : flat.get(flat.size() - 1),
            clearance * plane.stretch(box),
            box);
    if (space.isEmpty()) {
      throw new InputException(
          used.get(used.size() - 1).name()
              + ": no room is left for a robot; give a larger area, fewer obstacles or a smaller Ground.withClearance");
    }
    GroundGraph graph = new VisibilityGraph(space, projection.sites, plane, execution).graph();
    double[] moves = moves(graph);
    remarks.unreachable(
        Indices.where(moves.length, site -> moves[site] > 0), moves, "out of reach");
    return measured(
        graph,
        null,
        List.of(),
        Stream.concat(space.obstacles.lines().stream(), space.edge.stream()).toList(),
        space.obstacles.polygons());
  }

  /**
   * Keeps the zones of a geofence that suit a role, and says what a file has that is not heeded.
   *
   * @param other the file of the other role, if there is one
   */
  private Shapes ofFence(Shapes given, boolean inclusion, @Nullable Shapes other) {
    List<Geometry> parts = given.parts();
    long circles =
        parts.stream()
            .filter(part -> part instanceof Point && Tags.of(part).isSet("radius"))
            .count();
    if (circles > 0) {
      remarks.warnings.add(
          "the radius of %s in %s is not read; draw such a zone as a polygon, or give all one radius with Ground.withClearance"
              .formatted(Numbers.count(circles, "point"), given.name()));
    }
    List<Geometry> kept =
        parts.stream()
            .filter(
                part ->
                    !Tags.of(part).get("inclusion").equals(inclusion ? "fence-out" : "fence-in"))
            .toList();
    if (kept.size() < parts.size() && (other == null || !other.name().equals(given.name()))) {
      remarks.warnings.add(
          "the geofence of %s also has zones to stay %s, which are left out; give the file to %s too"
              .formatted(
                  given.name(),
                  inclusion ? "out of" : "in",
                  inclusion ? "Ground.withObstacles" : "Ground.within"));
    }
    return given.with(kept);
  }

  /** Returns how far each site is from its terminal. */
  private double[] moves(GroundGraph graph) {
    int sites = projection.sites.size();
    Metric both =
        plane.measure(
            Stream.concat(projection.sites.stream(), graph.terminals().stream()).toList());
    return Indices.tabulate(
        sites, site -> both.distance(site, sites + graph.terminalOfSite()[site]));
  }

  private ParsedFile measured(
      GroundGraph graph,
      @Nullable Symmetry symmetry,
      List<Coordinate[]> roads,
      List<Coordinate[]> fences,
      List<List<Coordinate[]>> blocks) {
    ShortestPaths table = new ShortestPaths(graph, plane);
    Terrain terrain =
        new Terrain(
            table,
            roads.stream().map(plane::restore).toList(),
            fences.stream().map(plane::restore).toList(),
            blocks.stream().map(rings -> rings.stream().map(plane::restore).toList()).toList(),
            digest,
            used.get(0).credit());
    double[][] distances = table.distances(execution);
    Metric metric =
        plane
            .measure(graph.terminals())
            .subset(graph.terminalOfSite())
            .over(
                terrain,
                symmetry == null
                    ? distances
                    : Network.bothWays(distances, symmetry == Symmetry.MAX),
                graph.terminalOfSite())
            .withDwell(file.sites()::dwell);
    return file.withSites(file.sites().measuredBy(metric))
        .withNotes(remarks.notes)
        .withWarnings(remarks.warnings);
  }
}
