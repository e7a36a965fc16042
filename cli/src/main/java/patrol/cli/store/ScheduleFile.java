package patrol.cli.store;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import patrol.cyclic.Cycle;
import patrol.geometry.Sites;
import patrol.geometry.io.SiteFile;
import patrol.geometry.io.text.JsonText;
import patrol.geometry.io.text.Source;
import patrol.verify.StatedCycle;

/**
 * A cyclic schedule as JSON: what {@code solve}, {@code cyclify} and {@code tour} write and {@code
 * verify} reads.
 *
 * @param tsplibDistances whether it was measured in a TSPLIB file's own distances
 * @param weightedBy the flag and name of its weights. It is an empty string if patrol made it
 *     without any, and absent if the file does not say
 * @param ground its {@link GroundStamp}
 * @param dwellSpeed the speed that made distances of its dwells, which a tour may have too
 */
public record ScheduleFile(
    boolean tsplibDistances,
    Optional<String> weightedBy,
    String ground,
    OptionalDouble dwellSpeed,
    int robots,
    double latency,
    OptionalDouble speed,
    List<StatedCycle> cycles,
    StatedBounds bounds) {
  /** Returns the fields that describe cycles. */
  public static Json fields(
      SiteFile file, int robots, List<Cycle> cycles, double latency, OptionalDouble speed) {
    return Json.object()
        .put("robots", robots)
        .put("speed", speed)
        .put("latency", latency / speed.orElse(1))
        .put(
            "cycles",
            cycles.stream()
                .map(
                    cycle ->
                        Json.object()
                            .put("sites", cycle.sites())
                            .put("length", cycle.length())
                            .put("robots", cycle.robots())
                            .put("offsets", cycle.offsets())
                            .putAll(pauses(cycle, speed))
                            .putAll(details(file, cycle)))
                .toList());
  }

  /**
   * Returns the names along a tour, in a graph every vertex that it passes, and on real ground its
   * path.
   */
  public static Json details(SiteFile file, Cycle cycle) {
    int[] tour = cycle.sites();
    Sites sites = file.sites();
    Json json = Json.object();
    if (!sites.names().isEmpty()) {
      json.put("names", Arrays.stream(tour).mapToObj(sites.names()::get).toList());
    }
    if (sites.metric().terrain().isPresent()) {
      json.put(
          "path",
          Polyline.of(Track.of(sites, cycle), sites).corners().stream().map(file::inFile).toList());
    }
    return sites.dimension() > 0 ? json : json.put("route", Track.of(sites, cycle).sites());
  }

  private static Json pauses(Cycle cycle, OptionalDouble speed) {
    double[] pauses = cycle.pauses();
    return pauses.length == 0
        ? Json.object()
        : Json.object()
            .put(
                "pauses",
                Arrays.stream(pauses).mapToObj(pause -> pause / speed.orElse(1)).toList());
  }

  public static ScheduleFile read(Source source) {
    if (!(JsonText.parseBut("proof", source) instanceof JsonObject json)
        || !(json.has("cycles") || json.has("order"))) {
      throw source.error(
          1, "there is no field 'cycles'; give the JSON that solve, cyclify or tour wrote");
    }
    Json.checkVersion(source, json);
    Fields fields = new Fields(source, json);
    boolean tsplib = fields.isTrue("tsplibDistances");
    Optional<String> weighted =
        Stream.of("weights", "limits")
            .filter(fields::has)
            .map(key -> "--" + key + " " + Source.quote(JsonText.text(json.get(key))))
            .findFirst()
            .or(() -> Optional.of("").filter(any -> fields.has("input")));
    String ground = JsonText.text(json.get("ground"));
    OptionalDouble speed =
        fields.has("speed") ? OptionalDouble.of(fields.number("speed")) : OptionalDouble.empty();
    if (!json.has("cycles")) {
      return new ScheduleFile(
          tsplib,
          weighted,
          ground,
          speed,
          1,
          fields.number("length"),
          OptionalDouble.empty(),
          List.of(
              new StatedCycle(fields.wholes("order"), fields.number("length"), 1, List.of(0.0))),
          new StatedBounds(fields));
    }
    List<StatedCycle> cycles = new ArrayList<>();
    for (Fields cycle : fields.objects("cycles")) {
      cycles.add(
          new StatedCycle(
              cycle.wholes("sites"),
              cycle.number("length"),
              cycle.whole("robots"),
              cycle.numbers("offsets"),
              cycle.has("pauses")
                  ? cycle.numbers("pauses").stream().map(pause -> pause * speed.orElse(1)).toList()
                  : List.of()));
    }
    return new ScheduleFile(
        tsplib,
        weighted,
        ground,
        speed,
        fields.whole("robots"),
        fields.number("latency"),
        speed,
        cycles,
        new StatedBounds(fields));
  }
}
