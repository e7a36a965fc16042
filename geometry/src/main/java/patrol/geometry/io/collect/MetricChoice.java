package patrol.geometry.io.collect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patrol.geometry.Sites;
import patrol.geometry.crs.Georeference;
import patrol.geometry.crs.ReferenceSystem;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.metric.Vertices;

/** Decides how a file's points are measured: in the plane, or along great circles. */
final class MetricChoice {
  /**
   * A projection that is off by more where the sites are is undone. National grids are well within.
   */
  private static final double MOST_DISTORTION = 0.01;

  /** A smaller error in metres is a datum's shift, which moves all sites alike. */
  private static final double LEAST_FOR_DISTANCES = 2000;

  /** The sites at which a projection's scale is measured. */
  private static final int SAMPLES = 50;

  /** The length, in the projection's units, by which it is measured. */
  private static final double PROBE = 100;

  static final String IN_THE_PLANE =
      ", and distances are measured in the plane; use ReadOptions.withGeographic(true) for longitude and latitude, or ReadOptions.withGeographic(false) if that is right";

  private final Sites points;
  private final SiteLines origins;
  private final List<String> warnings;

  MetricChoice(Sites points, SiteLines origins, List<String> warnings) {

    this.points = points;
    this.origins = origins;
    this.warnings = new ArrayList<>(warnings);
  }

  /** {@code geographic} is the user's word, if any. */
  ParsedFile of(
      String description, @Nullable ReferenceSystem system, @Nullable Boolean geographic) {
    if (system == null || !system.isKnown()) {
      if (Boolean.TRUE.equals(geographic)) {
        return onGlobe(points, description, Georeference.WGS84);
      }
      if (geographic == null && system != null) {
        warnings.add(system.label() + " is not a known reference system" + IN_THE_PLANE);
      }
    }
    if (system == null) {
      return new ParsedFile(points, description, "", warnings, null);
    }
    String named = description + ", " + system.label();
    Georeference own = new Georeference(system, false);
    if (!Boolean.FALSE.equals(geographic)) {
      system.doubt(LEAST_FOR_DISTANCES).ifPresent(warnings::add);
    }
    if (system.isGeographic() && !system.isInGrads() && !Boolean.FALSE.equals(geographic)) {
      return onGlobe(points, named, own);
    }
    if (!Boolean.FALSE.equals(geographic)
        && system.isConvertible()
        && (geographic != null
            || system.isInGrads()
            || system.isWorldMap()
            || isDistorted(system))) {
      return onGlobe(unprojected(system), named, new Georeference(system, true));
    }
    return new ParsedFile(points, named, system.unit(), warnings, null).placedBy(own);
  }

  private double[] point(int site) {
    return new double[] {points.coordinate(site, 0), points.coordinate(site, 1)};
  }

  /** Sites that lie off the projection's map say nothing of its scale. */
  private boolean isDistorted(ReferenceSystem system) {
    for (int site = 0; site < points.size(); site += 1 + points.size() / SAMPLES) {
      for (int axis = 0; axis < 2; axis++) {
        double[] moved = point(site);
        moved[axis] += PROBE;
        double[][] ends = {system.toWgs84(point(site)), system.toWgs84(moved)};
        if (Arrays.stream(ends).allMatch(end -> Vertices.isOnEarth(end[0], end[1]))
            && Math.abs(
                    Sites.of(ends).asGeographic().distance(0, 1) / (PROBE * system.metres()) - 1)
                > MOST_DISTORTION) {
          return true;
        }
      }
    }
    return false;
  }

  private Sites unprojected(ReferenceSystem system) {
    double[][] degrees = new double[points.size()][];
    for (int site = 0; site < degrees.length; site++) {
      degrees[site] = system.toWgs84(point(site));
      if (!Vertices.isOnEarth(degrees[site][0], degrees[site][1])) {
        throw origins.error(
            site,
            "the site lies off the map of "
                + system.label()
                + "; correct it or the system, or use ReadOptions.withGeographic(false)");
      }
    }
    return points.names().isEmpty()
        ? Sites.of(degrees)
        : Sites.of(degrees).withNames(points.names());
  }

  private ParsedFile onGlobe(Sites degrees, String description, Georeference reference) {
    if (degrees.dimension() < 2) {
      throw origins.error(
          0,
          "geographic sites need a longitude and a latitude; name both with ReadOptions.withColumns, or use ReadOptions.withGeographic(false)");
    }
    for (int site = 0; site < degrees.size(); site++) {
      if (!Vertices.isOnEarth(degrees.coordinate(site, 0), degrees.coordinate(site, 1))) {
        throw origins.error(
            site,
            "longitude %s and latitude %s are out of range; swap them if they are reversed (in CSV, with ReadOptions.withColumns), or use ReadOptions.withGeographic(false) if they are not degrees"
                .formatted(
                    Numbers.shortest(degrees.coordinate(site, 0)),
                    Numbers.shortest(degrees.coordinate(site, 1))));
      }
    }
    return new ParsedFile(
            degrees.asGeographic(), description + ", great-circle metres", "m", warnings, null)
        .placedBy(reference);
  }
}
