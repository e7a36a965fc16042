package patrol.cli.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import patrol.cli.console.TextTable;
import patrol.cli.console.Units;
import patrol.cyclic.BackendReport;
import patrol.cyclic.loop.StepReport;

/** The tables of {@code --stats}. */
public final class Statistics {
  private Statistics() {}

  public static List<String> lines(BackendReport report, Units units) {
    List<String> lines = new ArrayList<>(List.of(""));
    lines.addAll(steps(report, units));
    if (!report.levels().isEmpty()) {
      lines.add("");
      lines.addAll(levels(report));
    }
    return lines;
  }

  private static List<String> steps(BackendReport report, Units units) {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(List.of("step", "turns", "seconds", "result lowered by", "bound raised by")));
    for (StepReport step : report.steps()) {
      rows.add(
          List.of(
              step.name(),
              "" + step.turns(),
              String.format(Locale.ROOT, "%.3f", step.seconds()),
              amount(step.gain(), step, units),
              amount(step.boundGain(), step, units)));
    }
    return TextTable.lines(rows);
  }

  private static String amount(double gain, StepReport step, Units units) {
    return gain <= 0
        ? "-"
        : step.inRobots() ? Units.count((long) gain, "robot") : units.latency(gain);
  }

  private static List<String> levels(BackendReport report) {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                List.of(
                    "level", "joins", "mean table", "largest table", "pairs tried", "seconds")));
    report
        .levels()
        .forEach(
            level ->
                rows.add(
                    List.of(
                        "" + level.level(),
                        "" + level.joins(),
                        "" + level.states() / level.joins(),
                        "" + level.largestTable(),
                        "" + level.pairs(),
                        String.format(Locale.ROOT, "%.4f", level.seconds()))));
    return TextTable.lines(rows);
  }
}
