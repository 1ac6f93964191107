package org.graceful.dsl.print;

import java.io.File;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.graceful.dsl.syntax.Quoting;

/** Spells names and text so that the parser reads the same back. */
public final class Words {
  private Words() {}

  /** A name, in quotes only if it needs them. */
  public static String name(String name) {
    return Quoting.name(name);
  }

  /** Text in quotes. */
  public static String string(String text) {
    return Quoting.string(text);
  }

  static String names(List<String> names) {
    return names.stream().map(Words::name).collect(Collectors.joining(", "));
  }

  static String strings(List<String> texts) {
    return texts.stream().map(Words::string).collect(Collectors.joining(", "));
  }

  /** The statement that imports a file, without a line end. */
  public static String importOf(String path) {
    return "import " + path(path);
  }

  /** Forward slashes work on every system. */
  public static String path(String path) {
    return string(path.replace(File.separatorChar, '/'));
  }

  /** A number in full, without an exponent or trailing zeros. */
  static String decimal(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
