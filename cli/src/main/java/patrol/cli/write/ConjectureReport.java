package patrol.cli.write;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import patrol.cli.console.Shell;
import patrol.cli.console.Units;
import patrol.cli.store.AtomicFile;
import patrol.cli.store.Csv;
import patrol.cli.store.Journal;
import patrol.cli.store.Json;
import patrol.cli.store.TimetableFile;
import patrol.geometry.Sites;
import patrol.verify.Timetable;

/** What a search for a counterexample to the conjecture covered and found. */
public record ConjectureReport(Journal journal) {
  /**
   * Saves a metric and a timetable that beats its best cyclic schedule, and returns how to confirm
   * it.
   */
  public static String saveFind(Path stem, Sites sites, Timetable witness, long cyclicLatency) {
    Path matrix = Path.of(stem + ".matrix");
    Path timetable = Path.of(stem + ".csv");
    AtomicFile.write(
        matrix,
        out -> {
          for (double[] row : sites.metric().toMatrix()) {
            Csv.row(out, Arrays.stream(row).boxed().toList());
          }
        });
    AtomicFile.write(
        timetable, out -> new TimetableFile(witness, OptionalDouble.empty()).writeTo(out));
    return "patrol verify %s %s # the best cyclic latency is %s"
        .formatted(
            Shell.quote(matrix.toString()), Shell.quote(timetable.toString()), cyclicLatency);
  }

  private long sum(String field) {
    return journal.rows().stream().mapToLong(row -> row.get(field).getAsLong()).sum();
  }

  private List<String> finds() {
    return journal.rows().stream()
        .flatMap(row -> row.getAsJsonArray("finds").asList().stream())
        .map(JsonElement::getAsString)
        .toList();
  }

  private int blocks() {
    return journal.header().get("blocks").getAsInt();
  }

  public Json json() {
    return Json.document("conjecture")
        .putAll(Json.copyOf(journal.header().getAsJsonObject("options")))
        .put("blocks", blocks())
        .put("blocksDone", journal.rows().size())
        .put("complete", journal.rows().size() == blocks() && sum("undecided") == 0)
        .put("metrics", sum("metrics"))
        .put("undecided", sum("undecided"))
        .put("finds", finds());
  }

  public List<String> text() {
    JsonObject options = journal.header().getAsJsonObject("options");
    boolean exhaustive = options.get("samples").isJsonNull();
    String tried = Units.count(sum("metrics"), exhaustive ? "metric" : "random metric");
    Object[] values =
        Stream.of("sites", "maxDistance", "robots", "resolution").map(options::get).toArray();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Tried "
            + tried
            + " on %s sites with distances 1 to %s, for %s robots, at resolution %s"
                .formatted(values));
    lines.add(
        journal.rows().size() < blocks()
            ? "That is " + journal.rows().size() + " of the " + blocks() + " blocks of the search"
            : exhaustive ? "That is every such metric, up to isomorphism" : "That is every sample");
    if (sum("undecided") > 0) {
      lines.add(sum("undecided") + " of them were too large to decide; raise --max-states");
    }
    lines.add(
        finds().isEmpty()
            ? "No schedule was found that beats the best cyclic one"
            : "Found " + Units.count(finds().size(), "counterexample") + ". Confirm with:");
    lines.addAll(finds());
    return lines;
  }
}
