package patrol.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patrol.geometry.RandomSites;
import patrol.geometry.Sites;
import patrol.geometry.io.text.SiteCsv;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "scale",
    description = "Time and memory of 'solve -k 16' by size, kind and threads.")
final class Scale implements Callable<Integer> {
  @Option(names = "--sites", split = ",", description = "Default 10000,100000,1000000.")
  List<Integer> sizes = List.of(10_000, 100_000, 1_000_000);

  @Option(
      names = "--linkern",
      description = "Concorde's linkern, to run with -R 0 on the largest uniform set.")
  @Nullable Path linkern;

  @Option(names = "--eps", description = "Default 0.05.")
  double eps = 0.05;

  @Option(names = "--brief", description = "Only uniform sites in the plane, on two threads.")
  boolean brief;

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        "| sites | kind | gap | peak MB | two threads | one thread | speed-up | same result |\n"
            + "| --- | --- | --- | --- | --- | --- | --- | --- |");
    Path file = Files.createTempFile("bench", ".csv");
    try {
      for (int size : sizes) {
        row(file, size, RandomSites.UNIFORM, 2, !brief);
      }
      int largest = Collections.max(sizes);
      if (!brief) {
        row(file, largest, RandomSites.CLUSTERED, 2, false);
        row(file, largest, RandomSites.UNIFORM, 3, false);
      }
      if (linkern != null) {
        runLinkern(linkern, file, largest);
      }
    } finally {
      Files.delete(file);
    }
    return 0;
  }

  private void row(Path file, int size, RandomSites kind, int dimension, boolean withOneThread)
      throws IOException, InterruptedException {
    Files.writeString(file, SiteCsv.text(kind.generate(size, dimension, 1)));
    Measured two = solve(file, 2);
    Measured one = withOneThread ? solve(file, 1) : null;
    System.out.printf(
        Locale.ROOT,
        "| %,d | %s, %d-D | %.2f%%%s | %.0f | %.1f s | %s |%n",
        size,
        kind.name().toLowerCase(Locale.ROOT),
        dimension,
        100 * two.field("gap"),
        two.field("gap") > eps ? " (not certified)" : "",
        two.megabytes(),
        two.seconds(),
        one == null
            ? " | |"
            : String.format(
                Locale.ROOT,
                "%.1f s | %.2f | %s",
                one.seconds(),
                one.seconds() / two.seconds(),
                one.output().equals(two.output()) ? "yes" : "NO"));
  }

  private Measured solve(Path file, int threads) throws IOException, InterruptedException {
    return Measured.json("solve", file, "-k", 16, "--eps", eps, "--threads", threads);
  }

  private static void runLinkern(Path program, Path file, int size)
      throws IOException, InterruptedException {
    Sites sites = RandomSites.UNIFORM.generate(size, 2, 1);
    Files.writeString(
        file,
        IntStream.range(0, size)
            .mapToObj(
                site ->
                    (site + 1)
                        + " "
                        + Math.round(1e6 * sites.coordinate(site, 0))
                        + " "
                        + Math.round(1e6 * sites.coordinate(site, 1)))
            .collect(
                Collectors.joining(
                    "\n",
                    "NAME: uniform\nTYPE: TSP\nDIMENSION: "
                        + size
                        + "\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n",
                    "\nEOF\n")));
    Measured run = Measured.run(program, "-R", 0, "-s", 1, file);
    System.out.printf(
        Locale.ROOT,
        "| %,d | uniform, 2-D, `linkern -R 0` | | %.0f | | %.1f s | | |%n",
        size,
        run.megabytes(),
        run.seconds());
  }
}
