package patrol.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "eax",
    description = "The default on one thread, in the wall time of one run of GA-EAX. Needs stdbuf.")
final class GeneticPeer implements Callable<Integer> {
  private static final Pattern BEST = Pattern.compile("^(?:\\d+:\\s+|bestval = )(\\d+)");

  @Mixin Instances instances = new Instances();

  @Option(names = "--program", required = true, description = "GA-EAX-restart.")
  Path program = Path.of("");

  @Option(names = "--seed", split = ",", description = "Default 1,2,3.")
  List<Integer> seeds = List.of(1, 2, 3);

  private record Result(double length, double seconds) {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        "| instance | seed | seconds | GA-EAX | `ptas` | GA-EAX's excess | that of `ptas` |\n"
            + "| --- ".repeat(7)
            + "|");
    for (String name : instances.present(List.of("xqc2175", "xqe3891", "xsc6880"))) {
      for (int seed : seeds) {
        Result peer = untilRestart(instances.file(name), seed);
        double own =
            Measured.json(
                    "tour",
                    instances.file(name),
                    "--tsplib-distances",
                    "--no-bound",
                    "--threads",
                    1,
                    "--time-limit",
                    peer.seconds(),
                    "--seed",
                    seed)
                .field("length");
        double best = instances.optimum(name);
        System.out.printf(
            Locale.ROOT,
            "| %s | %d | %.1f | %.0f | %.0f | %.4f%% | %.4f%% |%n",
            name,
            seed,
            peer.seconds(),
            peer.length(),
            own,
            100 * (peer.length() / best - 1),
            100 * (own / best - 1));
      }
    }
    return 0;
  }

  /**
   * Runs a population of 100 with 30 children until it has converged, and then asks for its best.
   */
  private Result untilRestart(Path file, int seed) throws IOException {
    Path copy = Files.createTempFile("bench", ".tsp");
    // It knows a header's key only if a space follows it.
    Files.writeString(copy, Files.readString(file).replaceAll("(?m)^(\\w+):", "$1 :"));
    long began = System.nanoTime();
    Process process =
        new ProcessBuilder(
                "stdbuf",
                "-oL",
                program.toString(),
                copy.toString(),
                "100",
                "30",
                "-1",
                "86400",
                "" + seed)
            .redirectErrorStream(true)
            .start();
    double length = Double.POSITIVE_INFINITY;
    double seconds = Double.NaN;
    try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        Matcher best = BEST.matcher(line);
        length = best.find() ? Math.min(length, Double.parseDouble(best.group(1))) : length;
        if (line.equals("Run 1")) {
          seconds = (System.nanoTime() - began) * 1e-9;
          // Unlike the process's own method, this leaves its output open for its last words.
          process.toHandle().destroy();
        }
      }
    } finally {
      process.destroyForcibly();
      Files.delete(copy);
    }
    if (Double.isNaN(seconds)) {
      throw new IOException(program + " ended before its first restart");
    }
    return new Result(length, seconds);
  }
}
