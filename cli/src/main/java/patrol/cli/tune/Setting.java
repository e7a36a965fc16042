package patrol.cli.tune;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import patrol.cli.console.FlagNames;
import patrol.ptas.TspBackend;
import patrol.ptas.backend.BackendOptions;
import patrol.ptas.backend.Backends;
import patrol.ptas.backend.spi.Parameter;

/**
 * A backend and its pinned parameters.
 *
 * @param parameters by the names of their flags
 */
public record Setting(String backend, Map<String, Integer> parameters) {
  public TspBackend create() {
    BackendOptions options = BackendOptions.defaults();
    for (Map.Entry<String, Integer> entry : parameters.entrySet()) {
      options = options.with(Parameter.withKey(entry.getKey()), entry.getValue());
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

  /** Tells whether its backend only measures the portals, and so is never recommended. */
  boolean measuresOnly() {
    return backend.equals("patching");
  }

  Setting with(String name, int value) {
    Map<String, Integer> more = new TreeMap<>(parameters);
    more.put(name, value);
    return new Setting(backend, more);
  }

  String flags() {
    return "--backend "
        + backend
        + Arrays.stream(Parameter.values())
            .filter(parameter -> parameters.containsKey(parameter.key()))
            .map(
                parameter ->
                    " " + FlagNames.of(parameter).get(0) + " " + parameters.get(parameter.key()))
            .collect(Collectors.joining());
  }
}
