package patrol.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "proofs",
    description =
        "The time in which 'tour' proves a small gap. It fails on a bound above a published optimum.")
final class Proofs implements Callable<Integer> {
  @Mixin Instances instances = new Instances();

  @Option(names = "--eps", description = "Default 0.")
  double eps;

  @Option(
      names = "--tsplib-distances",
      description =
          "Use the file's own distances, and compare the bound with the published optimum.")
  boolean published;

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        "| instance | ε | gap | time | peak MB | bound over the optimum |\n"
            + "| --- ".repeat(6)
            + "|");
    boolean sound = true;
    for (String name : instances.present(List.of("ch150", "a280", "fl417", "pcb442", "rat783"))) {
      List<Object> arguments =
          new ArrayList<>(List.of("tour", instances.file(name), "--eps", eps, "--format", "json"));
      if (published) {
        arguments.add("--tsplib-distances");
      }
      Measured run = Measured.patrol(arguments.toArray());
      double ratio = published ? run.field("lowerBound") / instances.optimum(name) : 0;
      sound &= ratio <= 1;
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %.3f%% | %.1f s | %.0f | %s |%n",
          name,
          eps,
          100 * run.field("gap"),
          run.seconds(),
          run.megabytes(),
          published ? String.format(Locale.ROOT, "%.6f", ratio) : "");
    }
    return sound ? 0 : 1;
  }
}
