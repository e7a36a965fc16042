package patrol.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import patrol.geometry.io.SiteReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "ground",
    description =
        "Schedules on streets, among buildings, and on generated ground of the largest sizes.")
final class RealGround implements Callable<Integer> {
  private static final double SIDE = 4000;
  private static final int BLOCKS = 79;
  private static final int STREETS = 708;

  @Option(
      names = "--data",
      description = "Default ../shared/data. Without it, only generated ground is run.")
  Path data = Path.of("../shared/data");

  @Option(names = "--seed", description = "Of the generated files. Default 1.")
  long seed = 1;

  private final List<Path> made = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    System.out.println(
        "| sites | ground | k | latency | gap | time | peak MB |\n| --- | --- | --- | --- | --- | --- | --- |");
    Random random = new Random(seed);
    try {
      if (Files.isDirectory(data.resolve("ground"))) {
        real(data.resolve("ground"), random);
      } else {
        System.out.println(
            "The real places are skipped, as " + data.resolve("ground") + " is absent");
      }
      Path sites =
          file(
              ".csv",
              Stream.generate(() -> SIDE * random.nextDouble() + "," + SIDE * random.nextDouble())
                  .limit(1000));
      row(
          "1,000 uniform | a grid of 500,000 junctions",
          sites,
          8,
          "--roads",
          file(".wkt", grid(random)));
      for (double share : new double[] {0.5, 0.15}) {
        row(
            String.format(
                Locale.ROOT,
                "1,000 uniform | 25,000 corners of blocks that cover %.0f%%",
                100 * share * share),
            sites,
            8,
            "--obstacles",
            file(".wkt", blocks(share, random)));
      }
    } finally {
      for (Path file : made) {
        Files.delete(file);
      }
    }
    return 0;
  }

  private void real(Path folder, Random random) throws IOException, InterruptedException {
    Path andorra = folder.resolve("andorra.osm.pbf");
    for (int robots : new int[] {3, 20}) {
      row(
          "300 posts | Monaco's roads",
          folder.resolve("monaco-posts.csv"),
          robots,
          "--roads",
          folder.resolve("monaco.osm.gz"));
    }
    for (int robots : new int[] {8, 60}) {
      row(
          "1,000 posts | Andorra's roads",
          folder.resolve("andorra-posts.csv"),
          robots,
          "--roads",
          andorra);
    }
    row(
        "204 places | Monaco's buildings",
        folder.resolve("monaco-places.csv"),
        3,
        "--obstacles",
        folder.resolve("monaco-buildings.geojson"));
    List<Coordinate> vertices =
        new ArrayList<>(
            Arrays.stream(SiteReader.readGeometry(andorra).getCoordinates()).distinct().toList());
    Collections.shuffle(vertices, random);
    row("10,000 vertices | Andorra's roads", firstOf(vertices, 10_000), 20, "--roads", andorra);
    row(
        "5,000 vertices | Andorra by car",
        firstOf(vertices, 5000),
        20,
        "--roads",
        folder.resolve("andorra.osm.pbf"),
        "--travel=car");
    for (int robots : new int[] {1, 20}) {
      row(
          "150 stops | Monaco by car",
          folder.resolve("monaco-stops.csv"),
          robots,
          "--roads",
          folder.resolve("monaco.osm.gz"),
          "--travel=car");
    }
  }

  /** Streets in rows and columns, so that no vertex contracts away. */
  private static Stream<String> grid(Random random) {
    double step = SIDE / STREETS;
    List<String> points =
        IntStream.range(0, STREETS * STREETS)
            .mapToObj(
                at ->
                    (float) (step * (at % STREETS + random.nextDouble() / 2))
                        + " "
                        + (float) (step * (Math.floorDiv(at, STREETS) + random.nextDouble() / 2)))
            .toList();
    return IntStream.range(0, 2 * STREETS)
        .mapToObj(
            street ->
                IntStream.range(0, STREETS)
                    .mapToObj(
                        at ->
                            points.get(
                                street < STREETS
                                    ? street * STREETS + at
                                    : at * STREETS + street - STREETS))
                    .collect(Collectors.joining(", ", "LINESTRING (", ")")));
  }

  /**
   * Turned squares, whose side is a share of their spacing. Small ones hide little, and are the
   * harder.
   */
  private static Stream<String> blocks(double share, Random random) {
    double step = SIDE / BLOCKS;
    Geometry square = new GeometryFactory().toGeometry(new Envelope(-0.5, 0.5, -0.5, 0.5));
    return IntStream.range(0, BLOCKS * BLOCKS)
        .mapToObj(
            at ->
                AffineTransformation.scaleInstance(share * step, share * step)
                    .rotate(Math.PI * random.nextDouble())
                    .translate(
                        step * (at % BLOCKS + random.nextDouble()),
                        step * (Math.floorDiv(at, BLOCKS) + random.nextDouble()))
                    .transform(square)
                    .toText());
  }

  private Path file(String extension, Stream<String> lines) throws IOException {
    made.add(Files.createTempFile("bench", extension));
    return Files.write(made.get(made.size() - 1), lines.toList());
  }

  /** Writes the first {@code count} of some positions as a file of sites. */
  private Path firstOf(List<Coordinate> positions, int count) throws IOException {
    Stream<String> rows = positions.stream().limit(count).map(at -> at.x + "," + at.y);
    return file(".csv", Stream.concat(Stream.of("lon,lat"), rows));
  }

  private static void row(String label, Path sites, int robots, Object... ground)
      throws IOException, InterruptedException {
    Measured run =
        Measured.json(
            Stream.concat(Stream.of("solve", sites, "-k", robots), Arrays.stream(ground))
                .toArray());
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %,.0f | %.1f%% | %.0f s | %,.0f |%n",
        label,
        robots,
        run.field("latency"),
        100 * run.field("gap"),
        run.seconds(),
        run.megabytes());
  }
}
