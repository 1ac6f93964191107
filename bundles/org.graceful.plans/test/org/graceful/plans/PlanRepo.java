package org.graceful.plans;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Severity;
import org.graceful.plans.approval.ChangeReview;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;
import org.graceful.tickets.Ticket;
import org.graceful.tickets.TicketFormat;

/** A folder of plans for a test, on a triangle whose traffic takes the link ab. */
public record PlanRepo(Path root) {
  public static final String NETWORK =
      """
      network n {
        protocol isis
        router a platform ios
        router b platform ios
        router c platform ios
        link ab a "Te0/1" -- b "Te0/1" capacity 10G weight 10 // the short way
        link ac a "Te0/2" -- c "Te0/1" capacity 10G weight 10
        link bc b "Te0/2" -- c "Te0/2" capacity 10G weight 10
        link spare a "Te0/3" -- b "Te0/3" capacity 10G weight 10 planned
      }
      traffic t for n { a -> b 4G }
      """;

  private static final LocalDate DAY = LocalDate.of(2027, 1, 10);

  /** The window of a night in that month of 2027. */
  public static String month(int month) {
    return "window \"2027-%1$02d-12 01:00\" to \"2027-%1$02d-12 05:00\" zone \"UTC\"\n"
        .formatted(month);
  }

  public static String change(String name, String statements) {
    return "change " + name + " on n {\n  traffic t\n" + statements.indent(2) + "}\n";
  }

  /** Writes NAME.gnl with one change on the network of network.gnl. */
  public void plan(String name, String statements) {
    plan(name, "", statements);
  }

  /** The same, with weights that are named like the change. */
  public void plan(String name, String weights, String statements) {
    write(
        name + ".gnl",
        "import \"network.gnl\"\n"
            + (weights.isEmpty() ? "" : "weights " + name + " for n { " + weights + " }\n")
            + change(name, statements));
  }

  public void write(String name, String text) {
    try {
      Files.createDirectories(root.resolve(name).getParent());
      Files.writeString(root.resolve(name), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public String read(String name) {
    try {
      return Files.readString(root.resolve(name));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public void edit(String name, String old, String replacement) {
    assertTrue(read(name).contains(old), () -> "no " + old + " in " + read(name));
    write(name, read(name).replace(old, replacement));
  }

  /** Checks NAME.gnl in full. */
  public CheckedFile check(String name) {
    return new PlanChecker()
        .check(root.resolve(name + ".gnl"), Sources.DISK, Depth.FULL, Progress.NONE);
  }

  /** Those of its errors and warnings. */
  public List<Code> codes(String name) {
    return check(name).diagnostics().stream()
        .filter(each -> each.severity() != Severity.INFO)
        .map(Diagnostic::code)
        .distinct()
        .toList();
  }

  /** The messages of that code, joined. */
  public String messages(String name, Code code) {
    return check(name).diagnostics().stream()
        .filter(each -> each.code() == code)
        .map(Diagnostic::message)
        .collect(Collectors.joining("\n"));
  }

  public ChangeReview review(String name) {
    CheckedFile file = check(name);
    return new ChangeReview(
        file, file.change(name).orElseThrow(() -> new AssertionError(file.diagnostics())));
  }

  public void approve(String name) {
    write(name + ".gnl", TextEdit.apply(read(name + ".gnl"), review(name).approve("noc", DAY)));
  }

  public String ticket(String name) {
    return Ticket.of(review(name).changeRecord().orElseThrow(), Progress.NONE)
        .signed(TicketFormat.MARKDOWN, null)
        .text();
  }
}
