package patrol.cli.command;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patrol.cli.console.Console;
import patrol.cli.console.Units;
import patrol.cli.draw.DissectionPicture;
import patrol.cli.flags.Amounts;
import patrol.cli.flags.InputFlags;
import patrol.cli.flags.OutputFlags;
import patrol.cli.flags.SolverFlags;
import patrol.cli.store.AtomicFile;
import patrol.cli.store.ScheduleFile;
import patrol.cli.write.Documents;
import patrol.cli.write.Plan;
import patrol.cli.write.Summary;
import patrol.cyclic.Certificate;
import patrol.cyclic.Cycle;
import patrol.cyclic.Patrol;
import patrol.cyclic.Tour;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.geometry.io.SiteFile;
import patrol.ptas.dp.table.Drawing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Find one tour of all the sites: the backend by itself.",
    footer = {
      "%nFiles: .json .csv .svg .html .geojson .wkt .gpx .kml .tour",
      "%nExample:",
      "  patrol tour examples/harbour.csv -m 4 -r 4 -o dp.svg --show dissection"
    })
final class TourCommand implements Subcommand {
  enum View {
    TOUR,
    DISSECTION
  }

  @Parameters(paramLabel = "SITES", description = InputFlags.SITES)
  String name = "";

  @Option(
      names = "--tsplib-distances",
      description = "Use the file's own rounded distances, to compare with published optima.")
  boolean tsplibDistances;

  @Option(
      names = "--show",
      paramLabel = "V",
      description = "What an .svg shows: tour (default) or dissection.")
  View view = View.TOUR;

  @Option(
      names = "--speed",
      paramLabel = "V",
      description = "Distance a second, for the time of a lap.")
  @Nullable Double speed;

  @Mixin SolverFlags solver = new SolverFlags();
  @Mixin InputFlags input = new InputFlags();
  @Mixin OutputFlags output = new OutputFlags();

  @Override
  public int run(Console console) {
    OptionalDouble pace = Amounts.positive("--speed", speed);
    SiteFile file = input.read(name, tsplibDistances, any -> pace, solver.threads, console);
    Sites sites = file.sites();
    output.check(PlanForms.extensions(file), input.files(name));
    solver.checkProof(output, console);
    boolean dissects = view == View.DISSECTION;
    if (dissects
        && !(output.wants("svg")
            && sites.metric().dimension() == 2
            && sites.size() > 3
            && List.of("ptas", "dp", "arora").contains(solver.backend.create(true).name()))) {
      throw new InputException(
          "--show dissection needs -o FILE.svg, four or more sites in the plane, and the backend"
              + " ptas, dp or arora; supply those, or leave it out");
    }
    Units units = new Units(file.unit(), pace);
    Tour tour =
        solver.run(
            console,
            sites,
            "length",
            units::distance,
            options -> Patrol.tour(sites, dissects ? options.withDrawing() : options));
    String title =
        "Tour of length "
            + units.distance(tour.length())
            + (speed == null ? "" : ", taking " + units.latency(tour.length()));
    Plan plan =
        new Plan(
            file,
            List.of(Cycle.of(sites, tour.order(), 1)),
            units,
            List.of(title, Summary.proof(tour.certificate(), tour.fault(), "tour")));
    List<String> backend =
        solver.backendText(
            tour.report(), tour.length(), new Units(file.unit(), OptionalDouble.empty()));
    Map<String, AtomicFile.Content> forms = PlanForms.of(plan, tsplibDistances, console);
    Drawing drawing = tour.report().provenance().drawing();
    if (drawing != null) {
      forms.put(
          "svg",
          out ->
              DissectionPicture.write(
                  new Plan(
                      file,
                      plan.cycles(),
                      units,
                      Stream.concat(
                              plan.caption().stream(),
                              Stream.of(backend.get(0).split("\\. ", 2)[0]))
                          .toList()),
                  drawing,
                  out));
    } else if (dissects) {
      console.note("warning: the DP did not run, so the picture shows only the tour");
    }
    List<String> text =
        Stream.of(
                List.of(Summary.input(name, file)),
                plan.caption(),
                List.of("Order: " + Summary.order(sites, tour.order())),
                backend)
            .flatMap(List::stream)
            .toList();
    output.emit(
        console,
        text,
        () ->
            Documents.about("tour", file)
                .put("tsplibDistances", tsplibDistances)
                .put("speed", pace)
                .put("length", tour.length())
                .putAll(Documents.certificate(tour.certificate(), solver.eps, 1))
                .put("seed", solver.seed)
                .putAll(Documents.backend(tour.report(), solver.stats, 1))
                .put("order", tour.order())
                .putAll(ScheduleFile.details(file, plan.cycles().get(0)))
                .endWith("proof", tour.certificate().flatMap(Certificate::proof)),
        forms);
    tour.skipped().forEach(console::note);
    return solver.status(tour.certificate(), tour.fault(), "", console);
  }
}
