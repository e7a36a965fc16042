package patrol.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patrol.cli.console.Units;
import patrol.geometry.io.unit.Amount;

/** Times, rates and weights as people type them, in cells and in flags. */
class ValuesTest {
  private static final Path FILES = Run.ROOT.resolve("cli/src/test/resources/values");

  @TempDir Path directory;

  /**
   * A row allows the value, or a warning or refusal with the message; an empty cell rules that way
   * out.
   */
  @ParameterizedTest
  @CsvFileSource(resources = "/values/expected.csv", numLinesToSkip = 1)
  void givesTheValueOrSaysWhyNot(String line, String field, Double value, String message) {
    Object[] words =
        Pattern.compile("'([^']*)'|\\S+")
            .matcher(line)
            .results()
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .map(word -> Files.exists(FILES.resolve(word)) ? FILES.resolve(word) : word)
            .toArray();
    Run run = Run.of("? ".repeat(words.length) + "--format json", words);
    if (value == null) {
      assertThat(run.err()).contains(message);
    } else if (message == null || !run.err().contains(message)) {
      assertThat(run.number(field)).isCloseTo(value, withinPercentage(0.01));
    }
  }

  /**
   * The two sites are 300 apart, and the second value is the same as the first unless there are
   * two.
   */
  private static Run solve(String flags, String heading, String cells) {
    String[] two = (cells + "|" + cells).split("\\|", -1);
    return Run.withInput(
        "x,y,\"%s\"\n0,0,\"%s\"\n300,0,\"%s\"\n".formatted(heading, two[0], two[1]),
        "solve - " + flags + " ?",
        heading);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "--speed 1 --limits;revisit hours;0.5|2;Limits of 30 min 0 s to 2 h 0 min ('revisit hours', read in hours)",
        "--speed 1 --limits;limit;1200;('limit', read in seconds)",
        "--limits;limit;1200|none;Limits of 1200 to 1200 ('limit', read as a distance)",
        "--limits;limit (m);1200;read in metres",
        "--speed 2 --limits;limit;1200 metres;Limits of 10 min 0 s",
        "--speed 1 --limits;visits per day;24|0;Limits of 1 h 0 min to 1 h 0 min ('visits per day', read as visits per day)",
        "--speed 1 --limits;limit (h:mm);1:30;Limits of 1 h 30 min",
        "--speed 1 --limits;limit (min);20|1h;Limits of 20 min 0 s to 1 h 0 min",
        "--speed 1 --limits;limit;1,5 h;Limits of 1 h 30 min",
        "--speed 1 -k 1 --dwell;stay;none|0:02:00;A visit takes 0 s to 2 min 0 s ('stay', in the units of its cells)",
        "-k 1 --weights;w;2/day|hourly;Weights of 2 to 24 ('w', in visits a day)",
        "-k 1 --weights;priority;6|1;Weights of 1 to 6 ('priority')"
      })
  void theSummarySaysHowAColumnWasRead(String flags, String heading, String cells, String line) {
    Run run = solve(flags, heading, cells).succeeds();
    assertThat(run.out()).contains(line);
    assertThat(run.err().lines()).allMatch(warning -> warning.contains("a limit of none"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "--speed 1 --limits;limit (ticks);1200;0;'ticks' is not clearly a unit",
        "--speed 1 --limits;frequency;1200;0;is read in seconds between visits",
        "--speed 1 --limits;limit;20min|1200;0;'1200' on line 3 is read in seconds",
        "--limits;limit (km);1200;0;taken to be in that of 'limit (km)'",
        "-k 1 --dwell;dwell_min;5;0;'min' is not clearly a unit",
        "--speed 1 -k 1 --dwell;stay;5|;0;blank for 1 site (the first: line 3), and is taken as 0",
        "-k 1 --weights;rank;1|2;0;looks like ranks",
        "-k 1 --weights;deadline;10|60;0;pass --limits",
        "-k 1 --weights;share;50%|25;0;has no unit for 1 site",
        "--speed 1 --limits;limit;20m;2;stdin:2: the limit in 'limit' is '20m', which is in minutes or in metres",
        "--speed 1 --limits;limit (m);20;2;in minutes or in metres",
        "--speed 1 --limits;limit;1:30;2;write 1:30:00 or 1min 30s",
        "--speed 1 --limits;limit (months);1;2;no fixed length",
        "--speed 1 --limits;limit;2 km;2;a length in kilometres",
        "--speed 1 --limits;limit;50%;2;a percentage",
        "--speed 1 --limits;limit;5|;2;write none for no limit",
        "--speed 1 --limits;limit;none;2;give some site a limit",
        "--speed 1 --limits;limit;High;2;20min for High",
        "--speed 1 --limits;limit;1e250 weeks;2;too large",
        "--limits;limit_hours;2;2;pass --speed too",
        "--speed 1 -k 1 --dwell;stay;3/day;2;a rate",
        "-k 1 --weights;w;High;2;3 for High",
        "-k 1 --weights;w;20 min;2;pass --limits",
        "-k 1 --weights;w;1|;2;write 0 for no visit"
      })
  void aDoubtIsNamed(String flags, String heading, String cells, int status, String message) {
    Run run = solve(flags, heading, cells);
    assertThat(run.err()).contains(message);
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void aLengthIsTurnedIntoTheSitesUnit() {
    String sites = "lon,lat,limit (km)\n0,0,2\n0,0.001,3\n";
    assertThat(Run.withInput(sites, "solve - --limits limit").succeeds().out())
        .contains("Limits of 2 km to 3 km");
    assertThat(Run.withInput(sites, "solve - --latency 1.5km --format json").number("latencyLimit"))
        .isEqualTo(1500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"120", "2min", "2 min 0 s", "0:02:00", "PT2M"})
  void aFlagTakesEveryForm(String time) {
    String sites = "x,y\n0,0\n30,0\n";
    assertThat(
            Run.withInput(sites, "solve - --speed 2 --latency ? --format json", time)
                .number("latencyLimit"))
        .isEqualTo(120);
    assertThat(
            Run.withInput(
                    sites,
                    "solve - --speed 2 -k 1 --dwell ? --time-limit ? --format json",
                    time,
                    time)
                .number("latency"))
        .isEqualTo(270);
  }

  @Test
  void soDoesATimetable() throws IOException {
    Path visits =
        Files.writeString(
            directory.resolve("visits.csv"),
            "robot,time (min),site\n0,0,0\n0,0.5,1\n0,0:01:00,0\n0,90 s,1\n");
    assertThat(
            Run.withInput(
                    "x,y\n0,0\n30,0\n", "verify - ? --speed 1 --period 2min --latency 1min", visits)
                .succeeds()
                .out())
        .contains("Measured latency 1 min 0 s");
  }

  @Test
  void verifyTakesTheLatencyAsItWasPrinted() {
    Path plan = directory.resolve("plan.json");
    String star = Run.example("star.wkt");
    assertThat(Run.of("solve ? -k 1 --speed 1 -o ?", star, plan).out())
        .contains("Latency 4 min 9 s");
    Run.of("verify ? ? --latency ?", star, plan, "4 min 9 s").succeeds();
    assertThat(Run.of("verify ? ? --latency ?", star, plan, "4 min 8 s").out())
        .contains("false latency");
  }

  @Property(seed = "31")
  void everyPrintedTimeIsReadBack(@ForAll @DoubleRange(min = -12, max = 20) double exponent) {
    double seconds = Math.pow(10, exponent);
    assertThat(Amount.parse(Units.duration(seconds)).seconds())
        .isCloseTo(seconds, withinPercentage(0.85));
  }
}
