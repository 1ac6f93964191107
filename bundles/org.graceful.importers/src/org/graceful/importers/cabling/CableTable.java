package org.graceful.importers.cabling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.importers.table.Row;
import org.graceful.importers.table.Table;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;

/** A table of router, interface, router, interface, with or without a header. */
final class CableTable {
  private static final int COLUMNS = 4;
  private static final String SIDE =
      "(?:source|src|from|local|destination|dest|dst|to|target|remote|neighbou?r|peer|[abz12])?(?:end|side)?";
  private static final Pattern PORT_HEADING =
      Pattern.compile(SIDE + "(?:interface|intf|iface|if|port|termination)(?:name|id)?" + SIDE);
  private static final Pattern ROUTER_HEADING =
      Pattern.compile("(?=.)" + SIDE + "(?:router|node|device|host|system)?(?:name)?" + SIDE);
  private static final Pattern RATE_HEADING =
      Pattern.compile(".*(?:rate|traffic|demand|load).*|(?:in|out)?[kmgt]?b(?:ps|its?s?)");
  private static final Pattern PORT =
      Pattern.compile("[A-Za-z][A-Za-z-]* ?\\d[\\w/.:-]*|\\d+/\\d+/c?\\d[\\d/]*");

  private CableTable() {}

  static boolean recognises(TextFile file) throws InputException {
    return find(file).isPresent();
  }

  /**
   * Rows without a header count only from the top of the file, where no other table's rows stand.
   */
  private static Optional<Table> find(TextFile file) throws InputException {
    Optional<Table> headed = Table.find(file, CableTable::isHeader);
    if (headed.isPresent()) {
      return headed;
    }
    Optional<Table> bare = Table.find(file, CableTable::isCable);
    return bare.isPresent() && startsWithCables(bare.get())
        ? bare.map(Table::withoutHeader)
        : Optional.empty();
  }

  private static List<Integer> columns(Row header, Pattern heading) {
    return Table.columns(header, each -> each.is(heading));
  }

  private static boolean isHeader(Row row) {
    return columns(row, PORT_HEADING).size() == 2
        && columns(row, ROUTER_HEADING).size() == 2
        && columns(row, RATE_HEADING).isEmpty();
  }

  private static boolean isCable(Row row) {
    return row.width() == COLUMNS
        && PORT.matcher(row.cell(1)).matches()
        && PORT.matcher(row.cell(3)).matches()
        && !row.cell(0).isEmpty();
  }

  /**
   * The top row of a traffic matrix between r1, r2 and r3 looks like a cable, but the next does
   * not.
   */
  private static boolean startsWithCables(Table table) throws InputException {
    Row second = table.rows().next();
    return table.above().stream().allMatch(row -> row.cell(0).startsWith("#"))
        && (second == null || !second.cell(3).matches("[\\d.,-]* ?\\p{L}*"));
  }

  static List<Cable> read(TextFile file) throws InputException {
    Table table =
        find(file)
            .orElseThrow(
                () ->
                    new InputException(
                        file.path(),
                        "is not a containerlab topology, a layer-1 topology or a table of router, interface, router, interface"));
    boolean headed = isHeader(table.header());
    List<Integer> routers = headed ? columns(table.header(), ROUTER_HEADING) : List.of(0, 2);
    List<Integer> ports = headed ? columns(table.header(), PORT_HEADING) : List.of(1, 3);
    List<Cable> cables = new ArrayList<>();
    table.forEachRow(
        row -> {
          if (Stream.concat(routers.stream(), ports.stream())
              .map(row::cell)
              .anyMatch(String::isEmpty)) {
            throw new InputException(
                row.place(), "this row needs two routers, each with an interface");
          }
          cables.add(
              new Cable(
                  row.place(),
                  new Cable.Plug(row.cell(routers.get(0)), row.cell(ports.get(0))),
                  new Cable.Plug(row.cell(routers.get(1)), row.cell(ports.get(1)))));
        });
    return cables;
  }
}
