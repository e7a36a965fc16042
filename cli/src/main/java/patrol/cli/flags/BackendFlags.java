package patrol.cli.flags;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import patrol.cli.tune.Setting;
import patrol.ptas.TspBackend;
import patrol.ptas.backend.spi.BuiltInBackend;
import patrol.ptas.backend.spi.TourMethod;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The backend and its parameters. */
public final class BackendFlags {
  @Option(
      names = "--backend",
      paramLabel = "B",
      description =
          "ptas (default), dp, arora, patching, local, christofides or exact. Without coordinates the default is"
              + " local, and -m or -r imply arora.")
  @Nullable String backend;

  private final ParameterFlags<Integer> parameters = new ParameterFlags<>(Integer.class, "N");

  @Spec
  void declareParameters(CommandSpec command) {
    parameters.addTo(command);
  }

  /** Says which other backend might narrow a gap, as the start of a list of remedies. */
  String advice() {
    boolean chosen = backend != null || !parameters.given().isEmpty();
    return method() == TourMethod.LIGHT_TOURS
        ? "pass --backend dp, "
        : chosen ? "leave out --backend and its parameters, " : "";
  }

  /** Returns the backend's method on sites with coordinates. */
  public TourMethod method() {
    return ((BuiltInBackend) create(true)).method();
  }

  public TspBackend create(boolean hasCoordinates) {
    Map<String, Integer> pinned = parameters.given();
    return new Setting(
            backend == null ? Setting.implied(pinned.keySet(), hasCoordinates) : backend, pinned)
        .create();
  }
}
