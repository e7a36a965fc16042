package patrol.cli.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import patrol.cli.console.TextTable;
import patrol.cli.console.Units;
import patrol.cyclic.BackendReport;
import patrol.cyclic.loop.StepReport;
import patrol.ptas.dp.table.DpStatistics;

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
    TextTable table =
        new TextTable("step", "turns", "seconds", "result lowered by", "bound raised by");
    for (StepReport step : report.steps()) {
      String seconds = String.format(Locale.ROOT, "%.3f", step.seconds());
      table.add(
          step.name(),
          step.turns(),
          seconds,
          amount(step.gain(), step, units),
          amount(step.boundGain(), step, units));
    }
    return table.lines();
  }

  private static String amount(double gain, StepReport step, Units units) {
    return gain <= 0
        ? "-"
        : step.inRobots() ? Units.count((long) gain, "robot") : units.latency(gain);
  }

  private static List<String> levels(BackendReport report) {
    TextTable table =
        new TextTable("level", "joins", "mean table", "largest table", "pairs tried", "seconds");
    for (DpStatistics.Level level : report.levels()) {
      String seconds = String.format(Locale.ROOT, "%.4f", level.seconds());
      long mean = level.states() / level.joins();
      table.add(level.level(), level.joins(), mean, level.largestTable(), level.pairs(), seconds);
    }
    return table.lines();
  }
}
