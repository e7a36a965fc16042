package patrol.cli.flags;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patrol.cli.console.Console;
import patrol.cli.console.Units;
import patrol.cli.store.Journal;
import patrol.cli.store.Shard;
import patrol.geometry.InputException;
import picocli.CommandLine.Option;

/** Saving, resuming, dividing and merging a long search. */
public final class JournalFlags {
  @Option(
      names = "--journal",
      paramLabel = "FILE",
      description =
          "Save each row to this .jsonl file as it ends, and resume from it. With -o alone, one is"
              + " kept beside the first output until the search ends.")
  @Nullable Path file;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Run only the I-th of N parts, counted from 1. Needs --journal.")
  @Nullable String shard;

  @Option(
      names = "--merge",
      arity = "1..*",
      paramLabel = "JOURNAL",
      description = "Run nothing, and report on the journals of shards.")
  public List<Path> merged = new ArrayList<>();

  public Shard shard() {
    if (shard != null && file == null) {
      throw new InputException(
          "a shard's rows must be saved to be merged; add --journal FILE.jsonl");
    }
    return shard == null ? Shard.ALL : Shard.parse(shard);
  }

  private Optional<Path> path(OutputFlags output) {
    return Optional.ofNullable(file)
        .or(() -> output.files.stream().findFirst().map(first -> Path.of(first + ".jsonl")));
  }

  /** Returns the header of the journal that {@link #open} would resume, if it can be read. */
  public Optional<JsonObject> savedHeader(OutputFlags output) {
    try {
      return path(output)
          .filter(Files::isRegularFile)
          .map(each -> Journal.merge(List.of(each), "tune").header());
    } catch (InputException e) {
      // Opening it says what is wrong.
      return Optional.empty();
    }
  }

  public Journal open(JsonObject header, OutputFlags output, List<String> inputs, Console console) {
    Optional<Path> path = path(output);
    path.ifPresent(each -> OutputFlags.check(each, List.of("jsonl"), inputs));
    Journal journal =
        path.map(each -> Journal.open(each, header)).orElseGet(() -> Journal.unsaved(header));
    if (!journal.rows().isEmpty()) {
      console.note(
          "resuming after "
              + Units.count(journal.rows().size(), "saved row")
              + " in "
              + path.orElseThrow());
    }
    return journal;
  }

  /** Removes a journal that the user did not ask for, once the outputs hold all that it does. */
  public void finish(OutputFlags output, Console console) {
    if (console.isInterrupted()) {
      console.note(
          "interrupted"
              + path(output)
                  .map(each -> "; the same command resumes from " + each)
                  .orElse("; with --journal it could be resumed"));
      return;
    }
    if (file != null || output.files.isEmpty()) {
      return;
    }
    try {
      Files.deleteIfExists(path(output).orElseThrow());
    } catch (IOException e) {
      console.note("warning: " + path(output).orElseThrow() + " could not be removed");
    }
  }
}
