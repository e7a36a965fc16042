package patrol.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "gaps",
    description = "The proved gap and the time of schedules for 2, 4 and 8 robots.")
final class Gaps implements Callable<Integer> {
  @Mixin Instances instances = new Instances();

  @Option(names = "--eps", description = "Default 0.03.")
  double eps = 0.03;

  @Option(names = "--backend", description = "Default ptas.")
  String backend = "ptas";

  @Option(names = "-k", split = ",", description = "Default 2,4,8.")
  List<Integer> fleets = List.of(2, 4, 8);

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        fleets.stream()
                .map(robots -> "k = " + robots)
                .collect(
                    Collectors.joining(
                        " | ",
                        "| instance | ",
                        " | cycles | any schedule, last k | longest run |\n"))
            + "| --- ".repeat(4 + fleets.size())
            + "|");
    for (String name :
        instances.present(
            List.of(
                "berlin52",
                "kroA100",
                "ch150",
                "a280",
                "fl417",
                "pcb442",
                "rat783",
                "dsj1000",
                "pr1002",
                "pcb3038",
                "fl3795",
                "fnl4461",
                "usa13509"))) {
      List<Measured> runs = new ArrayList<>();
      for (int robots : fleets) {
        runs.add(
            Measured.json(
                "solve", instances.file(name), "-k", robots, "--eps", eps, "--backend", backend));
      }
      Measured last = runs.get(runs.size() - 1);
      String gaps =
          runs.stream()
              .map(
                  run ->
                      String.format(
                          Locale.ROOT,
                          "%.2f%%%s",
                          100 * run.field("gap"),
                          run.field("gap") > eps ? " (not certified)" : ""))
              .collect(Collectors.joining(" | "));
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %s | %.1f%% | %.1f s |%n",
          name,
          gaps,
          runs.stream().map(run -> Long.toString(run.cycles())).collect(Collectors.joining(", ")),
          100 * (last.field("latency") / last.field("lowerBoundAnySchedule") - 1),
          runs.stream().mapToDouble(Measured::seconds).max().orElseThrow());
    }
    return 0;
  }
}
