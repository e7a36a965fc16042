package patrol.cli.command;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import patrol.cli.tune.Setting;
import patrol.ptas.TspBackend;
import picocli.CommandLine.Option;

/** The backend and its parameters. */
final class BackendFlags {
  @Option(
      names = "--backend",
      paramLabel = "B",
      description =
          "ptas (default), arora, local, christofides or exact. Without coordinates the default is"
              + " local, and -m or -r imply arora.")
  @Nullable String backend;

  @Option(
      names = {"-m", "--portals"},
      paramLabel = "M",
      description = "arora: portals along each axis of a cut.")
  @Nullable Integer portals;

  @Option(
      names = {"-r", "--crossings"},
      paramLabel = "R",
      description = "arora: crossings of a cell's boundary.")
  @Nullable Integer crossings;

  @Option(
      names = "--shifts",
      paramLabel = "N",
      description = "arora, ptas: random shifts of the dissection.")
  @Nullable Integer shifts;

  @Option(names = "--states", paramLabel = "N", description = "ptas: the cap on a table.")
  @Nullable Integer states;

  @Option(
      names = "--candidates",
      paramLabel = "N",
      description = "ptas, local: candidate edges of a site.")
  @Nullable Integer candidates;

  @Option(
      names = "--window",
      paramLabel = "N",
      description = "ptas: the most sites in a cell that is solved in one piece.")
  @Nullable Integer window;

  @Option(
      names = "--kicks",
      paramLabel = "N",
      description = "ptas, local: kicks for every hundred sites.")
  @Nullable Integer kicks;

  TspBackend create(boolean hasCoordinates) {
    Map<String, Integer> pinned =
        byName(Arrays.asList(portals, crossings, shifts, states, candidates, window, kicks));
    return new Setting(
            backend == null ? Setting.implied(pinned.keySet(), hasCoordinates) : backend, pinned)
        .create();
  }

  /** Names the values that were given, which come in the order of {@link Setting#PARAMETERS}. */
  static <T> Map<String, T> byName(List<@Nullable T> values) {
    Map<String, T> given = new TreeMap<>();
    for (int i = 0; i < values.size(); i++) {
      T value = values.get(i);
      if (value != null) {
        given.put(Setting.PARAMETERS.get(i), value);
      }
    }
    return given;
  }
}
