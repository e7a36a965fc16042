package patrol.cli.draw;

import java.io.IOException;
import java.io.Writer;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import patrol.cli.console.Units;

/** The excess of portal tours against m on logarithmic axes, with a panel for each instance. */
public final class PortalChart {
  private static final double PANEL_HEIGHT = 340;
  private static final double LEFT = 56;
  private static final double RIGHT = 24;
  private static final double TOP = 30;
  private static final double BOTTOM = 50;

  /**
   * A smaller excess is drawn at this height, as the tour that it is measured over is no better
   * known.
   */
  private static final double LEAST_EXCESS = 5e-4;

  /** What stands for r where there is no limit. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** The excess at one setting, by the exact DP or as bounded by patching. */
  public record Point(boolean exact, int portals, int crossings, double excess) {}

  /** The points of one instance, in the order of m. */
  public record Panel(String title, List<Point> points) {}

  /** Places values between two pixels. */
  private record Axis(double least, double most, double from, double to) {
    double place(double value) {
      return from + (to - from) * Math.log(Math.max(least, value) / least) / Math.log(most / least);
    }
  }

  private final Svg svg = new Svg();
  private final double eps;
  private final List<Point> points;
  private final List<Integer> limits;

  private PortalChart(List<Panel> panels, double eps) {
    this.eps = eps;
    points = panels.stream().flatMap(panel -> panel.points.stream()).toList();
    limits = points.stream().map(Point::crossings).distinct().sorted().toList();
  }

  public static String label(int crossings) {
    return crossings == UNLIMITED ? "any r" : "r = " + crossings;
  }

  public static void write(List<Panel> panels, double eps, Writer out) throws IOException {
    PortalChart chart = new PortalChart(panels, eps);
    double top =
        chart.legend(
            chart.svg.caption(
                List.of(
                    "The excess of the portal tour over the best tour known",
                    "Medians over the shifts. A line is an upper bound, from patching. A labelled point is exact, from arora.")));
    int columns = panels.size() > 1 ? 2 : 1;
    for (int i = 0; i < panels.size(); i++) {
      double width = (double) Frame.WIDTH / columns;
      int row = i / columns;
      chart.draw(panels.get(i), width * (i % columns), top + PANEL_HEIGHT * row, width);
    }
    chart.svg.writeTo(out, top + PANEL_HEIGHT * Math.ceil(panels.size() / 2.0));
  }

  /** Returns where the legend ends. */
  private double legend(double top) {
    double y = top;
    for (int i = 0; i < limits.size(); i++) {
      double x = Frame.MARGIN + 95.0 * (i % 10);
      y += i % 10 == 0 ? 22 : 0;
      svg.line(Svg.colour(i), 2, Svg.dashes(i), x, y - 4, x + 22, y - 4);
      svg.text(x + 28, y, 13, Svg.INK, "start", label(limits.get(i)));
    }
    return y + 12;
  }

  private void draw(Panel panel, double left, double top, double width) {
    IntSummaryStatistics m = points.stream().mapToInt(Point::portals).summaryStatistics();
    DoubleSummaryStatistics excess =
        DoubleStream.concat(
                points.stream().mapToDouble(Point::excess),
                DoubleStream.of(eps).filter(value -> value > 0))
            .map(value -> Math.max(LEAST_EXCESS, value))
            .summaryStatistics();
    Axis x = new Axis(m.getMin() / 2.3, m.getMax() * 1.3, left + LEFT, left + width - RIGHT);
    Axis y =
        new Axis(
            excess.getMin() / 1.3, excess.getMax() * 1.3, top + PANEL_HEIGHT - BOTTOM, top + TOP);
    svg.text(x.from, y.to - 10, 14, Svg.INK, "start", panel.title);
    axes(x, y);
    for (int i = 0; i < limits.size(); i++) {
      int limit = limits.get(i);
      List<Point> own = panel.points.stream().filter(point -> point.crossings == limit).toList();
      double[] line =
          own.stream()
              .filter(point -> !point.exact)
              .flatMapToDouble(
                  point -> DoubleStream.of(x.place(point.portals), y.place(point.excess)))
              .toArray();
      svg.line(Svg.colour(i), 1.8, Svg.dashes(i), line);
      for (Point point : own) {
        double across = x.place(point.portals);
        double up = y.place(point.excess);
        String title =
            "m = %d, %s: %s".formatted(point.portals, label(limit), Units.percent(point.excess));
        svg.circle(
            across, up, point.exact ? 5 : 2.2, Svg.colour(i), point.exact ? Svg.INK : "", title);
        if (point.exact) {
          // The exact points of one m lie close, so their labels stand in a stack below them all.
          // Only the first of an r has room for its name.
          List<Point> stack =
              panel.points.stream()
                  .filter(other -> other.exact && other.portals == point.portals)
                  .toList();
          double lowest = stack.stream().mapToDouble(Point::excess).min().orElseThrow();
          boolean named =
              own.stream().noneMatch(other -> other.exact && other.portals < point.portals);
          svg.text(
              across + (named ? 0 : 4),
              y.place(lowest) + 17 + 12 * stack.indexOf(point),
              11,
              Svg.colour(i),
              "end",
              named
                  ? "exact, " + label(limit)
                  : String.format(Locale.ROOT, "%.1f%%", 100 * point.excess));
        }
      }
    }
  }

  private void axes(Axis x, Axis y) {
    for (double decade = 1e-4; decade < y.most; decade *= 10) {
      for (double tick : new double[] {decade, 2 * decade, 5 * decade}) {
        if (tick >= y.least && tick <= y.most) {
          svg.line("#e4e4e4", 1, x.from, y.place(tick), x.to, y.place(tick));
          svg.text(
              x.from - 6, y.place(tick) + 4, 12, Svg.GREY, "end", Units.number(100 * tick) + "%");
        }
      }
    }
    double last = Double.NEGATIVE_INFINITY;
    for (int portals : points.stream().mapToInt(Point::portals).distinct().sorted().toArray()) {
      if (x.place(portals) > last + 24) {
        last = x.place(portals);
        svg.text(last, y.from + 16, 12, Svg.GREY, "middle", "" + portals);
      }
    }
    svg.line(Svg.GREY, 1, x.from, y.to, x.from, y.from, x.to, y.from);
    svg.text((x.from + x.to) / 2, y.from + 34, 12, Svg.INK, "middle", "m, the portals on a cut");
    if (eps >= LEAST_EXCESS) {
      svg.line(Svg.INK, 1, "2 3", x.from, y.place(eps), x.to, y.place(eps));
      svg.text(x.from + 4, y.place(eps) + 13, 11, Svg.INK, "start", "eps = " + Units.number(eps));
    }
  }
}
