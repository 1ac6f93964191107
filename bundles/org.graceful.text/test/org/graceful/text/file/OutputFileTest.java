package org.graceful.text.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graceful.text.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path folder;

  private Path path() {
    return folder.resolve("plan.gnl");
  }

  private OutputFile open(String command, Path... inputs) throws InputException {
    return OutputFile.at(path(), command, List.of(inputs));
  }

  private String loss(String text) throws IOException, InputException {
    Files.writeString(path(), text);
    return open("diff").loss().orElse("none");
  }

  @Test
  void onlyItsOwnUneditedOutputIsNoLoss() throws IOException, InputException {
    String own = Signature.signPlan("diff", "network n {\n}\n");
    assertEquals("none", loss(""));
    assertEquals("none", loss(own));
    assertEquals("none", loss("\uFEFF" + own.replace("\n", "\r\n")));
    assertTrue(loss(own.replace("n {", "m {")).contains("has been edited"));
    assertTrue(loss(own + "// mine\n").contains("has been edited"));
    assertTrue(loss(Signature.signPlan("optimize", "")).contains("what 'graceful optimize' wrote"));
    assertTrue(loss("hostname r1\n").contains("all that it holds"));
    assertThrows(InputException.class, () -> open("diff").replaceable(false));
    open("diff").replaceable(true).write(own);
    assertEquals(own, Files.readString(path()));
  }

  @Test
  void anInputIsRefusedUnderEveryName() throws IOException {
    Path configs = Files.createDirectory(folder.resolve("configs"));
    Path config = Files.writeString(configs.resolve("r1.cfg"), "hostname r1\n");
    Files.createSymbolicLink(path(), config);
    assertThrows(InputException.class, () -> open("diff", configs));
    assertThrows(InputException.class, () -> open("diff", config));
    Files.delete(path());
    Files.createLink(path(), config);
    assertThrows(InputException.class, () -> open("diff", config));
  }

  @Test
  void aLinkIsWrittenThroughUnlessItLeadsNowhere() throws IOException, InputException {
    Path real = Files.createDirectory(folder.resolve("real")).resolve("a.gnl");
    Files.createSymbolicLink(path(), real);
    assertTrue(open("diff").loss().isPresent());
    Files.writeString(real, Signature.signPlan("diff", ""));
    assertEquals(real.getParent().toRealPath(), open("diff").folder());
    open("diff").replaceable(false).write("new");
    assertTrue(Files.isSymbolicLink(path()));
    assertEquals("new", Files.readString(real));
  }

  @Test
  void ofTwoThatFoundNoFileOnlyTheFirstWrites() throws IOException, InputException {
    OutputFile slow = open("diff");
    open("diff").write("first");
    InputException late = assertThrows(InputException.class, () -> slow.write("second"));
    assertTrue(late.reason().contains("has changed since it was read"));
    assertEquals("first", Files.readString(path()));
  }
}
