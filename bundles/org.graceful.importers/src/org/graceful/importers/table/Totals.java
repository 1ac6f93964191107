package org.graceful.importers.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The labels of the sums that spreadsheets add below or beside a table, in their languages. */
public final class Totals {
  private static final String WORD =
      "(?:grand |sub|sub-|sous-)?(?:totals?|sum)|(?:gesamt|teil|zwischen)?(?:ergebnis|summe)|(?:ins)?gesamt"
          + "|totale|somme|somma|soma|suma|summa|totalsumma|(?:eind|sub)?totaal|totalt|hovedtotal|i alt"
          + "|(?:kaikki )?yhteensä|razem|celkem|celkový součet|(?:vég)?összeg|összesen|(?:genel )?toplam"
          + "|(?:общий )?итог|итого|всего|γενικό άθροισμα|总计|合计|汇总|總計|総計|合計|集計|총?합계";
  private static final Pattern TOTAL = Pattern.compile("(?iu)(?:" + WORD + ")(?:[ :(].{0,20})?");
  private static final Pattern SUBTOTAL = Pattern.compile("(?iu)(.{1,255}) (?:" + WORD + ")");

  private Totals() {}

  public static boolean isLabel(String cell) {
    return TOTAL.matcher(cell).matches();
  }

  /** The name in a label such as "lon1 Total". */
  public static Optional<String> subjectOf(String cell) {
    Matcher subtotal = SUBTOTAL.matcher(cell);
    return subtotal.matches() ? Optional.of(subtotal.group(1)) : Optional.empty();
  }
}
