package org.graceful.plans;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graceful.dsl.diagnostics.Code;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.dsl.source.Sources;
import org.graceful.dsl.source.TextEdit;
import org.graceful.engine.Progress;
import org.graceful.engine.assess.Severity;
import org.graceful.plans.check.CheckedChange;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.check.Depth;

/** Checks plans that tests hold inline. */
public final class InlinePlans {
  /**
   * A square a-b-d-c with two links from c to d. Traffic from a to d takes a-b-d. Router e, its
   * link and the diagonal are planned.
   */
  public static final String SQUARE =
      """
      network net {
        protocol ospf
        router a
        router b
        router c
        router d
        router e planned
        link ab a -- b capacity 10G weight 1 srlg duct
        link bd b -- d capacity 10G weight 1 srlg duct
        link ac a -- c capacity 5G weight 2
        link cd1 c -- d capacity 10G weight 2
        link cd2 c -- d weight 2 { member m1 capacity 5G member m2 capacity 5G }
        link ad a -- d capacity 10G weight 1 planned
        link de d -- e capacity 10G weight 1 planned
      }
      traffic busy for net { a -> d 4G }
      weights next for net {
        a -> b weight 9
        c -> d via cd1 weight 1
      }
      """;

  /** Every statement of the language. */
  public static final String TOUR =
      """
      // A comment.
      network backbone {
        protocol isis narrow
        level 2

        router lon-core1 platform junos at 51.51, -0.13 process CORE paths 4
        router "ams core 1" platform iosxr overloaded
        router par1 /* inline */
        router new1 planned
        lan ix1 at 50.1, 8.7

        port et3 on lon-core1 "et-0/0/3" capacity 100G

        link C1 lon-core1 "et-0/0/1.0" -- "ams core 1" "Hu0/0/0/1" capacity 100G weight 10 / 12
        link C2 lon-core1 -- par1 capacity 2.5G guessed weight 10 default / 30 srlg channel, duct7
        link V1 lon-core1 "et-0/0/3.1" -- par1 capacity 100G weight 5 port et3
        link B1 par1 -- "ams core 1" weight 10 { member m1 "a" -- "b" capacity 10G member m2 -- "c" capacity 10G }
        link X1 par1 -- ix1 capacity 10G weight 20
        link X2 ix1 -- lon-core1 "xe-1" capacity 10G weight 20
        link N1 new1 -- par1 capacity 10G weight 7 planned
      }

      traffic night for backbone { lon-core1 -> par1 300M }

      weights retuned for backbone {
        lon-core1 -> par1 via C2 weight 25
        par1 -> ix1 weight 40
      }

      change CHG1 "A \\"title\\"" on backbone {
        owner "noc-planning"
        reason "Splice"
        contact "noc-oncall"
        window "2027-01-12 01:00" to "2027-01-12 05:00" zone "Europe/London"
        traffic night
        migrate to retuned
        maintain srlg duct7 takes 1h30min
        maintain port et3 takes 90s
        maintain member m1 of B1
        add router new1
        add link N1
        retire link X2
        resize link C1 to 400G
        minimize peak ft
        limit mlu 85%
        limit link C1 60.5%
        limit failure mlu 100%
        limit failure loss 1G
        report failures
        avoid microloops
        require add link N1 before retire link X2
        require migrate before maintain port et3
        require at most 2 down
        require apart srlg duct7, port et3
        require together port et3, member m1 of B1
        accept loss of new1
        accept loss par1 -> lon-core1
        accept loss from par1
        accept loss to par1

        order {
          set lon-core1 -> par1 via C2 // first
          set par1 -> ix1
          down srlg duct7
          up srlg duct7
          down port et3
          down member m1 of B1
          up member m1 of B1
          up port et3
          add router new1
          add link N1
          retire link X2
          resize link C1
        }

        approved by "reviewer" on "2027-01-10" fingerprint "v1:00"
      }
      """;

  /** Outside the checkout, whose plans a check would look through. */
  private static final Path FILE = emptyFolder().resolve("plan.gnl");

  private InlinePlans() {}

  /** The square, and a change on it with these statements after its traffic. */
  public static String change(String statements) {
    return SQUARE + "change job on net {\n  traffic busy\n  " + statements + "\n}\n";
  }

  /** A network of the routers a, b and c, with these statements. */
  public static String network(String statements) {
    return "network net {\n  protocol ospf\n  router a\n  router b\n  router c\n  "
        + statements
        + "\n}\n";
  }

  public static CheckedFile check(String text, Depth depth) {
    return new PlanChecker().check(FILE, Sources.overlay(Map.of(FILE, text)), depth, Progress.NONE);
  }

  public static CheckedFile check(String text) {
    return check(text, Depth.QUICK);
  }

  /** Checks a text that must have no errors. */
  public static CheckedFile valid(String text) {
    CheckedFile file = check(text);
    assertEquals(List.of(), file.diagnostics().stream().filter(Diagnostic::isError).toList());
    return file;
  }

  public static CheckedChange plannable(String text) {
    CheckedFile file = check(text);
    assertEquals(1, file.changes().size(), () -> file.diagnostics().toString());
    return file.changes().get(0);
  }

  /**
   * Asserts that the only finding of its severity or above is this one, on the text between « and
   * ».
   */
  public static Diagnostic assertFinds(Code code, String marked, String inMessage) {
    return assertFinds(code, marked, inMessage, Depth.QUICK);
  }

  public static Diagnostic assertFinds(Code code, String marked, String inMessage, Depth depth) {
    Severity least = code.severity();
    List<Diagnostic> found =
        check(unmarked(marked), depth).diagnostics().stream()
            .filter(
                each ->
                    each.severity().compareTo(least) < 0
                        || each.severity() == least
                            && (least != Severity.INFO || each.code() == code))
            .toList();
    assertEquals(List.of(code), found.stream().map(Diagnostic::code).toList(), found::toString);
    Diagnostic diagnostic = found.get(0);
    assertEquals(marked.indexOf('«'), diagnostic.location().offset(), diagnostic::toString);
    assertEquals(marked.indexOf('»') - 1, diagnostic.location().end(), diagnostic::toString);
    assertTrue(diagnostic.message().contains(inMessage), diagnostic::message);
    return diagnostic;
  }

  /** The marked text after the diagnostic's first fix. */
  public static String fixed(String marked, Diagnostic diagnostic) {
    return TextEdit.apply(unmarked(marked), diagnostic.fixes().get(0).edits());
  }

  public static String unmarked(String marked) {
    return marked.replace("«", "").replace("»", "");
  }

  private static Path emptyFolder() {
    try {
      Path folder = Files.createTempDirectory("plans");
      folder.toFile().deleteOnExit();
      return folder;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
