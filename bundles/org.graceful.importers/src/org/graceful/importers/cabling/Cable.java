package org.graceful.importers.cabling;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.text.Place;

/** Two ports that are joined, each by the names that the source gives it. */
public record Cable(Place place, Plug first, Plug second) {
  /** One end of a cable. */
  public record Plug(String router, String port) {
    private static final Pattern LAB_PORT = Pattern.compile("eth(\\d{1,3})");

    /** The port's number, if it is named as a lab's container names it. */
    public OptionalInt labNumber() {
      Matcher lab = LAB_PORT.matcher(port);
      return lab.matches() ? OptionalInt.of(Integer.parseInt(lab.group(1))) : OptionalInt.empty();
    }
  }
}
