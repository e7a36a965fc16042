package patrol.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import patrol.geometry.io.text.SiteCsv;
import patrol.verify.kit.SiteFamily;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "small",
    description =
        "How many small sets of each family of the test kit 'solve --eps 0' proves optimal.")
final class SmallSets implements Callable<Integer> {
  @Option(names = "--sites", description = "Default 40.")
  int sites = 40;

  @Option(names = "--seeds", description = "The sets of each family. Default 3.")
  int seeds = 3;

  @Option(names = "-k", split = ",", description = "Default 1,2,3,4.")
  List<Integer> fleets = List.of(1, 2, 3, 4);

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println("| family | proved | longest run |\n| --- | --- | --- |");
    Path file = Files.createTempFile("bench", ".csv");
    try {
      for (SiteFamily family : SiteFamily.values()) {
        List<Measured> runs = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
          Files.writeString(file, SiteCsv.text(family.generate(sites, 2, seed)));
          for (int robots : fleets) {
            runs.add(Measured.json("solve", file, "-k", robots, "--eps", 0));
          }
        }
        System.out.printf(
            Locale.ROOT,
            "| %s | %d of %d | %.1f s |%n",
            family.name().toLowerCase(Locale.ROOT),
            runs.stream().filter(run -> run.output().contains("\"certified\": true")).count(),
            runs.size(),
            runs.stream().mapToDouble(Measured::seconds).max().orElseThrow());
      }
    } finally {
      Files.delete(file);
    }
    return 0;
  }
}
