package patrol.cli.flags;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import patrol.cli.console.FlagNames;
import patrol.ptas.backend.spi.Parameter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A flag for each {@link Parameter}, whose value is of the given type. */
public final class ParameterFlags<T> {
  private final Class<T> type;
  private final Map<String, OptionSpec> options = new LinkedHashMap<>();

  public ParameterFlags(Class<T> type, String label) {
    this.type = type;
    for (Parameter parameter : Parameter.values()) {
      options.put(
          parameter.key(),
          OptionSpec.builder(FlagNames.of(parameter).toArray(String[]::new))
              .type(type)
              .paramLabel(label)
              .description(parameter.help())
              .build());
    }
  }

  public void addTo(CommandSpec command) {
    options.values().forEach(command::addOption);
  }

  /** Returns the values that were given, by the parameters' keys. */
  public Map<String, T> given() {
    Map<String, T> given = new TreeMap<>();
    options.forEach(
        (key, option) -> {
          Object value = option.getValue();
          if (value != null) {
            given.put(key, type.cast(value));
          }
        });
    return given;
  }
}
