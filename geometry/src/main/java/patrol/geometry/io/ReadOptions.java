package patrol.geometry.io;

import java.util.List;
import org.jspecify.annotations.Nullable;
import patrol.geometry.InputException;
import patrol.geometry.text.Numbers;

/** Settles what a file leaves open. Immutable: each {@code with} method returns a copy. */
public final class ReadOptions {
  final InputFormat format;
  final List<String> columns;
  final @Nullable Boolean geographic;
  final char decimalMark;
  final boolean tsplibDistances;

  private ReadOptions(
      InputFormat format,
      List<String> columns,
      @Nullable Boolean geographic,
      char decimalMark,
      boolean tsplibDistances) {
    this.format = format;
    this.columns = columns;
    this.geographic = geographic;
    this.decimalMark = decimalMark;
    this.tsplibDistances = tsplibDistances;
  }

  /** Leaves everything to the file. */
  public static ReadOptions defaults() {
    return new ReadOptions(InputFormat.AUTO, List.of(), null, Numbers.UNSTATED, false);
  }

  /** Names the format. */
  public ReadOptions withFormat(InputFormat value) {
    return new ReadOptions(value, columns, geographic, decimalMark, tsplibDistances);
  }

  /** Picks the coordinate columns, by name or by position from 1. */
  public ReadOptions withColumns(List<String> value) {
    return new ReadOptions(format, List.copyOf(value), geographic, decimalMark, tsplibDistances);
  }

  /** Says that the coordinates are, or are not, longitude and latitude. */
  public ReadOptions withGeographic(boolean value) {
    return new ReadOptions(format, columns, value, decimalMark, tsplibDistances);
  }

  /** Says whether a point or a comma marks decimals. The other may then group thousands. */
  public ReadOptions withDecimalMark(char value) {
    if (value != '.' && value != ',') {
      throw new InputException("the decimal mark must be a point or a comma");
    }
    return new ReadOptions(format, columns, geographic, value, tsplibDistances);
  }

  /**
   * Uses a TSPLIB file's own distances. They may break the triangle inequality, so they suit tours
   * and not schedules.
   */
  public ReadOptions withTsplibDistances(boolean value) {
    return new ReadOptions(format, columns, geographic, decimalMark, value);
  }
}
