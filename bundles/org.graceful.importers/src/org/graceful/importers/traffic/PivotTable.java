package org.graceful.importers.traffic;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graceful.importers.table.Row;
import org.graceful.importers.table.Table;
import org.graceful.text.InputException;
import org.graceful.text.spelling.RateUnit;

/** The captions by which spreadsheets mark a pivot table, in which a blank cell means nothing. */
final class PivotTable {
  private static final String OF = " (?:of|-|von|de|di|van|av|af|z|по полю) .+";
  private static final Pattern CAPTION =
      Pattern.compile(
          "(?iu)(?:sum|summe|somme|suma|somma|soma|som|summa|сумма|average|mittelwert|moyenne|promedio|media|média|gemiddelde|max|máx\\.?|maximum|min)"
              + OF
              + "|(?:row|column) labels|(?:zeilen|spalten)beschriftungen|[ée]tiquettes de (?:lignes|colonnes)"
              + "|etiquetas de (?:fila|columna)|etichette di (?:riga|colonna)|rótulos de (?:linha|coluna)|(?:rij|kolom)labels"
              + "|grand total|total result|gesamtergebnis|total général|total general|totale complessivo|total geral|eindtotaal");
  private static final Pattern COUNT =
      Pattern.compile(
          "(?iu)(?:counta?|anzahl|nombre|cuenta|conteggio|contagem|aantal|antal|liczba|количество)"
              + OF);

  private PivotTable() {}

  static boolean isCaption(String cell) {
    return CAPTION.matcher(cell).matches();
  }

  /** Refuses one that counts its rows, as a spreadsheet does when the rates were pasted as text. */
  static boolean recognises(Table table) throws InputException {
    boolean captioned = false;
    for (Row row : Stream.concat(table.above().stream(), Stream.of(table.header())).toList()) {
      if (row.cells().stream()
          .anyMatch(
              cell -> COUNT.matcher(cell).matches() && RateUnit.mentionedIn(cell).isPresent())) {
        throw new InputException(
            row.place(), "this pivot table counts rates; let it show their sum or their maximum");
      }
      captioned |= row.cells().stream().anyMatch(PivotTable::isCaption);
    }
    return captioned;
  }
}
