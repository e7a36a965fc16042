package patrol.cli.tune;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patrol.geometry.InputException;
import patrol.geometry.io.text.Source;
import patrol.ptas.backend.Backends;
import patrol.ptas.dp.arora.TableSize;

/** The settings of a sweep: those that lists of values span, or a ladder of rising cost. */
public final class SettingGrid {
  /** The most runs in a sweep. */
  public static final int MOST_RUNS = 100_000;

  private static final Pattern ITEM =
      Pattern.compile("(\\d{1,18})(?:(?:\\.\\.|-)(\\d{1,18})(?::([1-9]\\d{0,8}))?)?");

  private SettingGrid() {}

  /** Reads a comma list of numbers and ranges, such as 2,4..6,10..50:20. */
  public static List<Long> values(String flag, String text) {
    Set<Long> values = new LinkedHashSet<>();
    for (String item : text.split(",", -1)) {
      Matcher range = ITEM.matcher(item.strip());
      if (!range.matches()) {
        throw new InputException(
            "--%s has %s; give whole numbers and ranges, such as 2,4..6 or 10..50:20"
                .formatted(flag, Source.quote(item)));
      }
      long from = Long.parseLong(range.group(1));
      long to = range.group(2) == null ? from : Long.parseLong(range.group(2));
      long step = range.group(3) == null ? 1 : Long.parseLong(range.group(3));
      if (to < from || (to - from) / step >= MOST_RUNS) {
        throw new InputException(
            "--%s has the range %s; make it rise, with fewer than %s values"
                .formatted(flag, item, MOST_RUNS));
      }
      for (long value = from; value <= to; value += step) {
        values.add(value);
      }
    }
    return List.copyOf(values);
  }

  /** Returns every combination. Each backend takes only its own parameters. */
  public static List<Setting> span(List<String> backends, Map<String, List<Long>> values) {
    values.forEach(
        (name, list) -> {
          // Making the setting checks its range, and that some backend takes the parameter.
          String taker =
              backends.stream()
                  .filter(backend -> Backends.parametersOf(backend).contains(name))
                  .findFirst()
                  .orElse(backends.get(0));
          list.forEach(value -> new Setting(taker, Map.of(name, clamp(value))).create());
        });
    List<Setting> all = new ArrayList<>();
    for (String backend : new LinkedHashSet<>(backends)) {
      List<Setting> settings = List.of(new Setting(backend, Map.of()));
      for (String name : Backends.parametersOf(backend)) {
        List<Long> own = values.get(name);
        if (own != null) {
          settings =
              settings.stream()
                  .flatMap(setting -> own.stream().map(value -> setting.with(name, clamp(value))))
                  .limit(MOST_RUNS + 1L)
                  .toList();
        }
      }
      all.addAll(settings);
    }
    return all;
  }

  private static int clamp(long value) {
    return (int) Math.min(Integer.MAX_VALUE, value);
  }

  /** Returns settings from the cheapest up, which keep what a base setting pins. */
  static List<Setting> ladder(Setting base, int dimension) {
    List<Map<String, Integer>> rungs = new ArrayList<>();
    if (base.backend().equals("arora")) {
      for (int r : new int[] {4, 6}) {
        for (int m : new int[] {2, 3, 4, 6, 8, 12, 16, 24, 32}) {
          for (int shifts : new int[] {2, 8, 32}) {
            rungs.add(Map.of("portals", m, "crossings", r, "shifts", shifts));
          }
        }
      }
      rungs.sort(
          Comparator.comparingDouble(
              rung ->
                  rung.getOrDefault("shifts", 1)
                      * new TableSize(
                              rung.getOrDefault("portals", 1),
                              rung.getOrDefault("crossings", 2),
                              dimension)
                          .work()));
    } else if (base.measuresOnly()) {
      // The size of a table grows far faster with r than with m.
      for (int r = 8; r <= 512; r *= 2) {
        for (int m = r / 2; m <= 8 * r; m *= 4) {
          rungs.add(Map.of("portals", m, "crossings", r));
        }
      }
    } else if (base.backend().equals("dp")) {
      for (int shifts = 1; shifts <= 256; shifts *= 2) {
        rungs.add(Map.of("shifts", shifts));
      }
    } else if (Backends.parametersOf(base.backend()).contains("kicks")) {
      for (int kicks : new int[] {0, 10, 40, 160, 640, 2560, 10_240}) {
        rungs.add(Map.of("kicks", kicks));
      }
    } else {
      rungs.add(Map.of());
    }
    return rungs.stream()
        .map(
            rung -> {
              Map<String, Integer> merged = new TreeMap<>(rung);
              merged.putAll(base.parameters());
              return new Setting(base.backend(), merged);
            })
        .distinct()
        .toList();
  }

  /**
   * Tells whether the first releases had a rung. Their ladder for {@code arora} ended at m = 12.
   */
  static boolean wasOnFirstLadder(Setting rung) {
    return !rung.backend().equals("arora") || rung.parameters().getOrDefault("portals", 0) <= 12;
  }
}
