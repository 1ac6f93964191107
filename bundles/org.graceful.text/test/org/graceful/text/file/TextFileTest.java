package org.graceful.text.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "router Z\u00FCrich // \u20AC\r\nrouter b\n";

  @TempDir Path folder;

  private Path fileOf(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("plan.gnl"), bytes);
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      return all.toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void readsAnEncodingAndWritesItBack(Charset charset, boolean marked) throws Exception {
    String mark = marked ? "\uFEFF" : "";
    Path path = fileOf((mark + TEXT).getBytes(charset));
    TextFile file = TextFile.read(path);
    assertEquals(TEXT, file.text());

    file.write(TEXT + "router K\u00F6ln");
    assertArrayEquals(
        (mark + TEXT + "router K\u00F6ln").getBytes(charset), Files.readAllBytes(path));
  }

  @Test
  void bytesThatAreNotEditedStayInAFileOfMixedEncodings() throws Exception {
    String raw = "a\n// caf\u00C3\u00A9\r\n// caf\u00E9\nb\n";
    Path path = fileOf(raw.getBytes(StandardCharsets.ISO_8859_1));
    TextFile file = TextFile.read(path);
    assertEquals("a\n// caf\u00E9\r\n// caf\u00E9\nb\n", file.text());
    assertEquals(3, file.codePageNote().orElseThrow().place().line());
    file.write("x" + file.text() + "y");
    assertEquals("x" + raw + "y", Files.readString(path, StandardCharsets.ISO_8859_1));
  }

  @Test
  void aFileInAnotherCodePageKeepsItsBytesOrIsNotEdited() throws Exception {
    String comment = "// \u6771\u4EAC\u3002\n";
    Path path = fileOf(comment.getBytes("Shift_JIS"));
    TextFile file = TextFile.read(path);
    InputException e = assertThrows(InputException.class, () -> file.write("a" + file.text()));
    assertTrue(e.reason().endsWith("save it as UTF-8 first"), e.reason());
    assertArrayEquals(comment.getBytes("Shift_JIS"), Files.readAllBytes(path));

    file.write(file.text() + "a");
    assertArrayEquals((comment + "a").getBytes("Shift_JIS"), Files.readAllBytes(path));
  }

  /** Each of these misleads a statistical detector, or leaves it without an answer. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\u00A7 4",
        "Gr\u00FC\u00DFe \u2026",
        "\u00DE\u00F3r\u00F0ur",
        "1\u00A0000",
        "\u00B15 2\u00D7100G"
      })
  void aFewAccentsAreEnoughToTellTheEncoding(String words) throws Exception {
    String text = "owner \"" + words + "\"\n";
    TextFile unicode = TextFile.read(fileOf(text.getBytes(StandardCharsets.UTF_8)));
    TextFile windows = TextFile.read(fileOf(text.getBytes("windows-1252")));
    assertEquals(List.of(text, text), List.of(unicode.text(), windows.text()));
    assertEquals(Optional.empty(), unicode.codePageNote());
    assertTrue(windows.codePageNote().orElseThrow().message().contains("Windows-1252"));
  }

  @Test
  void unmarkedUtf16MayStartInAnyScript() throws Exception {
    String plan = "// \u6771\u4EAC\nnetwork backbone {}\n";
    for (Charset wide : List.of(StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      assertEquals(plan, TextFile.read(fileOf(plan.getBytes(wide))).text());
    }
  }

  @Test
  void saysWhyAnEncodingCannotBeRead() throws Exception {
    assertEquals(
        "is damaged or cut off: line 2 is not valid UTF-16LE",
        refusal(fileOf("\u00FF\u00FEa\0\n\0b".getBytes(StandardCharsets.ISO_8859_1))));
  }

  @Test
  void refusesTextThatTheEncodingCannotHold() throws Exception {
    byte[] bytes = TEXT.getBytes("windows-1252");
    Path path = fileOf(bytes);
    InputException e =
        assertThrows(InputException.class, () -> TextFile.read(path).write("\u6771"));
    assertTrue(e.reason().contains("save it as UTF-8"));
    assertArrayEquals(bytes, Files.readAllBytes(path));
  }

  @Test
  void doesNotOverwriteAnEditMadeMeanwhile() throws Exception {
    Path path = fileOf(new byte[] {'a'});
    TextFile file = TextFile.read(path);
    Files.writeString(path, "b");
    assertThrows(InputException.class, () -> file.write("c"));
    assertEquals("b", Files.readString(path));
  }

  @Test
  void savingOverAFileKeepsItsEncodingAndLineEndings() throws Exception {
    Path path = fileOf("\uFEFFold\r\n".getBytes(StandardCharsets.UTF_16LE));
    OutputFile.at(path, "diff", List.of()).write("a\nb\n");
    assertEquals("\uFEFFa\r\nb\r\n", Files.readString(path, StandardCharsets.UTF_16LE));
  }

  @Test
  void writesThroughALinkAndKeepsPermissions() throws Exception {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path target = fileOf(new byte[] {'a'});
    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), target.getFileName());

    TextFile.read(link).write("b");
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("b", Files.readString(target));
    assertEquals("rwxr-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(target)));
  }

  @Test
  void theOldContentStandsUntilTheNewIsCompleteAndAfterAFailure() throws Exception {
    Path path = fileOf(new byte[] {'a'});
    AtomicFile.Content failing =
        channel -> {
          channel.write(ByteBuffer.wrap(new byte[] {'b'}));
          assertEquals("a", Files.readString(path));
          throw new IOException("No space left on device");
        };
    InputException e = assertThrows(InputException.class, () -> AtomicFile.write(path, failing));
    assertEquals("cannot write: No space left on device", e.reason());
    assertEquals("a", Files.readString(path));
    assertEquals(List.of(path), files());
  }

  @Test
  void saysWhyAFileCannotBeRead() throws Exception {
    assertEquals("is a folder, not a file", refusal(folder));
    assertEquals("cannot read: no such file or folder", refusal(folder.resolve("absent")));
    assertEquals("is not a text file", refusal(fileOf(new byte[64])));
    assertTrue(refusal(fileOf(new byte[] {'P', 'K', 3, 4})).contains("workbook"));
    assertTrue(refusal(fileOf(new byte[] {-1, -2, 'a', 0, 'b'})).contains("cut off"));
  }

  @Test
  void refusesAFileOverTheLimit() throws Exception {
    Path path = folder.resolve("huge");
    try (RandomAccessFile sparse = new RandomAccessFile(path.toFile(), "rw")) {
      sparse.setLength(TextFile.MAX_BYTES + 1);
    }
    assertEquals("is larger than the limit of 64 MiB", refusal(path));
  }

  private static String refusal(Path path) {
    return assertThrows(InputException.class, () -> TextFile.read(path)).reason();
  }
}
