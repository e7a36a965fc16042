package patrol.cli.flags;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.PointExtracter;
import patrol.cli.console.Console;
import patrol.cli.console.Shell;
import patrol.cli.console.Units;
import patrol.cli.store.AtomicFile;
import patrol.geometry.InputException;
import patrol.geometry.ground.Ground;
import patrol.geometry.ground.Travel;
import patrol.geometry.io.Symmetry;
import patrol.geometry.io.container.ForeignFormats;
import patrol.geometry.io.detect.FormatDetection;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.parsed.Shapes;
import patrol.geometry.io.text.Bytes;
import patrol.geometry.io.unit.Amount;
import picocli.CommandLine.Option;

/** Where robots can go, and what a visit takes. */
final class GroundFlags {
  @Option(
      names = "--roads",
      paramLabel = "FILE",
      description =
          "Robots keep to these lines: a GIS file, or an OpenStreetMap extract. A site is served from the nearest point of them.")
  @Nullable String roads;

  @Option(
      names = "--travel",
      paramLabel = "WHO",
      description =
          "car, bike or foot: keep to the roads and directions that their OpenStreetMap tags leave open.")
  @Nullable Travel travel;

  @Option(
      names = "--join",
      paramLabel = "D",
      description =
          "Also join the roads where they cross, and where an end is within D of another road.")
  @Nullable Double join;

  @Option(
      names = "--obstacles",
      paramLabel = "FILE",
      description =
          "Polygons that robots may touch but not enter, and lines that they may not cross.")
  @Nullable String obstacles;

  @Option(
      names = "--within",
      paramLabel = "FILE",
      description = "The area that robots may not leave.")
  @Nullable String within;

  @Option(
      names = "--clearance",
      paramLabel = "D",
      description = "The distance to keep from obstacles and the area's edge.")
  @Nullable Double clearance;

  @Option(
      names = "--dwell",
      paramLabel = "T|COLUMN",
      description =
          "What a visit takes: a distance or, with --speed, a time such as 30 or 2min. Or the column that has it.")
  @Nullable String dwell;

  List<String> files() {
    return Stream.of(roads, obstacles, within).filter(Objects::nonNull).toList();
  }

  /** Returns the name of the dwells, unless all are the same. */
  Optional<String> column() {
    return Optional.ofNullable(dwell).filter(text -> !Amount.looksLike(text));
  }

  /** The ground as it was read, and whether the sites' own file holds some of it beside points. */
  record Loaded(Ground ground, boolean sharesFile) {}

  Loaded load(
      String sites,
      @Nullable Boolean geographic,
      @Nullable Charset encoding,
      @Nullable Symmetry symmetry,
      Console console) {
    Map<String, Shapes> read = new HashMap<>();
    boolean sharesFile = false;
    for (String name : files().stream().distinct().toList()) {
      Shapes shapes =
          FormatDetection.shapes(Bytes.read(InputFlags.path(name)), geographic, encoding);
      if (!shapes.credit().isEmpty() && roads == null) {
        throw new InputException(
            name
                + ": only roads are read from OpenStreetMap; "
                + (name.endsWith(".json") ? "download it as XML, and " : "")
                + "get its buildings with: "
                + ForeignFormats.forGdal(
                    "ogr2ogr -f GeoJSON -where 'building IS NOT NULL' OUT FILE multipolygons",
                    name,
                    ""));
      }
      if (AtomicFile.isSame(InputFlags.path(name), InputFlags.path(sites))) {
        sharesFile = !PointExtracter.getPoints(shapes.geometry()).isEmpty();
        shapes = shapes.withoutPoints();
      }
      shapes.warnings().forEach(warning -> console.warn(name, warning));
      read.put(name, shapes);
    }
    Ground ground = Ground.open().withFiles(read.get(roads), read.get(obstacles), read.get(within));
    ground = travel == null ? ground : ground.withTravel(travel);
    ground = symmetry == null ? ground : ground.withSymmetry(symmetry);
    ground = join == null ? ground : ground.withJoin(join);
    return new Loaded(clearance == null ? ground : ground.withClearance(clearance), sharesFile);
  }

  ParsedFile withDwell(
      String name, ParsedFile file, char decimalMark, OptionalDouble speed, Console console) {
    if (dwell == null) {
      return file;
    }
    Units units = new Units(file.unit(), speed);
    SiteValues.Reading reading =
        column().isPresent()
            ? SiteValues.find(name, file, SiteValues.Role.DWELL, dwell, decimalMark)
                .distances(units, console)
            : new SiteValues.Reading(
                new double[] {Amounts.distance("--dwell", dwell, speed, file.unit())}, "");
    double[] each = reading.values();
    DoubleSummaryStatistics range = Arrays.stream(each).summaryStatistics();
    return file.withSites(file.sites().withDwell(each))
        .withNotes(
            List.of(
                "A visit takes "
                    + units.latency(range.getMin())
                    + (range.getMax() > range.getMin()
                        ? " to " + units.latency(range.getMax())
                        : "")
                    + (reading.how().isEmpty() ? "" : " (" + reading.how() + ")")
                    + ", which lengths and latencies include"));
  }

  /** Returns these flags as they would be typed, each after a space. */
  String typed() {
    return Shell.flag("--roads", roads)
        + Shell.flag("--travel", travel)
        + Shell.flag("--join", join)
        + Shell.flag("--obstacles", obstacles)
        + Shell.flag("--within", within)
        + Shell.flag("--clearance", clearance)
        + Shell.flag("--dwell", dwell);
  }
}
