package patrol.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import patrol.geometry.RandomSites;
import patrol.geometry.Sites;
import patrol.geometry.io.text.SiteCsv;
import patrol.geometry.work.Execution;
import patrol.ptas.dp.arora.ExactDp;
import patrol.ptas.dp.table.DpStatistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "portals",
    description = "The exact DP by m and r, with its joins beside a bare min-plus loop.")
final class Portals implements Callable<Integer> {
  /** The pairs of each measurement, which the compiler has long settled on by the last of them. */
  private static final double PAIRS = 2e9;

  private static final int REPEATS = 3;

  @Parameters(description = "Each as SITES:D:M:R. The default is the table of docs/tuning.md.")
  List<String> settings =
      List.of(
          "200:2:4:4",
          "200:2:8:4",
          "200:2:16:4",
          "200:2:32:4",
          "200:2:4:6",
          "200:2:8:6",
          "100:3:2:4",
          "100:3:3:4",
          "100:3:4:4");

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        "| sites | d | m | r | portal tour | shortcut | largest table | seconds | peak MB | ns a pair | times the bare loop |\n"
            + "| --- ".repeat(11)
            + "|");
    Path file = Files.createTempFile("bench", ".csv");
    try {
      for (String setting : settings) {
        int[] value = Arrays.stream(setting.split(":", -1)).mapToInt(Integer::parseInt).toArray();
        row(file, RandomSites.UNIFORM.generate(value[0], value[1], 1), value[2], value[3]);
      }
    } finally {
      Files.delete(file);
    }
    return 0;
  }

  private static void row(Path file, Sites sites, int m, int r)
      throws IOException, InterruptedException {
    Files.writeString(file, SiteCsv.text(sites));
    double best = Measured.json("tour", file).field("length");
    Measured run = Measured.json("tour", file, "-m", m, "-r", r, "--shifts", 1, "--no-bound");
    double join = Double.POSITIVE_INFINITY;
    double bare = Double.POSITIVE_INFINITY;
    long largest = 0;
    // The longest rows of most products: two ends on a cut's portals.
    int portals = (int) Math.pow(m, sites.dimension() - 1.0);
    for (int repeat = 0; repeat < REPEATS; repeat++) {
      DpStatistics statistics = new DpStatistics();
      long pairs = 0;
      while (pairs < PAIRS && statistics.runs() < 100) {
        ExactDp.find(sites.metric(), m, r, statistics.runs(), false, statistics, Execution.SERIAL);
        pairs = statistics.levels().stream().mapToLong(DpStatistics.Level::pairs).sum();
      }
      join =
          Math.min(
              join,
              statistics.levels().stream().mapToDouble(DpStatistics.Level::seconds).sum()
                  / (double) pairs);
      bare = Math.min(bare, bareLoop(portals * (portals + 1) / 2));
      largest =
          statistics.levels().stream()
              .mapToLong(DpStatistics.Level::largestTable)
              .max()
              .orElseThrow();
    }
    System.out.printf(
        Locale.ROOT,
        "| %d | %d | %d | %d | %.1f%% | %.1f%% | %,d | %.1f | %.0f | %.2f | %.1f |%n",
        sites.size(),
        sites.dimension(),
        m,
        r,
        100 * (run.field("portalLength") / best - 1),
        100 * (run.field("length") / best - 1),
        largest,
        run.seconds(),
        run.megabytes(),
        1e9 * join,
        join / bare);
  }

  /** Returns the seconds for each pair of a min-plus product of square matrices. */
  private static double bareLoop(int size) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] a = new double[size][];
    Arrays.setAll(a, row -> random.doubles(size).toArray());
    double[][] c = new double[size][size];
    long rounds = 1 + (long) (PAIRS / 4 / Math.pow(size, 3));
    double began = Execution.now();
    for (long round = 0; round < rounds; round++) {
      for (int i = 0; i < size; i++) {
        for (int k = 0; k < size; k++) {
          relax(c[i], a[i][k], a[k]);
        }
      }
    }
    return (Execution.now() - began) / ((double) rounds * Math.pow(size, 3));
  }

  private static void relax(double[] c, double a, double[] b) {
    for (int j = 0; j < c.length; j++) {
      c[j] = Math.min(c[j], a + b[j]);
    }
  }
}
