package patrol.geometry.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import patrol.geometry.InputException;
import patrol.geometry.io.text.Numbers;

/** Settles what a file leaves open. Immutable: each {@code with} method returns a copy. */
public final class ReadOptions {

  InputFormat format = InputFormat.AUTO;
  List<String> columns = List.of();
  @Nullable Boolean geographic;
  char decimalMark = Numbers.UNSTATED;
  boolean tsplibDistances;
  @Nullable Symmetry symmetry;
  @Nullable Charset encoding;

  private ReadOptions() {}

  /** Leaves everything to the file. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  private ReadOptions with(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.format = format;
    copy.columns = columns;
    copy.geographic = geographic;
    copy.decimalMark = decimalMark;
    copy.tsplibDistances = tsplibDistances;
    copy.symmetry = symmetry;
    copy.encoding = encoding;

    change.accept(copy);
    return copy;
  }

  /**
   * Says how to read a matrix or a graph whose two directions differ, which is otherwise refused.
   */
  public ReadOptions withSymmetry(Symmetry value) {
    return with(copy -> copy.symmetry = value);
  }

  /** Names the code page of a file that is not Unicode. */
  public ReadOptions withEncoding(Charset value) {
    return with(copy -> copy.encoding = value);
  }

  /** Names the format. */
  public ReadOptions withFormat(InputFormat value) {
    return with(copy -> copy.format = value);
  }

  /**
   * Picks the coordinate columns, or those of an edge's two ends and its weight, by name or by
   * position from 1.
   */
  public ReadOptions withColumns(List<String> value) {
    return with(copy -> copy.columns = List.copyOf(value));
  }

  /** Says that the coordinates are, or are not, longitude and latitude. */
  public ReadOptions withGeographic(boolean value) {
    return with(copy -> copy.geographic = value);
  }

  /** Says whether a point or a comma marks decimals. The other may then group thousands. */
  public ReadOptions withDecimalMark(char value) {
    if (value != '.' && value != ',') {
      throw new InputException("the decimal mark must be a point or a comma");
    }
    return with(copy -> copy.decimalMark = value);
  }

  /**
   * Uses a TSPLIB file's own distances. They may break the triangle inequality, and then fewer
   * bounds hold.
   */
  public ReadOptions withTsplibDistances(boolean value) {
    return with(copy -> copy.tsplibDistances = value);
  }
}
