package patrol.geometry.io.collect;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

/** What a reader leaves out. Each kind gets one warning, with its count, first place and reason. */
public final class Omissions {
  private record Omitted(String thing, String reason) {}

  private record Tally(int count, String first) {}

  private final Map<Omitted, Tally> tallies = new LinkedHashMap<>();

  void add(String thing, String reason, Supplier<String> place) {
    tallies.compute(
        new Omitted(thing, reason),
        (kind, tally) ->
            tally == null ? new Tally(1, place.get()) : new Tally(tally.count + 1, tally.first));
  }

  List<String> warnings() {
    return tallies.entrySet().stream()
        .map(
            each ->
                sentence(
                    each.getValue().count,
                    each.getKey().thing,
                    each.getValue().first,
                    each.getKey().reason))
        .toList();
  }

  public static String sentence(int count, String thing, String first, String reason) {
    return counted(count, thing, first) + (count == 1 ? " is" : " are") + " left out, as " + reason;
  }

  /** Returns words such as "3 rows (the first: line 7)". */
  static String counted(int count, String thing, String first) {
    return count == 1
        ? "1 " + thing + " (" + first + ")"
        : String.format(Locale.ROOT, "%,d %ss (the first: %s)", count, thing, first);
  }
}
