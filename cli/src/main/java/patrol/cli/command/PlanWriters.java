package patrol.cli.command;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import patrol.cli.console.Console;
import patrol.cli.draw.AnimatedPage;
import patrol.cli.draw.MapPicture;
import patrol.cli.flags.OutputFlags;
import patrol.cli.store.AtomicFile;
import patrol.cli.store.TimetableFile;
import patrol.cli.write.Features;
import patrol.cli.write.Plan;
import patrol.cli.write.RobotRoutes;
import patrol.cli.write.TourFile;
import patrol.geometry.io.parsed.ParsedFile;

/** The files that cycles can be written as. */
final class PlanWriters {
  private PlanWriters() {}

  /** Returns the check that the files asked for can be written for some sites. */
  static Consumer<ParsedFile> check(OutputFlags output, List<String> inputs) {
    return file -> output.check(extensions(file), inputs);
  }

  /** GIS formats need positions, which a bare matrix lacks, and GPX and KML a place on Earth. */
  private static List<String> extensions(ParsedFile file) {
    List<String> extensions = new ArrayList<>(List.of("json", "csv", "svg", "html", "tour"));
    if (file.positions().isPresent()) {
      extensions.addAll(List.of("geojson", "wkt"));
    }
    if (file.reference().filter(reference -> reference.system().isConvertible()).isPresent()) {
      extensions.addAll(List.of("gpx", "kml"));
    }
    return extensions;
  }

  /** Returns the plan, with a warning if its waypoints may be off. */
  private static Plan inWgs84(Plan plan, Console console) {
    plan.file()
        .reference()
        .flatMap(reference -> reference.system().doubt(0))
        .filter(doubt -> !plan.file().warnings().contains(doubt))
        .ifPresent(doubt -> console.note("warning: " + doubt));
    return plan;
  }

  static Map<String, AtomicFile.Content> of(Plan plan, boolean tsplibDistances, Console console) {
    Map<String, AtomicFile.Content> forms = new HashMap<>();
    forms.put(
        "csv",
        out ->
            TimetableFile.of(plan.sites(), plan.cycles(), plan::latency, plan.units().speed())
                .writeTo(out, plan.file(), tsplibDistances));
    forms.put("svg", out -> MapPicture.write(plan, out));
    forms.put("html", out -> AnimatedPage.write(plan, out));
    forms.put("tour", out -> TourFile.write(plan, out));
    forms.put("wkt", out -> Features.wkt(plan, out));
    forms.put("gpx", out -> RobotRoutes.gpx(inWgs84(plan, console), out));
    forms.put("kml", out -> RobotRoutes.kml(inWgs84(plan, console), out));
    forms.put(
        "geojson",
        out -> {
          if (plan.file().reference().isEmpty()) {
            console.note(
                "warning: the sites have no reference system, so a GIS will take the GeoJSON's coordinates for degrees; give the input an SRID or a crs");
          }
          Features.geoJson(plan, out);
        });
    return forms;
  }
}
