package org.graceful.text.spelling;

import java.util.function.Predicate;

/** Finds a name that nothing has yet. */
public final class FreeName {
  private FreeName() {}

  /** The wanted name or, if that is taken, the first free one with the separator and a number. */
  public static String like(String wanted, String separator, Predicate<String> taken) {
    String name = wanted;
    for (int number = 2; taken.test(name); number++) {
      name = wanted + separator + number;
    }
    return name;
  }
}
