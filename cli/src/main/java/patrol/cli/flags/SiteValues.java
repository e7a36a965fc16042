package patrol.cli.flags;

import java.nio.file.Files;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import patrol.geometry.InputException;
import patrol.geometry.io.SiteFile;
import patrol.geometry.io.container.NamedValues;
import patrol.geometry.io.text.SiteColumn;
import patrol.geometry.io.text.Source;

/** Finds the values that a flag names: in the sites' own file, or else in a file of that name. */
record SiteValues(String name, SiteFile file, char decimalMark) {
  private static final int MOST_LISTED = 12;

  double[] distances(String flag, String column, String what, OptionalDouble speed) {
    return find(flag, column).distances(what, decimalMark, speed);
  }

  SiteColumn find(String flag, String column) {
    return file.column(column)
        .orElseGet(
            () -> {
              if (!Files.isRegularFile(InputFlags.path(column))) {
                throw new InputException(
                    name
                        + ": "
                        + flag
                        + " is "
                        + Source.quote(column)
                        + ", which is no column or property here, nor a file; "
                        + (file.headings().isEmpty()
                            ? "add such a column, or give a file of names and values"
                            : file.headings().stream()
                                .limit(MOST_LISTED)
                                .map(Source::quote)
                                .collect(
                                    Collectors.joining(
                                        ", ",
                                        "choose among ",
                                        ", or give a file of names and values"))));
              }
              return NamedValues.ofFile(Source.read(InputFlags.path(column)), file);
            });
  }
}
