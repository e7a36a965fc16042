package patrol.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What each release offered must still be there. A release has a directory under {@code released},
 * written from its own jar and never edited: the API as javap prints it, each command's flags, and
 * the JSON fields of some command lines.
 */
class ReleasedInterfaceTest {
  private static final Path RELEASES = Run.ROOT.resolve("cli/src/test/resources/released");

  private static List<String> released(String file) throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> releases = Files.list(RELEASES)) {
      for (Path release : releases.sorted().toList()) {
        lines.addAll(Files.readAllLines(release.resolve(file)));
      }
    }
    return lines;
  }

  static List<String> flags() throws IOException {
    return released("flags.txt");
  }

  static List<String> fields() throws IOException {
    return released("fields.txt");
  }

  /** Puts the heading of its type before each member. */
  private static Set<String> members(List<String> listing) {
    Set<String> members = new LinkedHashSet<>();
    String type = "";
    for (String line : listing) {
      type = line.startsWith(" ") ? type : line;
      members.add(type + line);
    }
    return members;
  }

  @Test
  void everyMemberOfTheApiIsStillThere() throws IOException {
    List<String> listing = released("api.txt");
    Stream<String> types =
        listing.stream()
            .filter(line -> !line.startsWith(" "))
            .map(line -> line.replaceFirst(".*?(?:class|interface) (\\S+).*", "$1"));
    Stream<String> options =
        Stream.of("-protected", "-constants", "-cp", System.getProperty("java.class.path"));
    StringWriter now = new StringWriter();
    PrintWriter out = new PrintWriter(now, true);
    ToolProvider.findFirst("javap")
        .orElseThrow()
        .run(out, out, Stream.concat(options, types).toArray(String[]::new));
    Set<String> missing = members(listing);
    assertThat(missing).hasSizeGreaterThan(200);
    missing.removeAll(members(now.toString().lines().toList()));
    assertThat(missing).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("flags")
  void everyFlagIsStillThere(String line) {
    List<String> words = List.of(line.split(" "));
    String help = Run.of(words.get(0) + " --help").succeeds().out();
    List<String> declared =
        Pattern.compile("(?m)^ {2,6}(-[\\w-]+(?:, -[\\w-]+)*)")
            .matcher(help.substring(0, help.indexOf("Example:")))
            .results()
            .flatMap(names -> Stream.of(names.group(1).split(", ")))
            .toList();
    assertThat(declared).containsAll(words.subList(1, words.size()));
  }

  @ParameterizedTest
  @MethodSource("fields")
  void everyJsonFieldIsStillThere(String line) {
    String[] sides = line.split(" \\| ");
    Run run = Run.fromRoot(sides[0] + " --format json");
    assertThat(paths("", run.json()).toList()).contains(sides[1].split(" "));
  }

  private static Stream<String> paths(String prefix, JsonElement json) {
    if (json instanceof JsonArray array) {
      return array.asList().stream().flatMap(item -> paths(prefix, item));
    }
    return json instanceof JsonObject object
        ? object.entrySet().stream()
            .flatMap(
                field ->
                    Stream.concat(
                        Stream.of(prefix + field.getKey()),
                        paths(prefix + field.getKey() + ".", field.getValue())))
        : Stream.empty();
  }
}
