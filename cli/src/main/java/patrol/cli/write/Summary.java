package patrol.cli.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import patrol.cli.console.TextTable;
import patrol.cli.console.Units;
import patrol.cyclic.BackendReport;
import patrol.cyclic.Certificate;
import patrol.cyclic.Cycle;
import patrol.cyclic.CyclicSchedule;
import patrol.geometry.Sites;
import patrol.geometry.io.SiteFile;
import patrol.ptas.bound.Gap;

/** Results in plain words. */
public final class Summary {
  private static final int MOST_CYCLES = 25;
  private static final int MOST_SITES = 6;

  private Summary() {}

  /** Says what was read, on a line, and on further ones how it was put on any ground. */
  public static String input(String name, SiteFile file) {
    Sites sites = file.sites();
    return Units.plain(
            Units.count(sites.size(), "site")
                + (sites.dimension() == 0 || sites.isGeographic()
                    ? ""
                    : " in " + Units.count(sites.dimension(), "dimension"))
                + " from "
                + name
                + " ("
                + file.description()
                + ")")
        + file.notes().stream()
            .map(note -> System.lineSeparator() + Units.plain(note))
            .collect(Collectors.joining());
  }

  /** Says how far a result is proved to be from the best of its kind, and by which bound. */
  public static String proof(
      Optional<Certificate> certificate, Optional<String> fault, String best) {
    if (certificate.isEmpty()) {
      return (fault.isPresent() ? "The lower bound was withdrawn" : "No lower bound was computed")
          + ", so nothing is guaranteed";
    }
    Certificate proof = certificate.get();
    String by = proof.lowerBound() > 0 ? " (bound: " + proof.lowerBoundBy() + ")" : "";
    if (proof.isOptimal()) {
      return "Proved optimal: this is the best " + best + by;
    }
    return (proof.isCertified()
            ? "Certified"
            : "Not certified at eps " + Units.number(proof.eps()) + ": proved only")
        + " within "
        + Units.percent(proof.gap())
        + " of the best "
        + best
        + by;
  }

  public static List<String> schedule(CyclicSchedule schedule, OptionalDouble limit, Units units) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Latency "
                    + units.latency(schedule.latency())
                    + " with "
                    + Units.count(schedule.robots(), "robot")
                    + " on "
                    + Units.count(schedule.cycles().size(), "cycle"),
                proof(
                    schedule.certificate(),
                    schedule.fault(),
                    limit.isEmpty() ? "cyclic schedule" : "cyclic schedule of that fleet")));
    schedule
        .robotsLowerBound()
        .ifPresent(
            needed ->
                lines.add(
                    1,
                    (needed == schedule.robots() ? "Proved the fewest: no" : "No")
                        + " cyclic schedule reaches latency "
                        + units.latency(limit.orElseThrow())
                        + " with fewer than "
                        + Units.count(needed, "robot")));
    schedule
        .lowerBoundAnySchedule()
        .ifPresent(
            bound ->
                lines.add(
                    "Within "
                        + Units.percent(Gap.of(schedule.latency(), bound))
                        + " of any schedule, cyclic or not"));
    return lines;
  }

  public static List<String> cycles(Plan plan) {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("cycle", "sites", "robots", "length", "latency")));
    List<Cycle> shown = plan.cycles().subList(0, Math.min(MOST_CYCLES, plan.cycles().size()));
    for (Cycle cycle : shown) {
      rows.add(
          List.of(
              "" + (rows.size() - 1),
              "" + plan.firstStops(cycle).length,
              "" + cycle.robots(),
              plan.units().distance(cycle.length()),
              plan.latencyText(cycle)));
    }
    List<String> lines = new ArrayList<>(TextTable.lines(rows));
    for (int i = 0; i < lines.size(); i++) {
      lines.set(
          i,
          lines.get(i) + "  " + (i == 0 ? "order" : order(plan.sites(), shown.get(i - 1).sites())));
    }
    if (shown.size() < plan.cycles().size()) {
      lines.add(
          "and " + (plan.cycles().size() - shown.size()) + " more; -o FILE.json lists them all");
    }
    return lines;
  }

  public static String order(Sites sites, int[] tour) {
    return Arrays.stream(tour)
            .limit(MOST_SITES)
            .mapToObj(
                site ->
                    sites.names().isEmpty() || sites.names().get(site).isEmpty()
                        ? "" + site
                        : Units.plain(sites.names().get(site)))
            .collect(Collectors.joining(", "))
        + (tour.length > MOST_SITES ? ", ..." : "");
  }

  /** Says what the backend did, and how much of it was the DP. */
  public static String backend(BackendReport report, double length, Units units) {
    String head =
        "Backend "
            + report.name()
            + report.parameters().entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue())
                .collect(Collectors.joining(", ", " (", ")"))
                .replace(" ()", "");
    if (report.dpRuns() == 0) {
      return head + ": the DP did not run";
    }
    if (report.portalLength().isPresent()) {
      return head
          + ": all the DP's work, "
          + units.distance(report.portalLength().getAsDouble())
          + " through the portals and "
          + units.distance(length)
          + " after shortcuts";
    }
    String runs = Units.count(report.dpRuns(), "run");
    if (report.guideLength().isEmpty()) {
      return head + ": all the DP's work, in " + runs;
    }
    double guide = report.guideLength().getAsDouble();
    if (Gap.isWithin(guide, length, 0)) {
      return head
          + ": length "
          + units.distance(length)
          + " from local search. The DP found nothing shorter in "
          + runs;
    }
    return head
        + ": length "
        + units.distance(guide)
        + " when the DP began and "
        + units.distance(length)
        + " in the end. In "
        + runs
        + " it found "
        + units.distance(report.dpOwnGain())
        + " by itself, and kept "
        + units.distance(Math.max(0, report.dpGain() - report.dpOwnGain()))
        + " that local search had found in other tours";
  }
}
