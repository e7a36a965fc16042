package patrol.cli.store;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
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
 * @param ground its {@link GroundStamp}
 * @param dwellSpeed the speed that made distances of its dwells, which a tour may have too
 */
public record ScheduleFile(
    boolean tsplibDistances,
    String ground,
    OptionalDouble dwellSpeed,
    int robots,
    double latency,
    OptionalDouble speed,
    List<StatedCycle> cycles,
    StatedBounds bounds) {
  /** Returns the fields that describe cycles. */
  public static Json fields(SiteFile file, int robots, List<Cycle> cycles, OptionalDouble speed) {
    return Json.object()
        .put("robots", robots)
        .put("speed", speed)
        .put(
            "latency",
            cycles.stream().mapToDouble(Cycle::latency).max().orElseThrow() / speed.orElse(1))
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
                            .putAll(details(file, cycle.sites())))
                .toList());
  }

  /**
   * Returns the names along a tour, in a graph every vertex that it passes, and on real ground its
   * path.
   */
  public static Json details(SiteFile file, int[] tour) {
    Sites sites = file.sites();
    Json json = Json.object();
    if (!sites.names().isEmpty()) {
      json.put("names", Arrays.stream(tour).mapToObj(sites.names()::get).toList());
    }
    if (sites.metric().terrain().isPresent()) {
      json.put(
          "path",
          Polyline.of(Track.of(sites, tour), sites).corners().stream().map(file::inFile).toList());
    }
    return sites.dimension() > 0 ? json : json.put("route", Track.of(sites, tour).sites());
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
    String ground = JsonText.text(json.get("ground"));
    OptionalDouble speed =
        fields.has("speed") ? OptionalDouble.of(fields.number("speed")) : OptionalDouble.empty();
    if (!json.has("cycles")) {
      return new ScheduleFile(
          tsplib,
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
              cycle.numbers("offsets")));
    }
    return new ScheduleFile(
        tsplib,
        ground,
        speed,
        fields.whole("robots"),
        fields.number("latency"),
        speed,
        cycles,
        new StatedBounds(fields));
  }
}
