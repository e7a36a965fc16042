package patrol.geometry.ground;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.crs.Georeference;
import patrol.geometry.io.SiteFile;
import patrol.geometry.io.Symmetry;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.parsed.Shapes;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.work.Execution;

/**
 * Where robots can go: along roads, or anywhere in the plane but for obstacles. Sites that are
 * {@link #place(Sites) placed} on it have the lengths of the shortest paths as their distances, so
 * every solver, bound and check works on them. Immutable: each {@code with} method returns a copy.
 *
 * <p>A geometry's SRID is its EPSG code, and with 0 it is in the coordinates of the sites. For
 * sites on the globe, edges are great circles and lengths are metres.
 */
public final class Ground {
  /** The most sites, whose distances take 8n² bytes. */
  public static final int MAX_SITES = 15_000;

  /** The most vertices of roads. */
  public static final int MAX_ROAD_VERTICES = 5_000_000;

  /** The most vertices of obstacles and the allowed area. */
  public static final int MAX_CORNERS = 200_000;

  /** The most of the heap that the distances may take. */
  private static final double HEAP_SHARE = 0.8;

  private @Nullable Shapes roads;
  private @Nullable Shapes obstacles;
  private @Nullable Shapes within;
  private @Nullable Travel travel;
  private @Nullable Symmetry symmetry;
  private OptionalDouble join = OptionalDouble.empty();
  private OptionalDouble clearance = OptionalDouble.empty();
  private int threads = Runtime.getRuntime().availableProcessors();

  private Ground() {}

  /** Returns ground on which robots go straight. */
  public static Ground open() {
    return new Ground();
  }

  private Ground with(Consumer<Ground> change) {
    Ground copy = new Ground();
    copy.roads = roads;
    copy.obstacles = obstacles;
    copy.within = within;
    copy.travel = travel;
    copy.symmetry = symmetry;
    copy.join = join;
    copy.clearance = clearance;
    copy.threads = threads;
    change.accept(copy);
    return copy;
  }

  /**
   * Keeps robots to some lines, which meet where they share a vertex. Without {@link #withTravel}
   * all are two-way.
   */
  public Ground withRoads(Geometry lines) {
    return with(copy -> copy.roads = Shapes.of(lines, "the roads"));
  }

  /**
   * Keeps to the roads and directions that are open to a traveller, by the tags that {@code
   * SiteReader.readGeometry} found. Distances may then differ by direction. No site is served from
   * a tunnel or a motorway, and {@link #withJoin} leaves bridges and tunnels alone.
   */
  public Ground withTravel(Travel who) {
    return with(copy -> copy.travel = who);
  }

  /** Makes the distances along one-way roads symmetric. */
  public Ground withSymmetry(Symmetry choice) {
    return with(copy -> copy.symmetry = choice);
  }

  /**
   * * Also joins the roads where they cross, and where an end is within a distance of another road.
   */
  public Ground withJoin(double distance) {
    return with(copy -> copy.join = length("Ground.withJoin", distance));
  }

  /**
   * Takes polygons that robots may touch but not enter, valid or not, and lines that they may not
   * cross.
   */
  public Ground withObstacles(Geometry shapes) {
    return with(copy -> copy.obstacles = Shapes.of(shapes, "the obstacles"));
  }

  /** Takes the polygons that robots may not leave. */
  public Ground within(Geometry area) {
    return with(copy -> copy.within = Shapes.of(area, "the allowed area"));
  }

  /**
   * Keeps robots at least a distance from the obstacles, points among them, and the area's edge.
   */
  public Ground withClearance(double distance) {
    return with(copy -> copy.clearance = length("Ground.withClearance", distance));
  }

  /**
   * Sets the threads that find the shortest paths, from 1 to 1,024. The default is all processors.
   */
  public Ground withThreads(int count) {
    Numbers.checkRange("the value of Ground.withThreads", count, 1, Execution.MOST_THREADS);
    return with(copy -> copy.threads = count);
  }

  /**
   * Takes what was read from files.
   *
   * @hidden
   */
  @SuppressWarnings("exports")
  public Ground withFiles(
      @Nullable Shapes ofRoads, @Nullable Shapes ofObstacles, @Nullable Shapes ofArea) {
    return with(
        copy -> {
          copy.roads = ofRoads;
          copy.obstacles = ofObstacles;
          copy.within = ofArea;
        });
  }

  private static OptionalDouble length(String setting, double value) {
    if (!(value >= 0 && value <= 1e100)) {
      throw new InputException(
          "the value of " + setting + " is " + value + "; give a distance from 0 to 1e100");
    }
    return OptionalDouble.of(value);
  }

  /**
   * Puts sites on this ground. Each is served from the nearest point that robots can reach, at
   * which {@link Sites#path} starts. If the ground is in pieces, robots keep to the one with most
   * sites.
   *
   * @throws InputException if the sites are not in the plane or on the globe, the ground is nowhere
   *     near them or past the limits, or its parts mean nothing together
   */
  public Sites place(Sites sites) {
    ParsedFile file = new ParsedFile(sites, "", sites.isGeographic() ? "m" : "", List.of(), null);
    return place(new SiteFile(sites.isGeographic() ? file.placedBy(Georeference.WGS84) : file))
        .sites();
  }

  /**
   * Puts the sites of a file on this ground as {@link #place(Sites)} does, in the file's reference
   * system, and adds warnings of what was moved or left out.
   */
  public SiteFile place(SiteFile file) {
    checkParts();
    if (roads == null && obstacles == null && within == null) {
      return file;
    }
    checkSites(file.sites());
    try (Execution execution = Execution.start(threads, Double.POSITIVE_INFINITY, () -> false)) {
      GroundDistances distances = new GroundDistances(file.parsed(), execution);
      return new SiteFile(
          roads != null
              ? distances.alongRoads(roads, join, travel, symmetry)
              : distances.amongObstacles(obstacles, within, clearance.orElse(0)));
    }
  }

  private void checkParts() {
    boolean roams = obstacles != null || within != null;
    if (roads != null && roams) {
      throw new InputException(
          "robots either keep to roads or roam an area; use Ground.withRoads, or else Ground.withObstacles and Ground.within");
    }
    if (join.isPresent() && roads == null) {
      throw new InputException(
          "Ground.withJoin joins roads; use Ground.withRoads too, or leave it out");
    }
    if (travel != null && roads == null) {
      throw new InputException(
          "Ground.withTravel chooses among roads; use Ground.withRoads too, or leave it out");
    }
    if (clearance.isPresent() && !roams) {
      throw new InputException(
          "Ground.withClearance is kept from obstacles and the edge of an area; use Ground.withObstacles or Ground.within too, or leave it out");
    }
    int most = roams ? MAX_CORNERS : MAX_ROAD_VERTICES;
    List<Shapes> all = Stream.of(roads, obstacles, within).filter(Objects::nonNull).toList();
    long vertices = all.stream().mapToLong(shapes -> shapes.geometry().getNumPoints()).sum();
    if (vertices > most) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: the ground has %,d vertices, and the limit is %,d; clip or simplify it",
              all.get(0).name(),
              vertices,
              most));
    }
  }

  private void checkSites(Sites sites) {
    if (sites.dimension() != 2 || !sites.metric().isOpenGround()) {
      throw new InputException(
          "roads and obstacles need sites in the plane or on the globe, and these have "
              + (sites.dimension() > 2
                  ? sites.dimension() + " coordinates; name two with ReadOptions.withColumns"
                  : sites.dimension() == 1
                      ? "one coordinate; give two"
                      : "distances of their own; give coordinates, or leave the ground out"));
    }
    if (sites.size() > MAX_SITES) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "there are %,d sites, and the limit on roads or among obstacles is %,d; use fewer",
              sites.size(),
              MAX_SITES));
    }
    // Directed distances are solved beside a symmetric table.
    double bytes = (travel == null ? 8.0 : 16.0) * sites.size() * sites.size();
    if (bytes > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the distances between %,d sites take %,.0f MB, too much for this heap; allow more with the JVM option -Xmx3g",
              sites.size(),
              bytes / 1e6));
    }
  }
}
