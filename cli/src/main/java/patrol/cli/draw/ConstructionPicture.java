package patrol.cli.draw;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import patrol.cli.write.Explanation;
import patrol.verify.sweep.BagGraph;
import patrol.verify.sweep.Circuit;
import patrol.verify.sweep.Construction;
import patrol.verify.sweep.Interval;

/** The conversion to a cyclic schedule in four panels, with one row for each robot. */
public final class ConstructionPicture {
  private static final int ROW = 70;
  private static final int WINDOW_LEFT = 90;
  private static final int WINDOW_WIDTH = 230;
  private static final int BAGS = 400;
  private static final int SHORTCUTS = 620;
  private static final int PATROL = 830;
  private static final int SPAN = 110;
  private static final String BLUE = Svg.colour(0);
  private final Svg svg = new Svg();
  private final Construction construction;
  private final double top;

  private ConstructionPicture(Construction construction, List<String> caption) {
    this.construction = construction;
    top = svg.caption(caption) + 76;
  }

  public static void write(Construction construction, List<String> caption, Writer out)
      throws IOException {
    ConstructionPicture picture = new ConstructionPicture(construction, caption);
    picture.drawIntervals();
    picture.drawGraphs();
    double bottom = picture.top + (double) ROW * construction.intervals().size() - 20;
    picture.svg.text(
        Frame.MARGIN,
        bottom,
        12,
        Svg.GREY,
        "start",
        "A and B are the left and right ends of an interval. Black edges are routes, thick where"
            + " duplicated, and blue edges are shortcuts. Hollow bags are those of empty"
            + " intervals.");
    picture.svg.writeTo(out, bottom + 20);
  }

  private double rowOf(int end) {
    int robot = end / 2;
    return top + (double) ROW * robot;
  }

  private static double columnOf(int panel, int end) {
    return panel + (double) SPAN * (end % 2);
  }

  private void heading(double x, String text) {
    svg.text(x, top - 44, 15, Svg.INK, "middle", text);
  }

  private void drawIntervals() {
    heading(WINDOW_LEFT + WINDOW_WIDTH / 2.0, "Shrunken intervals");
    for (int robot = 0; robot < construction.intervals().size(); robot++) {
      Interval interval = construction.intervals().get(robot);
      double y = rowOf(2 * robot);
      double from = WINDOW_LEFT + WINDOW_WIDTH * interval.left() / construction.window();
      double to = WINDOW_LEFT + WINDOW_WIDTH * (1 - interval.right() / construction.window());
      svg.text(Frame.MARGIN, y + 4, 13, Svg.INK, "start", "robot " + robot);
      svg.line("#d0d0d0", 5, WINDOW_LEFT, y, WINDOW_LEFT + WINDOW_WIDTH, y);
      svg.text(
          WINDOW_LEFT + WINDOW_WIDTH / 2.0,
          y + 22,
          12,
          Svg.GREY,
          "middle",
          interval.isEmpty()
              ? "empty"
              : interval.sites().size() > 8
                  ? interval.sites().size() + " visits"
                  : "sites " + interval.sites());
      if (!interval.isEmpty()) {
        svg.line(Svg.INK, 5, from, y, to, y);
        svg.circle(from, y, 5, Svg.INK, "", "");
        svg.circle(to, y, 5, Svg.INK, "", "");
      }
    }
  }

  private void drawGraphs() {
    BagGraph bags = construction.bags();
    heading(BAGS + SPAN / 2.0, "Bag graph");
    heading(SHORTCUTS + SPAN / 2.0, "Shortcut graph");
    heading(PATROL + SPAN / 2.0, "Patrol graph");
    for (int end : bags.ends()) {
      arc(BAGS, end, bags.secondBag(end), Svg.GREY);
    }
    for (int bag = 0; bag < bags.bags(); bag++) {
      clique(SHORTCUTS, bags.contents(bag));
    }
    construction.groups().forEach(group -> clique(PATROL, group));
    for (Circuit circuit : construction.circuits()) {
      for (int robot : circuit.robots()) {
        svg.line(
            Svg.INK,
            circuit.walk().stream().filter(end -> end / 2 == robot).count() > 1 ? 5 : 1.6,
            PATROL,
            rowOf(2 * robot),
            PATROL + SPAN,
            rowOf(2 * robot));
      }
    }
    for (int bag = 0; bag < bags.bags(); bag++) {
      svg.circle(
          columnOf(BAGS, bag),
          rowOf(bag),
          7,
          bags.isOfEmptyInterval(bag) ? "#ffffff" : Svg.GREY,
          Svg.GREY,
          "");
      svg.text(
          columnOf(BAGS, bag),
          rowOf(bag) - 12,
          11,
          Svg.INK,
          "middle",
          bags.contents(bag).stream().map(Explanation::end).collect(Collectors.joining(" ")));
    }
    for (int end : bags.ends()) {
      for (int panel : new int[] {SHORTCUTS, PATROL}) {
        svg.circle(
            columnOf(panel, end), rowOf(end), 12, "#ffffff", Svg.INK, "site " + bags.site(end));
        svg.text(columnOf(panel, end), rowOf(end) + 4, 11, Svg.INK, "middle", Explanation.end(end));
      }
    }
  }

  private void clique(int panel, List<Integer> ends) {
    for (int a : ends) {
      for (int b : ends) {
        if (a < b) {
          arc(panel, a, b, BLUE);
        }
      }
    }
  }

  /** Bends each edge a little, so that parallel ones and those along a column stay apart. */
  private void arc(int panel, int from, int to, String colour) {
    double x = columnOf(panel, from);
    double y = rowOf(from);
    double dx = columnOf(panel, to) - x;
    double dy = rowOf(to) - y;
    double bend = 0.15 * (dx == 0 && from % 2 == 0 ? -1 : 1);
    svg.line(
        colour,
        1.6,
        IntStream.rangeClosed(0, 16)
            .mapToObj(step -> step / 16.0)
            .flatMapToDouble(
                t ->
                    DoubleStream.of(
                        x + t * dx + 4 * t * (1 - t) * bend * dy,
                        y + t * dy - 4 * t * (1 - t) * bend * dx))
            .toArray());
  }
}
