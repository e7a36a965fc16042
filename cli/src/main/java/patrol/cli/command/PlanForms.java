package patrol.cli.command;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import patrol.cli.draw.AnimatedPage;
import patrol.cli.draw.MapPicture;
import patrol.cli.store.AtomicFile;
import patrol.cli.store.TimetableFile;
import patrol.cli.write.Features;
import patrol.cli.write.Plan;
import patrol.cli.write.TourFile;
import patrol.geometry.io.SiteFile;

/** The files that cycles can be written as. */
final class PlanForms {
  private PlanForms() {}

  /** GIS formats need positions, which a bare matrix or edge list lacks. */
  static List<String> extensions(SiteFile file) {
    return Stream.of("json", "csv", "svg", "html", "tour", "geojson", "wkt")
        .limit(file.positions().isPresent() ? 7 : 5)
        .toList();
  }

  static Map<String, AtomicFile.Content> of(Plan plan) {
    return new HashMap<>(
        Map.of(
            "csv",
            out ->
                TimetableFile.of(plan.sites(), plan.cycles(), plan.units().speed())
                    .writeTo(out, plan.sites().names()),
            "svg",
            out -> MapPicture.write(plan, out),
            "html",
            out -> AnimatedPage.write(plan, out),
            "tour",
            out -> TourFile.write(plan, out),
            "geojson",
            out -> Features.geoJson(plan, out),
            "wkt",
            out -> Features.wkt(plan, out)));
  }
}
