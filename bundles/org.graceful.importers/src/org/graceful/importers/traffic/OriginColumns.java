package org.graceful.importers.traffic;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graceful.engine.network.CounterRange;
import org.graceful.engine.network.TrafficOrigin;
import org.graceful.importers.table.Row;
import org.graceful.importers.table.Table;
import org.graceful.text.InputException;
import org.graceful.text.spelling.ControlCharacters;

/**
 * The columns of a list that say where its matrix comes from. Unlike a comment, they survive
 * spreadsheets and scripts.
 */
public final class OriginColumns {
  /** One cell says how well the estimate fits. */
  private static final String ESTIMATE = "estimated_from_counters";

  /** The cells list an estimate's counters, such as "link:lon1:C1:7900:8100", in bit/s. */
  private static final String COUNTERS = "counter_ranges";

  /** One cell says how the demands were made up. */
  private static final String SYNTHETIC = "synthetic";

  private static final Pattern COUNTER =
      Pattern.compile("(link|entering|leaving):([^:]+):([^:]*):(\\d{1,18}):(\\d{1,18})");

  /** Stored tables without counters have their fit in this wording, whatever new ones say. */
  private static final Pattern STORED_FIT =
      Pattern.compile("rates of (\\d+) of (\\d+) link directions? by (\\d{1,6}(?:\\.\\d+)?)%");

  private static final int LONGEST_REMARK = 1000;

  private final Map<String, Integer> columns = new HashMap<>();
  private final List<CounterRange> counters = new ArrayList<>();
  private final Map<String, String> remarks = new HashMap<>();

  OriginColumns(Row header) {
    for (String name : List.of(ESTIMATE, COUNTERS, SYNTHETIC)) {
      Table.columns(header, heading -> heading.is(Pattern.compile(name.replace("_", ""))))
          .forEach(column -> columns.putIfAbsent(name, column));
    }
  }

  /** The headings that a matrix of that origin adds to its list. */
  public static List<String> headings(TrafficOrigin origin) {
    if (origin.isEstimate()) {
      return List.of(ESTIMATE, COUNTERS);
    }
    return origin.isSynthetic() ? List.of(SYNTHETIC) : List.of();
  }

  /** The cells below those headings in one of that many rows. */
  public static List<String> cells(TrafficOrigin origin, int row, int rows) {
    Optional<String> remark = origin.fit().or(origin::recipe).map(text -> row == 0 ? text : "");
    String counters =
        IntStream.iterate(row, i -> i < origin.counters().size(), i -> i + rows)
            .mapToObj(i -> spell(origin.counters().get(i)))
            .collect(Collectors.joining(" "));
    return Stream.concat(remark.stream(), origin.fit().map(any -> counters).stream()).toList();
  }

  private static String spell(CounterRange range) {
    return String.join(
        ":",
        range.kind().name().toLowerCase(Locale.ROOT),
        URLEncoder.encode(range.router(), StandardCharsets.UTF_8),
        URLEncoder.encode(range.link(), StandardCharsets.UTF_8),
        Long.toString((long) range.least()),
        Long.toString((long) range.most()));
  }

  Set<Integer> indexes() {
    return Set.copyOf(columns.values());
  }

  void read(Row row) throws InputException {
    for (Map.Entry<String, Integer> column : columns.entrySet()) {
      String cell = row.cell(column.getValue());
      if (cell.isEmpty()) {
        continue;
      }
      if (column.getKey().equals(COUNTERS)) {
        for (String word : cell.split("\\s+")) {
          counters.add(counter(word, row));
        }
      } else {
        remarks.put(
            column.getKey(),
            ControlCharacters.escape(cell.substring(0, Math.min(cell.length(), LONGEST_REMARK))));
      }
    }
  }

  private static CounterRange counter(String word, Row row) throws InputException {
    Matcher parts = COUNTER.matcher(word);
    if (!parts.matches() || word.replaceAll("%\\p{XDigit}{2}", "").contains("%")) {
      throw new InputException(
          row.place(), "the column " + COUNTERS + " is damaged; estimate the traffic again");
    }
    return new CounterRange(
        CounterRange.Kind.valueOf(parts.group(1).toUpperCase(Locale.ROOT)),
        URLDecoder.decode(parts.group(2), StandardCharsets.UTF_8),
        URLDecoder.decode(parts.group(3), StandardCharsets.UTF_8),
        Double.parseDouble(parts.group(4)),
        Double.parseDouble(parts.group(5)));
  }

  /** What the rows so far have said. */
  TrafficOrigin origin() {
    if (columns.containsKey(SYNTHETIC)) {
      return TrafficOrigin.synthetic(remarks.getOrDefault(SYNTHETIC, ""));
    }
    if (!columns.containsKey(ESTIMATE)) {
      return TrafficOrigin.MEASURED;
    }
    String fit = remarks.getOrDefault(ESTIMATE, "Its fit is not recorded.");
    return counters.isEmpty()
        ? TrafficOrigin.estimated(fit, linkErrorIn(fit))
        : TrafficOrigin.estimated(fit, counters);
  }

  /** Empty if some links were not measured, as the text does not say which. */
  private static OptionalDouble linkErrorIn(String fit) {
    Matcher stated = STORED_FIT.matcher(fit);
    if (!stated.find()) {
      return fit.contains("no link's rate") ? OptionalDouble.empty() : OptionalDouble.of(0);
    }
    return stated.group(1).equals(stated.group(2))
        ? OptionalDouble.of(Double.parseDouble(stated.group(3)) / 100)
        : OptionalDouble.empty();
  }
}
