package patrol.cli.flags;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import patrol.cli.store.TimetableSheet;
import patrol.geometry.io.text.Source;
import picocli.CommandLine.Option;

/** What a timetable file may leave open. */
public final class TimetableFlags {
  @Option(
      names = "--period",
      paramLabel = "T",
      description = "The time after which a timetable repeats, unless it has a period column.")
  @Nullable String period;

  @Option(
      names = "--speed",
      paramLabel = "V",
      description = "The robots' top speed (default: the file's, or 1).")
  @Nullable Double speed;

  @Option(
      names = {"-k", "--robots"},
      paramLabel = "K",
      description = "How many robots there are (default: as many as the file has).")
  @Nullable Integer robots;

  public OptionalDouble speed() {
    return Amounts.positive("--speed", speed);
  }

  /** Reads a timetable as far as can be done without its sites. */
  public TimetableSheet open(Source source, InputFlags input) {
    return new TimetableSheet(
        source, Amounts.seconds("--period", period), speed(), input.decimalMark());
  }

  public int robotsOr(int stated) {
    return robots == null ? stated : robots;
  }
}
