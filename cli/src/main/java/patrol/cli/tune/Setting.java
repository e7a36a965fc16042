package patrol.cli.tune;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import patrol.ptas.TspBackend;
import patrol.ptas.backend.BackendOptions;
import patrol.ptas.backend.Backends;

/**
 * A backend and its pinned parameters.
 *
 * @param parameters by the names of their flags
 */
public record Setting(String backend, Map<String, Integer> parameters) {
  /** Every parameter, in the order in which they are shown. */
  public static final List<String> PARAMETERS =
      List.of("portals", "crossings", "shifts", "states", "candidates", "window", "kicks");

  public TspBackend create() {
    BackendOptions options = BackendOptions.defaults();
    for (Map.Entry<String, Integer> entry : parameters.entrySet()) {
      int value = entry.getValue();
      options =
          switch (entry.getKey()) {
            case "portals" -> options.withPortals(value);
            case "crossings" -> options.withCrossings(value);
            case "shifts" -> options.withShifts(value);
            case "states" -> options.withStates(value);
            case "candidates" -> options.withCandidates(value);
            case "window" -> options.withWindow(value);
            default -> options.withKicks(value);
          };
    }
    return Backends.named(backend, options);
  }

  /**
   * Returns the backend for a user who named none: the one that the parameters belong to, or else
   * the default.
   */
  public static String implied(Set<String> parameters, boolean hasCoordinates) {
    return parameters.contains("portals") || parameters.contains("crossings")
        ? "arora"
        : hasCoordinates ? "ptas" : "local";
  }

  Setting with(String name, int value) {
    Map<String, Integer> more = new TreeMap<>(parameters);
    more.put(name, value);
    return new Setting(backend, more);
  }

  String flags() {
    return "--backend "
        + backend
        + PARAMETERS.stream()
            .filter(parameters::containsKey)
            .map(
                name ->
                    " "
                        + Map.of("portals", "-m", "crossings", "-r").getOrDefault(name, "--" + name)
                        + " "
                        + parameters.get(name))
            .collect(Collectors.joining());
  }
}
