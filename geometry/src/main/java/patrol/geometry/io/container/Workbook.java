package patrol.geometry.io.container;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patrol.geometry.InputException;
import patrol.geometry.io.collect.Omissions;
import patrol.geometry.io.collect.ReadRequest;
import patrol.geometry.io.parsed.ParsedFile;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Sheet;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.text.XmlTags;

/**
 * An Office Open XML workbook (ECMA-376), strict or not. Only stored values are read, and only
 * cells that have one take memory. A row's number is its line.
 */
final class Workbook {
  static final String MAIN = "xl/workbook.xml";

  /** Column XFD. */
  private static final int MOST_COLUMNS = 16_384;

  /** A longer run of empty columns is closed up to this, so a stray cell far out costs nothing. */
  private static final int LONGEST_GAP = 30;

  /** Past this many cells, a sheet must fill a tenth of its rectangle. */
  private static final long MOST_SPARSE = 20_000_000;

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private record Tab(String name, boolean hidden, String part) {}

  private record Filled(int line, int[] columns, String[] values) {}

  private final Source source;
  private final Function<String, XmlTags> parts;
  private final List<Tab> tabs = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** A program that cannot compute asks for this, and stores 0 for each formula. */
  private boolean awaitsCalculation;

  private NumberFormats formats = NumberFormats.NONE;
  private int uncomputed;
  private int firstUncomputed;

  /** Takes a way to open each part by its name. */
  Workbook(Source source, Function<String, XmlTags> parts) {
    this.source = source;
    this.parts = parts;
    Map<String, String> targets = new HashMap<>();
    XmlTags tags = parts.apply("xl/_rels/workbook.xml.rels");
    for (String tag = tags.next(); !tag.isEmpty(); tag = tags.next()) {
      if (tag.equals("Relationship")) {
        String target = tags.attribute("Target");
        String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
        targets.put(tags.attribute("Id"), part);
        if (tags.attribute("Type").endsWith("/sharedStrings")) {
          readStrings(parts.apply(part));
        } else if (tags.attribute("Type").endsWith("/styles")) {
          readFormats(part);
        }
      }
    }
    tags = parts.apply(MAIN);
    for (String tag = tags.next(); !tag.isEmpty(); tag = tags.next()) {
      if (tag.equals("sheet")) {
        tabs.add(
            new Tab(
                tags.attribute("name"),
                tags.attribute("state").matches("hidden|veryHidden"),
                targets.getOrDefault(tags.attribute("id"), "")));
      } else if (tag.equals("calcPr")) {
        awaitsCalculation = tags.attribute("fullCalcOnLoad").matches("1|true");
      }
    }
    tabs.sort(Comparator.comparing(Tab::hidden));
  }

  private void readFormats(String part) {
    try {
      formats = NumberFormats.read(parts.apply(part));
    } catch (InputException e) {
      warnings.add(
          "the workbook's number formats are damaged, so a time is read as a part of a day; save it again");
    }
  }

  private void readStrings(XmlTags tags) {
    for (String tag = tags.next(); !tag.isEmpty(); tag = tags.next()) {
      if (tag.equals("si")) {
        strings.add(runs(tags, "/si"));
      }
    }
  }

  /** Joins the runs of a text, without those that only show how to say it. */
  private static String runs(XmlTags tags, String end) {
    StringBuilder text = new StringBuilder();
    for (String tag = tags.next(); !tag.equals(end) && !tag.isEmpty(); tag = tags.next()) {
      if (tag.equals("t") && !tags.isInside("rPh")) {
        text.append(tags.text());
      }
    }
    return unescaped(text.toString());
  }

  private static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text.strip();
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code -> Matcher.quoteReplacement("" + (char) Integer.parseInt(code.group(1), 16)))
        .replace("\r\n", "\n")
        .strip();
  }

  /** Reads the first sheet that has cells, and a hidden one only if no other has. */
  ParsedFile read(ReadRequest options) {
    List<Filled> rows = List.of();
    String chosen = "";
    for (Tab tab : tabs) {
      if (rows.isEmpty()) {
        chosen = tab.name;
        rows = rows(tab, Integer.MAX_VALUE);
        warnOfFormulas();
      } else if (!rows(tab, 1).isEmpty()) {
        warnings.add(
            "the sheet "
                + Source.quote(chosen)
                + " is read, and "
                + (tab.hidden ? "the hidden " : "")
                + Source.quote(tab.name)
                + " left out; move the one that you mean to the front");
      }
    }
    try {
      return TableKinds.read(Sheet.of(source, dense(rows)), "workbook", options.format(), options)
          .withWarnings(warnings);
    } catch (InputException e) {
      throw warnings.isEmpty()
          ? e
          : new InputException(e.getMessage() + ". Note that " + warnings.get(0));
    }
  }

  private void warnOfFormulas() {
    if (uncomputed > 0) {
      warnings.add(
          Omissions.sentence(
                  uncomputed, "formula", "row " + firstUncomputed, "the file holds no value")
              + "; recalculate the workbook in a spreadsheet, and save it");
    }
    uncomputed = 0;
  }

  private List<Filled> rows(Tab tab, int most) {
    XmlTags tags = parts.apply(tab.part);
    List<Filled> rows = new ArrayList<>();
    IntArrayList columns = new IntArrayList();
    List<String> values = new ArrayList<>();
    int line = 0;
    int column = -1;
    for (String tag = tags.next(); !tag.isEmpty() && rows.size() < most; tag = tags.next()) {
      if (tag.equals("row")) {
        line =
            tags.attribute("r").isEmpty()
                ? line + 1
                : number(tags.attribute("r"), line + 1, "a row");
        column = -1;
      } else if (tag.equals("c")) {
        column = column(tags.attribute("r"), column + 1, line);
        String value = value(tags, line);
        if (!value.isEmpty()) {
          columns.add(column);
          values.add(value);
        }
      } else if (tag.equals("/row") && !values.isEmpty()) {
        rows.add(new Filled(line, columns.toIntArray(), values.toArray(String[]::new)));
        columns.clear();
        values.clear();
      }
    }
    return rows;
  }

  private InputException damaged(int line, String what) {
    return source.error(
        Math.max(1, line),
        "the workbook is damaged, as " + what + " is out of range; save it again, or as CSV");
  }

  private int number(String text, int line, String what) {
    try {
      int number = Integer.parseInt(text);
      if (number < 0) {
        throw damaged(line, what);
      }
      return number;
    } catch (NumberFormatException e) {
      throw damaged(line, what);
    }
  }

  /** Reads the letters of a reference such as AB12. A cell without one follows the last. */
  private int column(String reference, int next, int line) {
    int number = 0;
    for (int at = 0;
        at < reference.length() && reference.charAt(at) >= 'A' && number <= MOST_COLUMNS;
        at++) {
      number = 26 * number + (reference.charAt(at) & 31);
    }
    int column = reference.isEmpty() ? next : number - 1;
    if (column < 0 || column >= MOST_COLUMNS) {
      throw damaged(line, "the cell " + Source.quote(reference));
    }
    return column;
  }

  private String value(XmlTags tags, int line) {
    String type = tags.attribute("t");
    String style = tags.attribute("s");
    String stored = "";
    boolean formula = false;
    for (String tag = tags.next(); !tag.equals("/c") && !tag.isEmpty(); tag = tags.next()) {
      formula |= tag.equals("f");
      stored =
          tag.equals("v") ? unescaped(tags.text()) : tag.equals("is") ? runs(tags, "/is") : stored;
    }
    if (formula
        && !type.equals("str")
        && (stored.isEmpty() || (awaitsCalculation && stored.equals("0")))) {
      firstUncomputed = uncomputed++ == 0 ? line : firstUncomputed;
      return "";
    }
    if (type.equals("s") && !stored.isEmpty()) {
      int index = number(stored, line, "a text");
      if (index >= strings.size()) {
        throw damaged(line, "a text");
      }
      return strings.get(index);
    }
    if (type.isEmpty() || type.equals("n")) {
      return formats.text(style, stored);
    }
    return type.equals("b") ? String.valueOf(stored.equals("1")) : stored;
  }

  private List<Row> dense(List<Filled> rows) {
    BitSet used = new BitSet();
    rows.forEach(row -> Arrays.stream(row.columns).forEach(used::set));
    int[] place = new int[used.length()];
    int width = 0;
    for (int last = -1, next = used.nextSetBit(0);
        next >= 0;
        last = next, next = used.nextSetBit(next + 1)) {
      width += Math.min(LONGEST_GAP, next - last - 1);
      place[next] = width++;
    }
    long cells = rows.stream().mapToLong(row -> row.values.length).sum();
    if ((long) width * rows.size() > Math.max(MOST_SPARSE, 10 * cells)) {
      throw source.error(
          1,
          "the sheet's cells are scattered over "
              + width
              + " columns; copy the table to a sheet of its own");
    }
    List<Row> dense = new ArrayList<>(rows.size());
    for (Filled row : rows) {
      String[] all = new String[width];
      Arrays.fill(all, "");
      for (int at = 0; at < row.values.length; at++) {
        all[place[row.columns[at]]] = row.values[at];
      }
      dense.add(new Row(row.line, Arrays.asList(all)));
    }
    return dense;
  }
}
