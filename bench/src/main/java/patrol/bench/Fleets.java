package patrol.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import patrol.geometry.RandomSites;
import patrol.geometry.io.text.SiteCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fleets",
    description =
        "Schedules on generated sites where the partition matters, and the fleet that '--latency' finds for their latency.")
final class Fleets implements Callable<Integer> {
  @Parameters(paramLabel = "KIND:N:K", description = "Such as spurs:3000:300.")
  List<String> rows =
      List.of(
          "spurs:1200:150",
          "spurs:3000:300",
          "roads:1000:50",
          "roads:1000:200",
          "towns:1000:50",
          "towns:1000:200",
          "strip:1000:200",
          "uniform:1000:500");

  @Option(names = "--seed", description = "Of the sites. Default 1.")
  long seed = 1;

  @Option(names = "--eps", description = "Default 0.05.")
  double eps = 0.05;

  @Option(names = "--no-latency", description = "Leave out the runs with --latency.")
  boolean noLatency;

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        "| kind | sites | k | cycles | gap | any schedule | time | peak MB | `--latency`: robots, bound, time |\n"
            + "| --- | --- | --- | --- | --- | --- | --- | --- | --- |");
    Path file = Files.createTempFile("bench", ".csv");
    try {
      for (String row : rows) {
        String[] parts = row.split(":", -1);
        if (parts.length != 3) {
          throw new IOException("'" + row + "' is not KIND:N:K");
        }
        measure(
            file,
            RandomSites.valueOf(parts[0].toUpperCase(Locale.ROOT)),
            Integer.parseInt(parts[1]),
            Integer.parseInt(parts[2]));
      }
    } finally {
      Files.delete(file);
    }
    return 0;
  }

  private void measure(Path file, RandomSites kind, int sites, int robots)
      throws IOException, InterruptedException {
    Files.writeString(file, SiteCsv.text(kind.generate(sites, 2, seed)));
    Measured run = Measured.json("solve", file, "-k", robots, "--eps", eps);
    Measured fleet =
        noLatency
            ? null
            : Measured.json("solve", file, "--latency", run.field("latency"), "--eps", eps);
    System.out.printf(
        Locale.ROOT,
        "| %s | %,d | %,d | %d | %.2f%%%s | %.0f%% | %.1f s | %.0f | %s |%n",
        kind.name().toLowerCase(Locale.ROOT),
        sites,
        robots,
        run.cycles(),
        100 * run.field("gap"),
        run.field("gap") > eps ? " (not certified)" : "",
        100 * (run.field("latency") / run.field("lowerBoundAnySchedule") - 1),
        run.seconds(),
        run.megabytes(),
        fleet == null
            ? ""
            : String.format(
                Locale.ROOT,
                "%.0f, %.0f, %.1f s",
                fleet.field("robots"),
                fleet.field("robotsLowerBound"),
                fleet.seconds()));
  }
}
