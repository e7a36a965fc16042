package patrol.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import patrol.cli.command.PatrolCommand;
import patrol.cli.console.Console;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("patrol.root", ".."));

  static String example(String name) {
    return ROOT.resolve("examples").resolve(name).toString();
  }

  /** Returns a third-party file, and skips the test where it is absent. */
  static String data(String name) {
    Path file = Path.of(System.getProperty("patrol.data", "data"), name);
    assumeTrue(
        Files.exists(file),
        "skipped, as " + file + " is absent; -Dpatrol.data names the directory");
    return file.toString();
  }

  /** Splits the line at spaces, and puts the values in place of each ?. */
  static Run of(String line, Object... values) {
    return withInput("", line, values);
  }

  /** Splits the line at spaces, and takes each word with a slash as a path in the checkout. */
  static Run fromRoot(String line) {
    Object[] words =
        Arrays.stream(line.split(" "))
            .map(word -> word.contains("/") ? ROOT.resolve(word) : word)
            .toArray();
    return of("? ".repeat(words.length).strip(), words);
  }

  /** A word with an extension is a file among the cases, or else in the directory. */
  static Run among(Path cases, Path directory, String line) {
    Object[] words =
        Arrays.stream(line.split(" "))
            .map(
                word ->
                    !word.matches(".*\\.[a-z]+")
                        ? word
                        : Files.exists(cases.resolve(word))
                            ? cases.resolve(word)
                            : directory.resolve(word))
            .toArray();
    return of("? ".repeat(words.length).strip(), words);
  }

  static Run withInput(String input, String line, Object... values) {
    Iterator<Object> next = List.of(values).iterator();
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new PrintWriter(out),
            new PrintWriter(err),
            false);
    int status =
        PatrolCommand.execute(
            console,
            Arrays.stream(line.split(" "))
                .map(word -> word.equals("?") ? next.next().toString() : word)
                .toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  Run succeeds() {
    assertThat(status).as(err + out).isZero();
    return this;
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  double number(String field) {
    return succeeds().json().get(field).getAsDouble();
  }
}
