package patrol.ptas.backend;

import java.util.Arrays;
import java.util.List;
import patrol.geometry.InputException;
import patrol.geometry.Sites;
import patrol.ptas.TspBackend;
import patrol.ptas.backend.spi.Parameter;
import patrol.ptas.backend.spi.TourMethod;
import patrol.ptas.dp.rounds.DpAlone;

/** The built-in backends. */
public final class Backends {
  private static final List<String> NAMES =
      List.of("ptas", "dp", "arora", "patching", "local", "christofides", "exact");

  private Backends() {}

  /**
   * Returns the default for some sites: {@code ptas}, or {@code local} where there are no
   * coordinates to dissect, or the distances are directed.
   */
  public static TspBackend defaultFor(Sites sites, BackendOptions options) {
    return named(sites.dimension() > 0 && !sites.isDirected() ? "ptas" : "local", options);
  }

  /** Returns a backend with nothing pinned. */
  public static TspBackend named(String name) {
    return named(name, BackendOptions.defaults());
  }

  /**
   * Returns one of these.
   *
   * <ul>
   *   <li>{@code ptas}: the DP with portals on candidate edges, guided by Lin-Kernighan. About
   *       linear time.
   *   <li>{@code dp}: the DP alone, in rounds until the tour is within ε of its bound. About linear
   *       time.
   *   <li>{@code arora}: the textbook DP with evenly spaced portals. Time m^O(dr) for each site.
   *   <li>{@code patching}: a tour from local search, bent through those portals and patched until
   *       it is light. It bounds the length of {@code arora}'s portal tour at any size, in the
   *       plane.
   *   <li>{@code local}: the guide alone.
   *   <li>{@code christofides}: within 3/2 of the optimum, for up to 4,000 sites.
   *   <li>{@code exact}: the optimum, for up to 18 sites.
   * </ul>
   *
   * @throws InputException if the name is unknown, or a pinned parameter is not this backend's
   */
  public static TspBackend named(String name, BackendOptions options) {
    NamedBackend backend =
        switch (name) {
          case "ptas" ->
              new NamedBackend(name, TourMethod.GUIDED_DP, new PtasBackend(options)::run);
          case "dp" ->
              new NamedBackend(
                  name, TourMethod.DP_ALONE, input -> new DpAlone(input, options.pinned()).run());
          case "arora" ->
              new NamedBackend(name, TourMethod.LIGHT_TOURS, new AroraBackend(options)::run);
          case "patching" ->
              new NamedBackend(name, TourMethod.PATCHED_TOURS, new PatchingBackend(options)::run);
          case "local" ->
              new NamedBackend(name, TourMethod.LOCAL_SEARCH, new LocalBackend(options)::run);
          case "christofides" -> new NamedBackend(name, TourMethod.OTHER, ChristofidesBackend::run);
          case "exact" -> new NamedBackend(name, TourMethod.OTHER, ExactBackend::run);
          default -> throw unknown(name);
        };
    for (Parameter parameter : options.pinned().keySet()) {
      if (!parameter.backends().contains(name)) {
        throw new InputException(
            "%s does not apply to the backend %s; leave it out, or use Backends.named(\"%s\")"
                .formatted(parameter.setting(), name, parameter.backends().get(0)));
      }
    }
    return backend;
  }

  /** Returns the parameters that a backend takes, by the names that results give them. */
  public static List<String> parametersOf(String name) {
    if (!NAMES.contains(name)) {
      throw unknown(name);
    }
    return Arrays.stream(Parameter.values())
        .filter(parameter -> parameter.backends().contains(name))
        .map(Parameter::key)
        .toList();
  }

  private static InputException unknown(String name) {
    return new InputException(
        "there is no backend '" + name + "'; choose one of " + String.join(", ", NAMES));
  }
}
