package patrol.geometry.io.collect;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.parsed.SiteColumn;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Source;
import patrol.geometry.work.Indices;

/**
 * Collects the further values of each site that the options ask for, and the names of all there
 * are.
 */
public final class Attributes {
  /** A file with more different names is not asked about the rest. */
  private static final int MOST_NAMES = 200;

  private final List<String> wanted;
  private final List<String> keys;
  private final Set<String> names = new LinkedHashSet<>();
  private final String[] headings;
  private final List<List<String>> cells;

  /** For each name that was met, the wanted values that it stands for. */
  private final Map<String, int[]> slots = new HashMap<>();

  Attributes(List<String> wanted) {
    this.wanted = wanted;
    keys = wanted.stream().map(Row::key).toList();
    headings = new String[wanted.size()];
    cells = Stream.<List<String>>generate(ArrayList::new).limit(wanted.size()).toList();
  }

  /** Returns a record without values, for {@link #put} to fill in. */
  public String[] blank() {
    return wanted.isEmpty() ? headings : new String[wanted.size()];
  }

  /** Takes note of a name, and tells whether its values are wanted. */
  public boolean wants(String name) {
    if (names.size() < MOST_NAMES) {
      names.add(name);
    }
    return !wanted.isEmpty() && slots(name).length > 0;
  }

  private int[] slots(String name) {
    return slots.computeIfAbsent(
        name, any -> Indices.where(keys.size(), at -> keys.get(at).equals(Row.key(name))));
  }

  /**
   * Of two names that differ only in case or punctuation, the exact one counts, or else the first.
   */
  public void put(String[] record, String name, String value) {
    for (int slot : slots(name)) {
      if (record[slot] == null || name.equals(wanted.get(slot))) {
        record[slot] = value.strip();
        headings[slot] = name;
      }
    }
  }

  void add(String[] record) {
    for (int slot = 0; slot < record.length; slot++) {
      cells.get(slot).add(record[slot] == null ? "" : record[slot]);
    }
  }

  ParsedFile addTo(ParsedFile file, Source source, IntList lines) {
    Map<String, SiteColumn> found = new HashMap<>();
    for (int slot = 0; slot < headings.length; slot++) {
      if (headings[slot] != null) {
        found.put(wanted.get(slot), new SiteColumn(source, headings[slot], lines, cells.get(slot)));
      }
    }
    return file.withColumns(List.copyOf(names), found);
  }
}
