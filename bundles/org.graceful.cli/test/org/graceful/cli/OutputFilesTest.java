package org.graceful.cli;

import static org.graceful.cli.Run.graceful;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every command that writes replaces only its own unedited output. */
class OutputFilesTest {
  @TempDir Path folder;
  private Path plan;

  @BeforeEach
  void writeInputs() throws IOException {
    plan =
        Files.writeString(
            folder.resolve("plan.gnl"),
            """
            network n {
              protocol ospf  router a  router b  router c
              link ab a -- b capacity 10G weight 1
              link ac a -- c capacity 10G weight 1
              link bc b -- c capacity 10G weight 1
            }
            traffic t for n { a -> b 4G }
            change x on n { traffic t maintain link bc order { down link bc up link bc } }
            """);
    Files.createDirectory(folder.resolve("configs"));
    for (int host = 1; host <= 2; host++) {
      Files.writeString(
          folder.resolve("configs/r" + host + ".conf"),
          "frr defaults traditional\nhostname r%1$s\ninterface eth1\n ip address 10.0.0.%1$s/30\n ip ospf area 0\nrouter ospf\n"
              .formatted(host));
    }
  }

  private Run run(String command, Path output, String... more) {
    Stream<Object> words =
        Stream.of(command.split(" "))
            .map(
                word ->
                    word.equals("PLAN")
                        ? plan
                        : word.equals("CONFIGS") ? folder.resolve("configs") : word);
    return graceful(
        Stream.of(words, Stream.of("-o", output), Stream.of(more)).flatMap(part -> part).toArray());
  }

  private static String rewrite(Path file, UnaryOperator<String> edit) throws IOException {
    return Files.readString(Files.writeString(file, edit.apply(Files.readString(file))));
  }

  @ParameterizedTest
  @CsvSource({
    "diff CONFIGS CONFIGS, out.gnl",
    "optimize PLAN --effort 0.1, out.gnl",
    "traffic PLAN --model gravity, out.gnl",
    "traffic PLAN --model gravity, out.csv"
  })
  void anEditedOutputNeedsForce(String command, String edited) throws IOException {
    Path output = folder.resolve("out.gnl");
    Path file = folder.resolve(edited);
    run(command, output).assertStatus(0);
    rewrite(file, text -> text.replace("\n", "\r\n"));
    run(command, output, "--name", "other").assertStatus(0);

    String mine = rewrite(file, text -> "// mine\n" + text);
    run(command, output).assertStatus(2).assertErr("exists. Add --force");
    assertEquals(mine, Files.readString(file));
    run(command, output, "--force").assertStatus(0);
    assertFalse(Files.readString(file).contains("mine"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"import CONFIGS", "diff CONFIGS CONFIGS", "ticket PLAN"})
  void aChangeAndAnInputStay(String command) throws IOException {
    Path change = Files.writeString(folder.resolve("chg.gnl"), "import \"plan.gnl\"\n");
    run(command, change).assertStatus(2).assertErr("would be lost");
    run(command, folder.resolve("configs/r1.conf"), "--force").assertStatus(2);
    assertEquals("import \"plan.gnl\"\n", Files.readString(change));
    assertTrue(Files.readString(folder.resolve("configs/r1.conf")).contains("hostname r1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"markdown", "html", "servicenow", "jira"})
  void aTicketReplacesOnlyAnUneditedTicket(String format) throws IOException {
    Path output = folder.resolve("ticket.txt");
    run("ticket PLAN", output, "--format", format).assertStatus(0);
    rewrite(output, text -> text.replace("\n", "\r\n"));
    run("ticket PLAN", output).assertStatus(0);
    run("ticket PLAN", output, "--format", format).assertStatus(0);

    String ticked = rewrite(output, text -> text.replaceFirst("link bc", "link bc (done 03:12)"));
    run("ticket PLAN", output, "--force").assertStatus(2).assertErr("has been edited");
    assertEquals(ticked, Files.readString(output));
  }
}
