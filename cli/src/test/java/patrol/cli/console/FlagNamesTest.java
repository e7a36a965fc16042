package patrol.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patrol.cli.command.PatrolCommand;
import patrol.cyclic.Options;
import patrol.geometry.ground.Ground;
import patrol.geometry.io.ReadOptions;
import patrol.ptas.backend.BackendOptions;
import patrol.ptas.backend.Backends;
import patrol.ptas.backend.spi.Parameter;
import patrol.verify.paper.SmallMetrics;

class FlagNamesTest {
  private static final Pattern STRING = Pattern.compile("\"(?:\\\\.|[^\"\\\\\\n])*+\"");
  private static final Path ROOT = Path.of(System.getProperty("patrol.root", ".."));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "use ReadOptions.withGeographic(false), or leave out ReadOptions.withGeographic|pass --planar, or leave out --geographic",
        "use ReadOptions.withSymmetry(MAX, MEAN or MIN)|pass --symmetric max, mean or min",
        "use ReadOptions.withDecimalMark(',')|pass --decimal-mark comma",
        "use ReadOptions.withColumns(List.of(\"B (m)\", \"$1\"))|pass --columns B (m),$1",
        "(or points, with Ground.withClearance)|(or points, with --clearance)",
        "use Backends.named(\"dp\") or Ground.within|pass --backend dp or --within",
        "BackendOptions.withPortals(4).withCrossings(6) would fit|-m 4 -r 6 would fit",
        "the value of BackendOptions.withPortals is 0; use 1 to 9|--portals is 0; use 1 to 9",
        "the argument robots is 0|-k is 0",
        "Ground.csv: sites (1).random: use fewer|Ground.csv: sites (1).random: use fewer"
      })
  void aSettingBecomesItsFlag(String library, String commandLine) {
    assertThat(FlagNames.inFlags(library)).isEqualTo(commandLine);
  }

  private static List<String> stringsOfTheLibrary() throws IOException {
    List<String> strings = new ArrayList<>();
    for (String module : List.of("geometry", "ptas", "cyclic", "verify")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(module + "/src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          STRING
              .matcher(Files.readString(file))
              .results()
              .forEach(found -> strings.add(found.group().replace("\\\"", "\"")));
        }
      }
    }
    return strings;
  }

  @Test
  void theLibraryNamesNoFlag() throws IOException {
    assertThat(stringsOfTheLibrary())
        .hasSizeGreaterThan(500)
        .noneMatch(Pattern.compile("--[a-z]|[ \"]-[kmnr]\\b|PATROL_").asPredicate());
  }

  @Test
  void eachSettingThatItNamesIsAMethodAndHasAFlag() throws IOException {
    StringWriter help = new StringWriter();
    for (String command : List.of("solve", "tour", "conjecture")) {
      PrintWriter out = new PrintWriter(help);
      PatrolCommand.execute(
          new Console(InputStream.nullInputStream(), out, out, false), command, "--help");
    }
    List<String> methods =
        Stream.of(
                ReadOptions.class,
                Options.class,
                BackendOptions.class,
                Backends.class,
                Ground.class,
                SmallMetrics.class)
            .flatMap(
                type ->
                    Stream.of(type.getMethods())
                        .map(method -> type.getSimpleName() + "." + method.getName()))
            .toList();
    Pattern setting =
        Pattern.compile("\\b(\\w*Options|Backends|Ground|SmallMetrics)\\.(?!with\")\\w+");

    List<String> messages =
        Stream.concat(
                stringsOfTheLibrary().stream(),
                Stream.of(Parameter.values()).map(Parameter::setting))
            .filter(setting.asPredicate())
            .toList();

    assertThat(messages).hasSizeGreaterThan(50);
    for (String message : messages) {
      String inFlags = FlagNames.inFlags(message);
      assertThat(methods)
          .containsAll(setting.matcher(message).results().map(MatchResult::group).toList());
      assertThat(inFlags).doesNotContainPattern(setting).doesNotContain(".with");
      Pattern.compile("--[a-z-]+")
          .matcher(inFlags)
          .results()
          .forEach(flag -> assertThat(help.toString()).containsPattern(flag.group() + "[= ]"));
    }
  }
}
