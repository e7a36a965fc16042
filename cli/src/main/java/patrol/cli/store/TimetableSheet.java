package patrol.cli.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import patrol.geometry.io.text.Numbers;
import patrol.geometry.io.text.Row;
import patrol.geometry.io.text.Sheet;
import patrol.geometry.io.text.Source;
import patrol.geometry.io.unit.Amount;
import patrol.geometry.io.unit.Heading;
import patrol.verify.Timetable;

/**
 * Reads a {@link TimetableFile} in two parts. Its header and first row say how to read the sites,
 * and its visits can be checked only after those.
 */
public final class TimetableSheet {
  private final Source source;
  private final Sheet sheet;
  private final Row header;
  private final List<Row> rows;
  private final Numbers numbers;
  private final Map<String, Integer> columns = new HashMap<>();
  private final Map<String, Heading> headings = new HashMap<>();
  private final double period;
  private final OptionalDouble speed;

  /** A period or speed that is given overrides the file's. */
  public TimetableSheet(
      Source source, OptionalDouble givenPeriod, OptionalDouble givenSpeed, char decimalMark) {
    this.source = source;
    sheet = Sheet.of(source);
    Optional<Row> found =
        sheet.find(row -> row.keys().containsAll(List.of("robot", "time", "site")));
    header = found.orElse(sheet.head().get(0));
    rows = found.stream().flatMap(row -> sheet.below(row.place())).filter(this::isVisit).toList();
    if (rows.isEmpty()) {
      throw source.error(
          header.line(),
          "a timetable needs the header robot,time,site and a row for each visit; add them");
    }
    numbers = sheet.numbers(decimalMark);
    speed = positive("speed", givenSpeed);
    period =
        positive("period", givenPeriod)
            .orElseThrow(
                () -> source.error(header.line(), "the period is not known; pass --period"));
  }

  /** A row that looks like a comment is a visit if its robot is called #1 or the like. */
  private boolean isVisit(Row row) {
    return !row.marked()
        || (!row.isSetOff()
            && header.find("robot") == 0
            && Numbers.looksNumeric(row.cell(header.find("site"))));
  }

  private OptionalDouble positive(String column, OptionalDouble given) {
    if (given.isPresent() || header.find(column) < 0) {
      return given;
    }
    Row first = rows.get(0);
    double value =
        column.equals("period")
            ? time(first, column)
            : numbers.parse(first.line(), first.cell(header.find(column)), "the " + column);
    if (value <= 0) {
      throw source.error(first.line(), "the " + column + " is not positive; correct it");
    }
    return OptionalDouble.of(value);
  }

  /**
   * Reads a time in seconds. Without a speed, time has no unit but the distance travelled in it, so
   * a heading's is ignored.
   */
  private double time(Row row, String column) {
    Heading heading =
        headings.computeIfAbsent(column, key -> Heading.of(header.cell(header.find(key))));
    String cell = row.cell(columns.computeIfAbsent(column, header::find));
    ToDoubleFunction<String> number = text -> numbers.parse(row.line(), text, "the " + column);
    try {
      return cell.isEmpty()
          ? number.applyAsDouble(cell)
          : Amount.parse(cell, heading, number)
              .under(speed.isPresent() ? heading : Heading.NONE)
              .seconds();
    } catch (Amount.Unreadable e) {
      throw source.error(
          row.line(), "the %s is %s, which is %s".formatted(column, Source.quote(cell), e.why()));
    }
  }

  public OptionalDouble speed() {
    return speed;
  }

  /** Tells whether it says that it was measured in a TSPLIB file's own distances. */
  public boolean hasTsplibDistances() {
    return header.find(Row.key(TimetableFile.TSPLIB)) >= 0;
  }

  /** Returns its {@link GroundStamp}, if it has one. */
  public Optional<String> ground() {
    return Optional.of(header.find(TimetableFile.GROUND))
        .filter(column -> column >= 0)
        .map(rows.get(0)::cell)
        .filter(cell -> cell.matches("\\p{XDigit}*/\\p{XDigit}*"));
  }

  /** Reads the visits to so many sites. */
  public TimetableFile read(int sites) {
    int robotColumn = header.find("robot");

    int siteColumn = header.find("site");
    Map<String, Integer> robots = new HashMap<>();
    boolean numbered = rows.stream().allMatch(row -> row.cell(robotColumn).matches("\\d{1,9}"));
    List<Timetable.Visit> visits = new ArrayList<>();
    for (Row row : rows) {
      sheet.checkWidth(row, header.cells().size());
      String name = row.cell(robotColumn);
      if (name.isEmpty()) {
        throw source.error(row.line(), "the robot is missing; fill it in");
      }
      double time = time(row, "time");
      if (time < 0 || time > period * (1 + 1e-6)) {
        throw source.error(
            row.line(),
            "the time %s is outside the period of %s; correct it or --period"
                .formatted(Numbers.shortest(time), Numbers.shortest(period)));
      }
      double number = numbers.parse(row.line(), row.cell(siteColumn), "the site");
      int site = Numbers.whole(source, row.line(), number, "the site", 0, sites - 1);
      int robot =
          numbered ? Integer.parseInt(name) : robots.computeIfAbsent(name, any -> robots.size());
      visits.add(new Timetable.Visit(robot, Math.min(time, period), site));
    }
    numbers.finish();
    return new TimetableFile(Timetable.of(visits, period), speed);
  }
}
