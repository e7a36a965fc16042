package patrol.bench;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import patrol.cyclic.Options;
import patrol.cyclic.Patrol;
import patrol.cyclic.ProgressListener;
import patrol.cyclic.Tour;
import patrol.geometry.Sites;
import patrol.geometry.io.SiteReader;
import patrol.geometry.work.Execution;
import patrol.ptas.bound.Gap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "curves",
    description =
        "An SVG plot of the proved gap of a tour against time, in runs with a time limit.")
final class GapCurves implements Callable<Integer> {
  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73", "#9a4d7c");

  /** The plot's frame, in pixels. */
  private static final int LEFT = 70;

  private static final int RIGHT = 560;
  private static final int TOP = 20;
  private static final int BOTTOM = 300;

  /** The gaps at the top and the bottom. A proof of optimality is drawn at the bottom. */
  private static final double WIDEST = 0.02;

  private static final double NARROWEST = 1e-4;

  @Mixin Instances instances = new Instances();

  @Option(names = "--seconds", description = "Default 60.")
  int seconds = 60;

  @Override
  public Integer call() {
    System.out.println(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 680 350' font-family='sans-serif'"
            + " font-size='13'>\n<title>Proved gap against time</title>\n"
            + "<rect width='680' height='350' fill='white'/>");
    axes();
    List<String> names = instances.present(List.of("pr1002", "fl3795", "fnl4461", "usa13509"));
    for (int i = 0; i < names.size(); i++) {
      curve(names.get(i), COLOURS.get(i % COLOURS.size()));
    }
    System.out.println("</svg>");
    return 0;
  }

  private double x(double time) {
    return LEFT + (RIGHT - LEFT) * Math.min(1, time / seconds);
  }

  private static double y(double gap) {
    double shown = Math.max(NARROWEST, Math.min(WIDEST, gap));
    return TOP + (BOTTOM - TOP) * Math.log(WIDEST / shown) / Math.log(WIDEST / NARROWEST);
  }

  private void axes() {
    for (double gap : new double[] {1e-2, 3e-3, 1e-3, 3e-4, NARROWEST}) {
      System.out.printf(
          Locale.ROOT, "<path d='M%d %.1fH%d' stroke='#ddd'/>%n", LEFT, y(gap), RIGHT);
      text(LEFT - 8, y(gap) + 4, "end", "black", String.format(Locale.ROOT, "%.2f%%", 100 * gap));
    }
    for (int tick = 0; tick <= 6; tick++) {
      double time = seconds * tick / 6.0;
      text(x(time), BOTTOM + 20, "middle", "black", String.format(Locale.ROOT, "%.0f", time));
    }
    text(x(seconds / 2.0), BOTTOM + 40, "middle", "black", "seconds");
    text(LEFT - 8, TOP, "end", "black", "gap");
  }

  private static void text(double x, double y, String anchor, String colour, String words) {
    System.out.printf(
        Locale.ROOT,
        "<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s'>%s</text>%n",
        x,
        y,
        anchor,
        colour,
        words);
  }

  private void curve(String name, String colour) {
    Sites sites = SiteReader.read(instances.file(name));
    StringBuilder path = new StringBuilder();
    double began = Execution.now();
    ProgressListener pen =
        (length, bound) -> {
          if (bound > 0) {
            double x = x(Execution.now() - began);
            String form = path.isEmpty() ? "M%.0f %.0f" : "H%.0fV%.0f";
            String move = String.format(Locale.ROOT, form, x, y(length / bound - 1));
            path.append(path.toString().endsWith(move) ? "" : move);
          }
        };
    Tour tour =
        Patrol.tour(
            sites, Options.defaults().withTimeLimit(Duration.ofSeconds(seconds)).withProgress(pen));
    double gap = tour.certificate().orElseThrow().gap();
    double end = x(Execution.now() - began);
    System.out.printf(
        Locale.ROOT,
        "<path d='%sH%.0f' fill='none' stroke='%s' stroke-width='2'/>%n",
        path,
        end,
        colour);
    text(
        end + 6,
        y(gap) - 2,
        "start",
        colour,
        name
            + (gap <= Gap.NEGLIGIBLE
                ? " optimal"
                : String.format(Locale.ROOT, " %.2f%%", 100 * gap)));
  }
}
