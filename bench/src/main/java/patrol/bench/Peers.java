package patrol.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import patrol.geometry.io.SiteReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "peers",
    description = "Tours: the backends at equal time, beside linkern, LKH and JGraphT.")
final class Peers implements Callable<Integer> {
  private static final int MOST_FOR_LKH = 6000;
  private static final int MOST_FOR_JGRAPHT = 1500;

  private interface Solver {
    Measured run(int seed) throws IOException, InterruptedException;
  }

  @Mixin Instances instances = new Instances();

  @Option(
      names = "--linkern",
      description = "Concorde's linkern. Its wall time becomes the time limit.")
  @Nullable Path linkern;

  @Option(names = "--lkh", description = "LKH, run once with a limit of 10 s on up to 6,000 sites.")
  @Nullable Path lkh;

  @Option(names = "--seconds", description = "The least time limit (default 3).")
  double seconds = 3;

  @Option(names = "--seeds", description = "Default 3.")
  int seeds = 3;

  @Option(names = "--backend", split = ",", description = "Default ptas,local,dp.")
  List<String> backends = List.of("ptas", "local", "dp");

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        "| instance | solver | mean excess | worst | seconds | peak MB | DP's share: own, merged |\n"
            + "| --- | --- | --- | --- | --- | --- | --- |");
    for (String name :
        instances.present(
            List.of(
                "pr1002",
                "pcb3038",
                "fl3795",
                "fnl4461",
                "rl5915",
                "usa13509",
                "d18512",
                "pla85900"))) {
      Path file = instances.file(name);
      Path chained = linkern;
      Path helsgaun = lkh;
      int size = SiteReader.read(file).size();
      double limit =
          Math.max(
              seconds,
              chained == null
                  ? 0
                  : row(
                      name,
                      "linkern",
                      "Best cycle length:",
                      seeds,
                      seed -> Measured.run(chained, "-s", seed, file)));
      for (String backend : backends) {
        row(
            name,
            backend,
            "\"length\":",
            seeds,
            seed ->
                Measured.json(
                    "tour",
                    file,
                    "--backend",
                    backend,
                    "--tsplib-distances",
                    "--no-bound",
                    "--time-limit",
                    limit,
                    "--seed",
                    seed));
      }
      if (helsgaun != null && size <= MOST_FOR_LKH) {
        row(name, "LKH", "Cost.min =", 1, seed -> runLkh(helsgaun, file, seed));
      }
      for (String algorithm :
          size <= MOST_FOR_JGRAPHT ? List.of("christofides", "2-opt") : List.<String>of()) {
        row(
            name,
            "JGraphT " + algorithm,
            "length",
            1,
            seed ->
                Measured.run(
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    "-cp",
                    System.getProperty("java.class.path"),
                    "patrol.bench.Bench",
                    "jgrapht",
                    algorithm,
                    file));
      }
    }
    return 0;
  }

  private static Measured runLkh(Path program, Path file, int seed)
      throws IOException, InterruptedException {
    Path parameters =
        Files.writeString(
            Files.createTempFile("bench", ".par"),
            "PROBLEM_FILE = " + file + "\nRUNS = 1\nTIME_LIMIT = 10\nSEED = " + seed + "\n");
    try {
      return Measured.run(program, parameters);
    } finally {
      Files.delete(parameters);
    }
  }

  /** Returns a gain as a share of all that was gained once the DP began. */
  private static double share(String gain, List<Measured> results) {
    return results.stream().mapToDouble(run -> run.field(gain)).sum()
        / results.stream().mapToDouble(run -> run.field("guideLength") - run.field("length")).sum();
  }

  /** Prints one solver's row, and returns its mean time. */
  private double row(String name, String label, String lengthLabel, int runs, Solver solver)
      throws IOException, InterruptedException {
    List<Measured> results = new ArrayList<>();
    for (int seed = 1; seed <= runs; seed++) {
      results.add(solver.run(seed));
    }
    double optimum = instances.optimum(name);
    double time = results.stream().mapToDouble(Measured::seconds).average().orElseThrow();
    DoubleSummaryStatistics excess =
        results.stream()
            .mapToDouble(run -> 100 * (run.after(lengthLabel) / optimum - 1))
            .summaryStatistics();
    double own = share("dpOwnGain", results);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %.3f%% | %.3f%% | %.1f | %.0f | %s |%n",
        name,
        label,
        excess.getAverage(),
        excess.getMax(),
        time,
        results.stream().mapToDouble(Measured::megabytes).max().orElseThrow(),
        Double.isNaN(own)
            ? ""
            : Math.round(100 * own)
                + "%, "
                + Math.round(100 * (share("dpGain", results) - own))
                + "%");
    return time;
  }
}
