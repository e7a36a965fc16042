package patrol.cli.draw;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import patrol.cli.write.Plan;

/** A plan as an SVG map, with its robots at their starts, a scale and a legend. */
public final class MapPicture {

  /** With more sites, their dots would hide the lines. */
  private static final int MOST_DOTS = 10_000;

  /** With more robots, their numbers would overlap. */
  private static final int MOST_NUMBERED_ROBOTS = 60;

  /** The radius of the rings of many robots, as a share of their spacing. */
  private static final double RING_SHARE = 0.14;

  /** Rings of a smaller radius, in pixels, would only blur the lines, and are left out. */
  private static final double LEAST_RING = 1;

  /** The greatest radius of such a ring, in pixels. */
  private static final double MOST_RING = 4;

  /** The columns of the legend. */
  private static final int COLUMNS = 3;

  private MapPicture() {}

  public static void write(Plan plan, Writer out) throws IOException {
    Scene scene = Scene.of(plan);
    Svg svg = new Svg();
    double y = drawPanel(plan, scene, svg, svg.caption(plan.caption()));
    Optional<Scene> detail = scene.detail(plan);
    if (detail.isPresent()) {
      svg.line(Svg.GREY, 0.6, Frame.MARGIN, y + 14, Frame.WIDTH - Frame.MARGIN, y + 14);
      svg.text(Frame.MARGIN, y + 36, 14, Svg.INK, "start", "Detail of the densest part");
      y = drawPanel(plan, detail.get(), svg, y + 44);
    }
    svg.text(
        Frame.WIDTH - Frame.MARGIN,
        y,
        12,
        Svg.GREY,
        "end",
        ((ringRadius(scene) > 0
                    ? "Rings are robots at their starts. "
                    : "The robots are too close to draw. ")
                + (plan.weights().exists() ? "Larger dots weigh more. " : "")
                + scene.note())
            .strip());
    int entries = Math.min(Colouring.MOST_DISTINCT, plan.cycles().size());
    int[] listed = Colouring.prominence(plan.cycles());
    for (int number = 0; number < entries; number++) {
      Colouring.Pen pen = scene.loops().get(listed[number]).pen();
      int x = Frame.MARGIN + 322 * (number % COLUMNS);
      int row = number / COLUMNS;
      svg.line(pen.colour(), 3, pen.dashes(), x, y + 24 + 20 * row, x + 24, y + 24 + 20 * row);
      svg.text(
          x + 30,
          y + 28 + 20 * row,
          12,
          Svg.INK,
          "start",
          number == entries - 1 && entries < plan.cycles().size()
              ? "and " + (plan.cycles().size() - number) + " more cycles"
              : plan.label(listed[number]));
    }
    svg.writeTo(out, y + 28 + 20 * Math.ceil((double) entries / COLUMNS));
  }

  private static void drawCycles(Plan plan, Scene scene, Svg svg) {
    List<String> names = plan.sites().names();
    double[] values = plan.weights().values();
    double heaviest =
        Arrays.stream(values).filter(Double::isFinite).reduce(Double.MIN_NORMAL, Math::max);
    for (int number = 0; number < scene.loops().size(); number++) {
      Scene.DrawnCycle loop = scene.loops().get(number);
      svg.line(loop.pen().colour(), scene.lineWidth(), loop.pen().dashes(), loop.way());
      int[] tour = plan.cycles().get(number).sites();
      for (int i :
          plan.sites().size() <= MOST_DOTS
              ? plan.firstStops(plan.cycles().get(number))
              : new int[0]) {
        svg.circle(
            loop.sites()[2 * i],
            loop.sites()[2 * i + 1],
            1.7
                * scene.lineWidth()
                * (values.length == 0
                    ? 1
                    : 0.7 + 1.3 * Math.sqrt(Math.min(1, values[tour[i]] / heaviest))),
            loop.pen().colour(),
            "",
            names.isEmpty() ? "" : names.get(tour[i]));
      }
    }
  }

  /** Returns 0 if rings would hide what is under them. */
  private static double ringRadius(Scene scene) {
    if (scene.fleet() <= MOST_NUMBERED_ROBOTS) {
      return 8.5;
    }
    double radius = Math.min(MOST_RING, RING_SHARE * scene.robotSpacing());
    return radius < LEAST_RING ? 0 : Math.max(radius, 2.8 * scene.lineWidth());
  }

  /** Many robots are hollow rings, drawn before the sites so as to hide none. */
  private static void drawRobots(Scene scene, Svg svg, boolean numbered) {
    double radius = ringRadius(scene);
    for (int number = 0, robot = 0; number < scene.loops().size(); number++) {
      double[] xy = scene.loops().get(number).robots();
      for (int i = 0; i < xy.length; i += 2, robot++) {
        svg.circle(
            xy[i],
            xy[i + 1],
            radius,
            numbered ? "#ffffff" : "none",
            numbered ? scene.loops().get(number).pen().colour() : Svg.GREY,
            "robot " + robot);
        if (numbered) {
          svg.text(xy[i], xy[i + 1] + 3.6, 10, Svg.INK, "middle", Integer.toString(robot));
        }
      }
    }
  }

  /** Draws a map and its scale, and returns the baseline of the scale. */
  private static double drawPanel(Plan plan, Scene scene, Svg svg, double top) {
    svg.openViewport(top, scene.frame().height());
    scene.graticule().forEach(line -> svg.line("#e2e2e2", 0.7, line));
    scene.backdrop().draw(svg);
    boolean numbered = scene.fleet() <= MOST_NUMBERED_ROBOTS;
    if (!numbered && ringRadius(scene) > 0) {
      drawRobots(scene, svg, false);
    }
    drawCycles(plan, scene, svg);
    if (numbered) {
      drawRobots(scene, svg, true);
    }
    svg.closeViewport();
    double y = top + scene.frame().height() + 22;
    if (!scene.backdrop().credit().isEmpty()) {
      svg.text(Frame.WIDTH - Frame.MARGIN, y - 16, 12, Svg.GREY, "end", scene.backdrop().credit());
    }
    if (scene.distancePerPixel() > 1e-300) {
      double most = 160 * scene.distancePerPixel();
      double power = Math.pow(10, Math.floor(Math.log10(most)));
      double length = power * (most >= 5 * power ? 5 : most >= 2 * power ? 2 : 1);
      double end = Frame.MARGIN + length / scene.distancePerPixel();
      svg.line(Svg.INK, 1.2, Frame.MARGIN, y - 9, Frame.MARGIN, y - 3, end, y - 3, end, y - 9);
      svg.text(end + 8, y, 13, Svg.INK, "start", plan.units().distance(length));
    }
    return y;
  }
}
