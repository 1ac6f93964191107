package org.graceful.text.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.graceful.text.InputException;
import org.graceful.text.InputProblem;
import org.graceful.text.Place;

/**
 * A user's text file as it was read, with all that is needed to write it back the same way.
 *
 * <p>A byte-order mark names the encoding, and so do the zeros of UTF-16. All else is UTF-8, in
 * which a byte that is not valid counts as Windows-1252: editing one with a tool for the other
 * mixes them. Nothing is guessed from how the text looks: approvals cover the decoded text, and
 * statistical detectors take a short plan with a few accents for Thai or Cyrillic.
 */
public final class TextFile {
  /** The largest file that {@link #read(Path)} accepts. */
  public static final long MAX_BYTES = 64L << 20;

  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern LINE_END = Pattern.compile("\r\n|\n|\r");
  private static final Pattern AROUND_LINE_ENDS = Pattern.compile("(?<=[\r\n])|(?=[\r\n])");
  private static final int LONGEST_LINE = 1_000_000;
  private static final int SAMPLE = 8192;
  private static final int UTF_16_SAMPLE = 4096;
  private static final int MOST_CONTROLS_PER_HUNDRED = 3;

  private final Path path;
  private final byte[] bytes;
  private final byte[] mark;
  private final Charset charset;
  private final String text;

  /** Zero in a Unicode file. */
  private final int firstLineBeyondUtf8;

  private TextFile(
      Path path, byte[] bytes, byte[] mark, Charset charset, String text, int firstLineBeyondUtf8) {
    this.path = path;
    this.bytes = bytes;
    this.mark = mark;
    this.charset = charset;
    this.text = text;
    this.firstLineBeyondUtf8 = firstLineBeyondUtf8;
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
    Optional<ByteOrderMark> marked = markOf(bytes);
    byte[] mark = marked.map(ByteOrderMark::getBytes).orElse(new byte[0]);
    Charset unicode = Charset.forName(marked.orElseGet(() -> missingMark(bytes)).getCharsetName());
    String text = new String(bytes, mark.length, bytes.length - mark.length, unicode);
    byte[] again = text.getBytes(unicode);
    int invalid = Arrays.mismatch(bytes, mark.length, bytes.length, again, 0, again.length);
    if (invalid < 0) {
      return new TextFile(path, bytes, mark, unicode, requireText(path, text), 0);
    }
    int line = (int) (new String(bytes, mark.length, invalid, unicode) + ".").lines().count();
    if (!unicode.equals(StandardCharsets.UTF_8)) {
      throw new InputException(
          path, "is damaged or cut off: line %s is not valid %s".formatted(line, unicode));
    }
    String mixed = decodeMixed(Arrays.copyOfRange(bytes, mark.length, bytes.length));
    // An editor that opens it as Windows-1252 saves the bytes again; as UTF-8 it would drop some.
    Charset written = marked.isPresent() ? unicode : WINDOWS;
    return new TextFile(path, bytes, mark, written, requireText(path, mixed), line);
  }

  /** Stored approvals rest on exactly this reading. */
  private static String decodeMixed(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      byte invalid = in.get();
      char letter = new String(new byte[] {invalid}, WINDOWS).charAt(0);
      // The five bytes that Windows-1252 leaves open stand for themselves, as on Windows.
      out.put(letter == '\uFFFD' ? (char) Byte.toUnsignedInt(invalid) : letter);
    }
    return out.flip().toString();
  }

  private static Optional<ByteOrderMark> markOf(byte[] bytes) {
    try (BOMInputStream in =
        BOMInputStream.builder()
            .setByteArray(bytes)
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get()) {
      return Optional.ofNullable(in.getBOM());
    } catch (IOException e) {
      throw new UncheckedIOException("an array can always be read", e);
    }
  }

  /**
   * Plans have been stored as UTF-16 without a mark. Each ASCII letter of those has a zero on the
   * same side.
   */
  private static ByteOrderMark missingMark(byte[] bytes) {
    int sampled = Math.min(bytes.length, UTF_16_SAMPLE);
    int evenOverOdd =
        IntStream.range(0, sampled).filter(i -> bytes[i] == 0).map(i -> i % 2 == 0 ? 1 : -1).sum();
    if (Math.abs(evenOverOdd) <= sampled / 4) {
      return ByteOrderMark.UTF_8;
    }
    return evenOverOdd > 0 ? ByteOrderMark.UTF_16BE : ByteOrderMark.UTF_16LE;
  }

  private static String requireText(Path path, String text) throws InputException {
    if (text.startsWith("PK\3\4") || text.startsWith("\u00D0\u00CF\21")) {
      throw new InputException(
          path, "is a workbook or an archive, not text; save it as CSV or text");
    }
    int sampled = Math.min(text.length(), SAMPLE);
    long controls = text.chars().limit(sampled).filter(TextFile::isForeignToText).count();
    if (controls > 4 && controls * 100 > (long) sampled * MOST_CONTROLS_PER_HUNDRED) {
      throw new InputException(path, "is not a text file");
    }
    return text;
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
    return charset;
  }

  /** For a file that is not Unicode: names its code page, at the first line that shows it. */
  public Optional<InputProblem> codePageNote() {
    return firstLineBeyondUtf8 == 0
        ? Optional.empty()
        : Optional.of(
            InputProblem.Kind.ASSUMED.at(
                new Place(path, firstLineBeyondUtf8),
                "this line is not UTF-8, so the file is read as Windows-1252 in such places; if its letters come out wrong, save it as UTF-8"));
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
    out.writeBytes(mark);
    if (firstLineBeyondUtf8 == 0) {
      out.writeBytes(inOwnCharset(newText));
      return out.toByteArray();
    }
    // No one charset gives a mixed file's bytes back, so a line that is not edited keeps its own.
    Map<String, Deque<byte[]>> stored = new HashMap<>();
    String raw =
        new String(bytes, mark.length, bytes.length - mark.length, StandardCharsets.ISO_8859_1);
    for (String line : AROUND_LINE_ENDS.split(raw)) {
      byte[] own = line.getBytes(StandardCharsets.ISO_8859_1);
      stored.computeIfAbsent(decodeMixed(own), text -> new ArrayDeque<>()).add(own);
    }
    for (String line : AROUND_LINE_ENDS.split(newText)) {
      Deque<byte[]> same = stored.get(line);
      out.writeBytes(same == null || same.isEmpty() ? inOwnCharset(line) : same.remove());
    }
    return out.toByteArray();
  }

  private byte[] inOwnCharset(String newText) throws InputException {
    try {
      ByteBuffer encoded = charset.newEncoder().encode(CharBuffer.wrap(newText));
      return Arrays.copyOf(encoded.array(), encoded.limit());
    } catch (CharacterCodingException e) {
      throw new InputException(
          path,
          "is saved as %s, which lacks a character of the new text; save it as UTF-8 first"
              .formatted(charset.equals(WINDOWS) ? "Windows-1252" : charset));
    }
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
