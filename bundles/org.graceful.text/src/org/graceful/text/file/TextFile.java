package org.graceful.text.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graceful.text.InputException;
import org.graceful.text.Place;

/**
 * A user's text file as it was read, with all that is needed to write it back the same way.
 *
 * <p>UTF-8, UTF-16 and UTF-32 with a byte-order mark, UTF-16 and UTF-8 without, and Windows-1252
 * are told apart by content. Other code pages read as Windows-1252 and keep their bytes when
 * written.
 */
public final class TextFile {
  /** The largest file that {@link #read(Path)} accepts. */
  public static final long MAX_BYTES = 64L << 20;

  private static final Pattern LINE_END = Pattern.compile("\r\n|\n|\r");
  private static final int LONGEST_LINE = 1_000_000;
  private static final int SAMPLE = 8192;
  private static final int MOST_CONTROLS_PER_HUNDRED = 3;

  private final Path path;
  private final byte[] bytes;
  private final Encoding encoding;
  private final String text;

  private TextFile(Path path, byte[] bytes, Encoding encoding, String text) {
    this.path = path;
    this.bytes = bytes;
    this.encoding = encoding;
    this.text = text;
  }

  /** Reads a regular file of at most {@link #MAX_BYTES}. */
  public static TextFile read(Path path) throws InputException {
    return read(path, MAX_BYTES);
  }

  /** Reads a regular file. Devices and pipes are refused, since reading them may never end. */
  public static TextFile read(Path path, long maxBytes) throws InputException {
    return decode(path, readBytes(path, maxBytes));
  }

  /** The bytes of a regular file of at most that size. */
  public static byte[] readBytes(Path path, long maxBytes) throws InputException {
    try {
      BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        throw new InputException(
            path, attributes.isDirectory() ? "is a folder, not a file" : "is not a regular file");
      }
      if (attributes.size() > maxBytes) {
        String limit = maxBytes >= 1 << 20 ? (maxBytes >> 20) + " MiB" : maxBytes + " bytes";
        throw new InputException(path, "is larger than the limit of " + limit);
      }
      // Kernel files report a size of zero and may block; reading only that much is safe.
      byte[] bytes = new byte[Math.toIntExact(attributes.size())];
      try (InputStream in = Files.newInputStream(path)) {
        int count = in.readNBytes(bytes, 0, bytes.length);
        return count == bytes.length ? bytes : Arrays.copyOf(bytes, count);
      }
    } catch (IOException e) {
      throw InputException.of(path, "read", e);
    }
  }

  /** Decodes bytes that were read elsewhere. The array must not change afterwards. */
  public static TextFile decode(Path path, byte[] bytes) throws InputException {
    Encoding encoding = Encoding.of(bytes);
    int start = encoding.mark().length;
    String text;
    try {
      text =
          encoding.isEightBit()
              ? EightBitText.decode(bytes, start, bytes.length)
              : encoding.charset().newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      throw new InputException(
          path, "is damaged or cut off: it is not valid " + encoding.charset());
    }
    if (!encoding.isEightBit() && encoding.marked() && text.startsWith("\uFEFF")) {
      text = text.substring(1);
    }
    requireText(path, text);
    return new TextFile(path, bytes, encoding, text);
  }

  private static void requireText(Path path, String text) throws InputException {
    if (text.startsWith("PK\3\4") || text.startsWith("\u00D0\u00CF\21")) {
      throw new InputException(
          path, "is a workbook or an archive, not text; save it as CSV or text");
    }
    int sampled = Math.min(text.length(), SAMPLE);
    long controls = text.chars().limit(sampled).filter(TextFile::isForeignToText).count();
    if (controls > 4 && controls * 100 > (long) sampled * MOST_CONTROLS_PER_HUNDRED) {
      throw new InputException(path, "is not a text file");
    }
  }

  /** Terminal captures hold bells, backspaces and escapes, and IOS ends banners with code 3. */
  private static boolean isForeignToText(int character) {
    return character < ' ' && "\3\7\b\t\n\f\r\33".indexOf(character) < 0;
  }

  public Path path() {
    return path;
  }

  /** The text without a byte-order mark, and with the line endings of the file. */
  public String text() {
    return text;
  }

  /** The first pages of the text, which are enough to tell its format. */
  public String beginning() {
    return text.substring(0, Math.min(text.length(), 8 * SAMPLE));
  }

  /** Refuses a file with too many lines or too long a one, before a parser spends memory on it. */
  public void requireLines(int most) throws InputException {
    int line = 1;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (character == '\n' || character == '\r') {
        line += character == '\r' && text.startsWith("\n", i + 1) ? 0 : 1;
        start = i;
      } else if (i - start > LONGEST_LINE) {
        throw new InputException(
            new Place(path, line),
            "this line has more than the limit of " + LONGEST_LINE + " characters");
      } else if (line > most) {
        throw new InputException(path, "has more than the limit of " + most + " lines");
      }
    }
  }

  public Charset charset() {
    return encoding.charset();
  }

  /** Whether a piece of its text depends on the guess that the code page is Windows-1252. */
  public boolean restsOnGuessedCodePage(String piece) {
    return piece.chars().anyMatch(character -> character > '~')
        && lineWithGuessedCodePage().isPresent();
  }

  /**
   * The first line that is not UTF-8, and so is read as Windows-1252 for lack of knowing better.
   */
  public OptionalInt lineWithGuessedCodePage() {
    return encoding.isEightBit() ? EightBitText.firstLineBeyondUtf8(bytes) : OptionalInt.empty();
  }

  /** The first line ending in the file, or a line feed if it has none. */
  public String lineSeparator() {
    Matcher first = LINE_END.matcher(text);
    return first.find() ? first.group() : "\n";
  }

  /** The given text with this file's line endings. */
  public String withOwnLineEndings(String inserted) {
    return LINE_END.matcher(inserted).replaceAll(lineSeparator());
  }

  /** The bytes of this file after its text has been edited. Line endings are taken as given. */
  public byte[] encode(String newText) throws InputException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(encoding.mark());
    try {
      out.writeBytes(
          encoding.isEightBit()
              ? EightBitText.encode(newText, encoding, bytes)
              : newText.getBytes(encoding.charset()));
    } catch (CharacterCodingException e) {
      throw new InputException(
          path,
          "is saved as Windows-1252, which lacks a character of the new text; save it as UTF-8 first");
    }
    return out.toByteArray();
  }

  /** Replaces the file's text atomically, unless somebody else has changed the file meanwhile. */
  public void write(String newText) throws InputException {
    byte[] encoded = encode(newText);
    AtomicFile.Precondition unchanged = AtomicFile.stillHolds(path, bytes);
    if (Arrays.equals(bytes, encoded)) {
      unchanged.check();
    } else {
      AtomicFile.write(path, AtomicFile.content(encoded), unchanged);
    }
  }
}
