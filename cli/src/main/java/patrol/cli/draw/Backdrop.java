package patrol.cli.draw;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import patrol.cli.store.Polyline;
import patrol.cli.store.Track;
import patrol.cli.write.Plan;
import patrol.cyclic.Cycle;
import patrol.geometry.Sites;
import patrol.geometry.metric.Sphere;
import patrol.geometry.metric.Terrain;

/**
 * What lies under the cycles, in pixels: real ground, or the unused edges of a graph.
 *
 * @param blocks the obstacles, each as its rings
 * @param tethers from each site to the point that it is served from
 */
record Backdrop(
    List<double[]> lines,
    List<double[]> fences,
    List<List<double[]>> blocks,
    List<double[]> tethers,
    String credit) {
  /** A denser graph is a matrix, whose edges would only grey the picture. */
  private static final int MOST_EDGES_PER_SITE = 6;

  /** Takes the way to bring a point onto the page. Ground far outside the frame is left out. */
  static Backdrop of(Sites sites, UnaryOperator<double[]> flatten, Frame frame) {
    Function<List<double[]>, double[]> pixels =
        line ->
            frame.place(
                (sites.isGeographic() ? Sphere.densified(line) : line)
                    .stream().map(flatten).toList());
    if (sites.metric().terrain().isEmpty()) {
      return new Backdrop(List.of(), List.of(), List.of(), List.of(), "");
    }
    Terrain terrain = sites.metric().terrain().get();
    IntFunction<double[]> tether =
        site -> pixels.apply(List.of(Polyline.point(sites, site), sites.path(site, site).get(0)));
    return new Backdrop(
        terrain.roads().stream().map(pixels).filter(frame::isNear).toList(),
        terrain.fences().stream().map(pixels).filter(frame::isNear).toList(),
        terrain.blocks().stream()
            .map(rings -> rings.stream().map(pixels).toList())
            .filter(rings -> frame.isNear(rings.get(0)))
            .toList(),
        IntStream.range(0, sites.size())
            .mapToObj(tether)
            .filter(xy -> xy[0] != xy[2] || xy[1] != xy[3])
            .toList(),
        terrain.credit());
  }

  /** Takes the pixels of some sites of a graph. */
  static Backdrop ofUnusedEdges(Plan plan, Function<int[], double[]> pixels) {
    Sites sites = plan.sites();
    List<int[]> edges = sites.edges(MOST_EDGES_PER_SITE * sites.size());
    Set<List<Integer>> used = new HashSet<>();
    for (Cycle cycle : edges.isEmpty() ? List.<Cycle>of() : plan.cycles()) {
      int[] way = Track.of(sites, cycle).sites();
      for (int i = 1; i < way.length; i++) {
        used.add(List.of(Math.min(way[i - 1], way[i]), Math.max(way[i - 1], way[i])));
      }
    }
    return new Backdrop(
        edges.stream()
            .filter(edge -> !used.contains(List.of(edge[0], edge[1])))
            .map(pixels)
            .toList(),
        List.of(),
        List.of(),
        List.of(),
        "");
  }

  void draw(Svg svg) {
    blocks.forEach(rings -> svg.paths("#e4e0d8", "#c4beb2", 0.5, rings));
    svg.paths("none", "#bdbdbd", 0.8, lines);
    svg.paths("none", "#6b6257", 1.3, fences);
    svg.paths("none", Svg.GREY, 0.7, tethers);
  }

  /** Marks where the sites that were visibly moved are served. */
  void markServed(Svg svg, double radius) {
    List<double[]> moved =
        tethers.stream()
            .filter(
                xy -> Math.hypot(xy[0] - xy[xy.length - 2], xy[1] - xy[xy.length - 1]) > 2 * radius)
            .toList();
    moved.forEach(
        xy -> svg.circle(xy[xy.length - 2], xy[xy.length - 1], radius, "#ffffff", Svg.INK, ""));
  }
}
