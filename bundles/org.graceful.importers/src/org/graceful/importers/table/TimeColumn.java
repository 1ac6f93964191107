package org.graceful.importers.table;

import java.time.Duration;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.text.InputException;

/** The columns of a table that hold times: one, or a date beside a time of day, and a zone. */
public final class TimeColumn {
  private static final int NONE = -1;
  private static final Set<String> TIME_WORDS =
      Set.of(
          "time",
          "timestamp",
          "date",
          "datetime",
          "hour",
          "day",
          "ts",
          "interval",
          "period",
          "epoch");
  private static final Set<String> CLOCK_WORDS =
      Set.of("hour", "hours", "hr", "time", "zeit", "uhrzeit", "stunde", "heure", "hora", "ora");
  private static final Set<String> LENGTH_WORDS =
      Set.of("duration", "length", "uptime", "elapsed", "offset");
  private static final Set<String> START_WORDS =
      Set.of("start", "starting", "begin", "beginning", "from", "von");
  private static final Set<String> END_WORDS =
      Set.of(
          "end",
          "ends",
          "ending",
          "ended",
          "endtime",
          "enddate",
          "stop",
          "stoptime",
          "finish",
          "until",
          "till",
          "ende",
          "endzeit",
          "bis",
          "fin",
          "hasta");
  private static final Pattern END_HEADING =
      Pattern.compile(
          "(?:time|date|period|interval|valid)?to(?:time|date)?(?:utc|gmt)?|(?:interval|period|hour)end(?:ing)?.*");
  private static final Pattern TITLE_OF_ENDS =
      Pattern.compile(
          "(?i)\\b(?:hour|interval)[ -]ending\\b(?!\\W{0,3}\\d)|\\b(?:time|stamp).{0,40}\\bend of (?:the |each |their |an? )?(?:interval|period|hour|sample)");
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)_?(?:(?:date[ _/]?)?time(?:stamp)?|date|datum|(?:uhr)?zeit)(?:[ _](?:utc|gmt)| ?[(\\[].{1,40}[)\\]])?");
  private static final Pattern ZONE =
      Pattern.compile("(?:tz|timezone|zeitzone)(?:name|id|offset)?|(?:utc|gmt|time)offset");
  private static final Pattern MAYBE_ZONE = Pattern.compile("zone|offset");
  private static final Pattern TITLE_OF_ZONE =
      Pattern.compile(
          "(?i)\\b(?:time ?zone|tz|zeitzone|all times|time(?:stamp)?s(?=:)|times?(?:tamps)?(?: are)?(?: shown| given)? (?:in|are))\\b(.{0,60})");

  /** A spreadsheet keeps a time of day as a time on its first day, and some exports show that. */
  private static final Pattern FIRST_DAY =
      Pattern.compile("^(?:1899-12-3[01]|1900-01-0[01]|1970-01-01|0 days)[ T]");

  /** Unix times without a heading that says so lie within this many seconds of each other. */
  private static final long LONGEST_UNNAMED_SERIES = Duration.ofDays(400).toSeconds();

  private final TableContext context;
  private final int dates;
  private final int clocks;
  private final int zones;
  private final Optional<ZoneId> zone;
  private final boolean marksEnds;
  private final Timestamps timestamps;
  private final Map<List<String>, Timestamp> known = new HashMap<>();

  private TimeColumn(Table table, TableContext context, int dates, int clocks, int zones)
      throws InputException {
    this.context = context;
    this.dates = dates;
    this.clocks = clocks;
    this.zones = zones;
    zone = statedZone(table);
    String heading = table.header().cell(dates) + " " + table.header().cell(clocks);
    marksEnds =
        !ColumnHeading.of(heading).hasAnyOf(START_WORDS)
            && (namesEnd(table.header().cell(dates))
                || namesEnd(table.header().cell(clocks))
                || table.above().stream()
                    .anyMatch(
                        title -> TITLE_OF_ENDS.matcher(String.join(" ", title.cells())).find()));
    timestamps = new Timestamps(context);
  }

  private static boolean namesEnd(String cell) {
    ColumnHeading heading = ColumnHeading.of(cell);
    return heading.hasAnyOf(END_WORDS) || heading.is(END_HEADING);
  }

  /** Whether each time is that at which its interval ends, as under "Hour ending". */
  public boolean marksEnds() {
    return marksEnds;
  }

  /** Whether the heading is that of times and of nothing else, as "Time (UTC)" is. */
  public static boolean isHeading(String cell) {
    return HEADING.matcher(cell).matches();
  }

  /** Whether the heading speaks of time. */
  public static boolean isNamedIn(ColumnHeading heading) {
    return heading.hasAnyOf(TIME_WORDS) || heading.hasAnyOf(CLOCK_WORDS);
  }

  /**
   * Finds it by its values, among the columns that are not taken. Of several, such as the start and
   * the end of an export beside each sample's time, it is the one with the most values.
   */
  public static Optional<TimeColumn> find(Table table, Set<Integer> taken, TableContext context)
      throws InputException {
    Row header = table.header();
    Table.Cursor rows = table.rows();
    Row first = rows.next();
    // A row of units may come before the first sample.
    while (first != null && candidates(first, taken).findAny().isEmpty()) {
      first = rows.next();
    }
    if (first == null) {
      return Optional.empty();
    }
    Map<Integer, Set<String>> dates = new TreeMap<>();
    Map<Integer, Set<String>> clocks = new TreeMap<>();
    candidates(first, taken).forEach(column -> dates.put(column, new HashSet<>()));
    for (int column = 0; column < first.width(); column++) {
      if (Timestamps.isClock(clockIn(first.cell(column)))
          && !ColumnHeading.of(header.cell(column)).hasAnyOf(LENGTH_WORDS)) {
        dates.remove(column);
        clocks.put(column, new HashSet<>());
      }
    }
    for (Row row = first; row != null; row = rows.next()) {
      collect(row, dates);
      collect(row, clocks);
    }
    dates
        .entrySet()
        .removeIf(column -> !holdsTimes(header.cell(column.getKey()), column.getValue()));
    if (dates.isEmpty()) {
      return Optional.empty();
    }
    int best = mostVaried(header, dates);
    Set<String> values = dates.getOrDefault(best, Set.of());
    Set<Duration> own = timesOfDay(values);
    int clock = clockBeside(header, own, clocks);
    TimeColumn found =
        new TimeColumn(table, context, best, clock, zoneColumn(header, first, taken));
    if (clock == NONE && own.equals(Set.of(Duration.ZERO))) {
      found.requireNoHours(header, first, taken);
    }
    values.forEach(found.timestamps::observe);
    return Optional.of(found);
  }

  private static void collect(Row row, Map<Integer, Set<String>> values) {
    for (int column = 0; column < row.cells().size(); column++) {
      Set<String> cells = values.get(column);
      if (cells != null) {
        cells.add(row.cell(column));
      }
    }
  }

  /** A start is preferred to the end beside it. */
  private static int mostVaried(Row header, Map<Integer, Set<String>> columns) {
    return columns.keySet().stream()
        .max(
            Comparator.<Integer>comparingInt(
                    column -> columns.getOrDefault(column, Set.of()).size())
                .thenComparing(column -> !namesEnd(header.cell(column))))
        .orElse(NONE);
  }

  private static String clockIn(String cell) {
    return FIRST_DAY.matcher(cell).replaceFirst("");
  }

  private static Set<Duration> timesOfDay(Set<String> dates) {
    return dates.stream()
        .flatMap(cell -> Timestamps.timeOfDay(cell).stream())
        .collect(Collectors.toSet());
  }

  /** Programs write a date with a time of day that is always the same, mostly midnight. */
  private static int clockBeside(Row header, Set<Duration> own, Map<Integer, Set<String>> clocks) {
    int clock = mostVaried(header, clocks);
    boolean varies = clocks.getOrDefault(clock, Set.of()).size() > 1;
    return own.size() == 1 && (own.contains(Duration.ZERO) || varies) ? clock : NONE;
  }

  private static int zoneColumn(Row header, Row first, Set<Integer> taken) {
    return Stream.concat(
            Table.columns(header, heading -> heading.is(ZONE)).stream(),
            Table.columns(header, heading -> heading.is(MAYBE_ZONE)).stream()
                .filter(column -> ZoneLabel.isIn(first.cell(column))))
        .filter(column -> !taken.contains(column))
        .findFirst()
        .orElse(NONE);
  }

  /** With dates alone, a column of hours would be lost, and all of a day's samples would be one. */
  private void requireNoHours(Row header, Row first, Set<Integer> taken) throws InputException {
    if (Table.columns(header, heading -> heading.hasAnyOf(CLOCK_WORDS)).stream()
        .anyMatch(
            column ->
                !taken.contains(column)
                    && !includes(column)
                    && !Timestamps.isDate(first.cell(column)))) {
      throw new InputException(
          first.place(),
          "the time of day is not in a form such as 01:00; write the times as 2027-01-12 01:00");
    }
  }

  /** In the heading of the times, in a title, or in a row of units. */
  private Optional<ZoneId> statedZone(Table table) throws InputException {
    Row header = table.header();
    for (int column : List.of(clocks, dates)) {
      Optional<ZoneId> inHeading = ZoneLabel.in(header.cell(column), context, header.place());
      if (inHeading.isPresent()) {
        return inHeading;
      }
    }
    for (Row title : table.above()) {
      Matcher label = TITLE_OF_ZONE.matcher(String.join(" ", title.cells()));
      if (label.find() && ZoneLabel.isIn(label.group(1))) {
        return ZoneLabel.in(label.group(1).strip(), context, title.place());
      }
    }
    Row below = table.rows().next();
    return below == null || candidates(below, Set.of()).findAny().isPresent()
        ? Optional.empty()
        : ZoneLabel.in(below.cell(dates) + " " + below.cell(clocks), context, below.place());
  }

  private static IntStream candidates(Row row, Set<Integer> taken) {
    return IntStream.range(0, row.width())
        .filter(column -> !taken.contains(column))
        .filter(
            column ->
                Timestamps.isDate(row.cell(column)) || Timestamps.isUnixTime(row.cell(column)));
  }

  /** A count of bytes can look like a Unix time, but hardly in every row and close together. */
  private static boolean holdsTimes(String heading, Set<String> cells) {
    if (isNamedIn(ColumnHeading.of(heading)) || cells.stream().anyMatch(Timestamps::isDate)) {
      return true;
    }
    List<String> numbers =
        cells.stream()
            .filter(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)))
            .toList();
    if (!numbers.stream().allMatch(Timestamps::isUnixTime)) {
      return false;
    }
    long[] seconds =
        numbers.stream()
            .mapToLong(cell -> Long.parseLong(cell.substring(0, 10)))
            .sorted()
            .toArray();
    return seconds[seconds.length - 1] - seconds[0] < LONGEST_UNNAMED_SERIES;
  }

  public boolean includes(int column) {
    return column == dates || column == clocks || column == zones;
  }

  /** The time of the row. */
  public Timestamp read(Row row) throws InputException {
    List<String> cells = List.of(row.cell(dates), row.cell(clocks), row.cell(zones));
    Timestamp time = known.get(cells);
    if (time == null) {
      Optional<ZoneId> ofRow =
          row.cell(zones).isEmpty()
              ? zone
              : Optional.of(ZoneLabel.of(row.cell(zones), context, row.place()));
      time = timestamps.stamp(joined(row.cell(dates), row.cell(clocks)), ofRow, row.place());
      known.put(cells, time);
    }
    return time;
  }

  private static String joined(String date, String clock) {
    if (clock.isEmpty()) {
      return date;
    }
    String both = Timestamps.dateOf(date) + " " + clockIn(clock);
    return Timestamps.zoneOf(both).isEmpty()
        ? (both + " " + Timestamps.zoneOf(date)).strip()
        : both;
  }
}
