package patrol.cli.write;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import patrol.cli.store.GroundStamp;
import patrol.cli.store.Json;
import patrol.cyclic.BackendReport;
import patrol.cyclic.Certificate;
import patrol.geometry.io.SiteFile;
import patrol.ptas.backend.spi.Provenance;

/** The groups of JSON fields that several commands share. */
public final class Documents {
  private Documents() {}

  public static Json about(String kind, SiteFile file) {
    String ground = GroundStamp.of(file.sites());
    Json json =
        Json.document(kind)
            .put("sites", file.sites().size())
            .put("dimension", file.sites().dimension())
            .put("input", file.description())
            .put("unit", file.unit());
    return ground.isEmpty() ? json : json.put("ground", ground).put("groundNotes", file.notes());
  }

  public static Json certificate(Optional<Certificate> certificate, double eps, double speed) {
    return Json.object()
        .put("lowerBound", certificate.map(proof -> proof.lowerBound() / speed))
        .put("lowerBoundBy", certificate.map(Certificate::lowerBoundBy))
        .put("gap", certificate.map(Certificate::gap))
        .put("eps", eps)
        .put("certified", certificate.filter(Certificate::isCertified).isPresent())
        .put("optimal", certificate.filter(Certificate::isOptimal).isPresent());
  }

  /** Returns the fields that only {@code --latency} has. */
  public static Json fleet(OptionalInt bound, OptionalDouble limit, double speed) {
    return limit.isEmpty()
        ? Json.object()
        : Json.object()
            .put("latencyLimit", limit.getAsDouble() / speed)
            .put("robotsLowerBound", bound.isPresent() ? bound.getAsInt() : null);
  }

  public static Json backend(BackendReport report, boolean withStatistics, double speed) {
    Json json =
        Json.object()
            .put("backend", report.name())
            .put("parameters", report.parameters())
            .put("dpRuns", report.dpRuns());
    report
        .guideLength()
        .ifPresent(
            length ->
                json.put("guideLength", length)
                    .put("dpGain", report.dpGain())
                    .put("dpOwnGain", report.dpOwnGain()));
    report.portalLength().ifPresent(length -> json.put("portalLength", length));
    if (withStatistics && report.provenance().method() == Provenance.Method.DP_ALONE) {
      json.put("roundLengths", report.provenance().lengths());
    }
    if (!withStatistics) {
      return json;
    }
    List<Json> steps =
        report.steps().stream()
            .map(
                step ->
                    Json.object()
                        .put("name", step.name())
                        .put("turns", step.turns())
                        .put("seconds", step.seconds())
                        .put("unit", step.inRobots() ? "robots" : "latency")
                        .put("gain", step.gain() / (step.inRobots() ? 1 : speed))
                        .put("boundGain", step.boundGain() / (step.inRobots() ? 1 : speed)))
            .toList();
    return json.put("steps", steps).put("levels", report.levels());
  }
}
