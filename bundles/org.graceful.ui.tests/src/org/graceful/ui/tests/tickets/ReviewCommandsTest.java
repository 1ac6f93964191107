package org.graceful.ui.tests.tickets;

import static org.graceful.ui.tests.harness.Dialogs.button;
import static org.graceful.ui.tests.harness.Dialogs.press;
import static org.graceful.ui.tests.harness.Dialogs.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.graceful.dsl.source.TextEdit;
import org.graceful.ui.Ids;
import org.graceful.ui.tests.harness.Dialogs;
import org.graceful.ui.tests.harness.RecordingBrowser;
import org.graceful.ui.tests.harness.TestProject;
import org.graceful.ui.tests.harness.Texts;
import org.graceful.ui.tests.harness.Ui;
import org.graceful.ui.tests.harness.ViewProbe;
import org.graceful.ui.tests.harness.WorkbenchExtension;
import org.graceful.ui.workbench.PlanEditor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(WorkbenchExtension.class)
@SuppressWarnings("NullAway.Init")
class ReviewCommandsTest {
  private static final String APPROVE = "org.graceful.ui.approve";
  private static final String CREATE_TICKET = "org.graceful.ui.createTicket";
  private static final String PLAN =
      """
      network net {
        protocol ospf
        router a platform frr
        router b platform frr
        link one a "eth0" -- b "eth0" capacity 10G weight 1
        link two a "eth1" -- b "eth1" capacity 5G weight 2
      }
      traffic busy for net from "busy.csv"
      change CHG1 on net {
        traffic busy
        maintain link one
        limit mlu 90%
      }
      """;

  private RecordingBrowser browser;

  private static PlanEditor open(TestProject project, int megabits) {
    project.write("busy.csv", "from,to,mbps\na,b," + megabits + "\n");
    project.write("plan.gnl", PLAN);
    PlanEditor editor = project.open("plan.gnl");
    project.settle();
    return editor;
  }

  private static void chooseMarkdown(Shell shell) {
    Combo formats = Ui.find(shell, Combo.class);
    formats.select(formats.indexOf("Markdown"));
    formats.notifyListeners(SWT.Selection, new Event());
  }

  private static void approveAs(Shell shell, String reviewer) {
    Ui.find(shell, Text.class).setText(reviewer);
    press(shell, "Approve");
  }

  @BeforeEach
  void nameABrowser(@TempDir Path folder) throws IOException {
    browser = new RecordingBrowser(folder);
  }

  private String ticket(TestProject project) {
    assertTrue(browser.awaitPage().contains("<h1>"), "the ticket is shown rendered");
    assertTrue(project.project().getFile("CHG1.md").exists());
    return project.read("CHG1.md");
  }

  private static List<String> codes(TestProject project) {
    project.settle();
    return project.markers("plan.gnl").stream()
        .map(marker -> marker.getAttribute(Ids.MARKER_CODE, ""))
        .toList();
  }

  @Test
  void anApprovalIsSavedShowsInTheTicketAndGoesStaleWithTheTraffic(TestProject project) {
    open(project, 4000);

    run(APPROVE, "Review CHG1", shell -> approveAs(shell, "noc"));
    Ui.waitUntil("the approval", () -> project.read("plan.gnl").contains("approved"));
    assertTrue(project.read("plan.gnl").contains("90%\n  approved by \"noc\" on "));
    assertFalse(codes(project).contains("stale-approval"));

    run(
        CREATE_TICKET,
        "Create Ticket",
        shell -> {
          chooseMarkdown(shell);
          press(shell, "OK");
        });
    assertTrue(ticket(project).startsWith("# [REVIEWED] CHG1"));

    project.write("busy.csv", "from,to,mbps\na,b,4400\n");
    Ui.waitUntil("the marker", () -> codes(project).contains("stale-approval"));
  }

  @Test
  void aChangeWithErrorsIsNotApprovedAndItsTicketMustBeForced(TestProject project) {
    PlanEditor editor = open(project, 4900);

    run(
        APPROVE,
        "Approve",
        shell -> {
          assertTrue(
              Ui.all(shell, Label.class).stream()
                  .anyMatch(label -> label.getText().contains("cannot be approved")));
          press(shell, "OK");
        });
    assertEquals(PLAN, editor.document().get());

    run(
        CREATE_TICKET,
        "Create Ticket",
        shell -> {
          chooseMarkdown(shell);
          assertFalse(button(shell, "OK").isEnabled());
          press(shell, "Create a draft");
          press(shell, "OK");
        });
    assertTrue(ticket(project).startsWith("# [DRAFT, HAS ERRORS] CHG1"));
  }

  private static PlanEditor openWithAGuess(TestProject project) {
    int change = PLAN.indexOf("change");
    project.write("busy.csv", "from,to,mbps\na,b,4000\n");
    project.write("net.gnl", PLAN.substring(0, change).replace("5G", "5G guessed"));
    project.write("plan.gnl", "import \"net.gnl\"\n" + PLAN.substring(change));
    PlanEditor editor = project.open("plan.gnl");
    project.settle();
    return editor;
  }

  private static void fixDoubt(TestProject project, String label) {
    IMarker doubt =
        project.markers("plan.gnl").stream()
            .filter(marker -> marker.getAttribute(Ids.MARKER_CODE, "").equals("guessed-capacity"))
            .findFirst()
            .orElseThrow();
    Stream.of(IDE.getMarkerHelpRegistry().getResolutions(doubt))
        .filter(fix -> fix.getLabel().startsWith(label))
        .findFirst()
        .orElseThrow()
        .run(doubt);
  }

  @Test
  void anOpenDoubtStopsTheReviewUntilItsReasonIsTyped(TestProject project) {
    PlanEditor editor = openWithAGuess(project);
    run(
        APPROVE,
        "Approve",
        shell -> {
          assertTrue(
              Ui.all(shell, Label.class).stream()
                  .anyMatch(label -> label.getText().contains("open doubt")));
          press(shell, "OK");
        });
    run(
        CREATE_TICKET,
        "Create Ticket",
        shell -> {
          assertFalse(button(shell, "OK").isEnabled());
          press(shell, "Cancel");
        });

    fixDoubt(project, "Accept");
    Ui.waitUntil("the fix", () -> editor.document().get().contains("accept guessed-capacity"));
    editor.apply(List.of(TextEdit.insert(editor.caret(), "Asked")));
    project.save(editor);
    project.settle();
    run(
        APPROVE,
        "Review CHG1",
        shell -> {
          assertTrue(
              Ui.all(shell, StyledText.class).stream()
                  .anyMatch(text -> text.getText().contains("Accepted because: Asked")));
          press(shell, "Cancel");
        });
  }

  @Test
  void aDoubtIsSettledInTheImportedFile(TestProject project) {
    openWithAGuess(project);

    fixDoubt(project, "Confirm");
    Ui.waitUntil(
        "the network",
        () -> PlanEditor.active().filter(editor -> editor.path().endsWith("net.gnl")).isPresent());
    project.save(PlanEditor.active().orElseThrow());
    assertFalse(project.read("net.gnl").contains("guessed"));
    assertFalse(codes(project).contains("guessed-capacity"));
  }

  @Test
  void aTicketNeverOverwritesThePlansTraffic(TestProject project) {
    open(project, 4000);

    run(
        CREATE_TICKET,
        "Create Ticket",
        shell -> {
          assertTrue(button(shell, "OK").isEnabled());
          Ui.all(shell, Text.class).stream()
              .filter(text -> text.getText().equals("CHG1.html"))
              .forEach(text -> text.setText("busy.csv"));
          // The file is read in the background, so a quick user gets to press OK.
          press(shell, "OK");
          assertFalse(shell.isDisposed());
          assertFalse(button(shell, "OK").isEnabled());
          Text name =
              Ui.all(shell, Text.class).stream()
                  .filter(text -> text.getText().equals("busy.csv"))
                  .findFirst()
                  .orElseThrow();
          name.setText("plan.gnl");
          assertTrue(button(shell, "OK").isEnabled());
          Ui.waitUntil("the refusal", () -> !button(shell, "OK").isEnabled());
          press(shell, "Cancel");
        });
    assertEquals("from,to,mbps\na,b,4000\n", project.read("busy.csv"));
  }

  @Test
  void unsavedEditsAreSavedFirstOrNothingHappens(TestProject project) {
    PlanEditor editor = open(project, 4000);
    Texts.replace(editor, "90%", "95%");

    run(CREATE_TICKET, "Create Ticket", shell -> press(shell, "Cancel"));
    project.settle();
    assertEquals(PLAN, project.read("plan.gnl"));

    Dialogs.during(
        () -> Ui.run(APPROVE),
        new Dialogs.Answer("Approve", shell -> press(shell, "Save")),
        new Dialogs.Answer(
            "Review",
            shell -> {
              assertTrue(project.read("plan.gnl").contains("95%"));
              approveAs(shell, "noc");
            }));
    ViewProbe.show(Ids.SCHEDULE_VIEW).waitForBanner("approved by noc");
    assertFalse(editor.editor().isDirty());
  }

  @Test
  void theReviewShowsThePeakTheRiskTheCommandsAndWhatChangedSinceTheApproval(TestProject project)
      throws Exception {
    PlanEditor editor = open(project, 4000);
    run(APPROVE, "Review", shell -> approveAs(shell, "noc"));
    Ui.waitUntil("the approval", () -> project.read("plan.gnl").contains("approved"));
    project.commit();
    project.write("busy.csv", "from,to,mbps\na,b,4300\n");
    Texts.replace(editor, "weight 2", "weight 3 // why not");
    project.save(editor);
    ViewProbe.show(Ids.SCHEDULE_VIEW).waitForBanner("approval is stale");

    run(
        APPROVE,
        "Review",
        shell -> {
          List<StyledText> texts = Ui.all(shell, StyledText.class);
          String summary = texts.get(0).getText();
          assertTrue(
              summary.contains("Peak 86%\nIn step 1 (down link one), on a -> b (two)."), summary);
          assertTrue(
              summary.contains("Risk high\n\u2022 One failure")
                  && summary.contains("Compared with what noc approved"),
              summary);
          assertTrue(texts.get(1).getText().contains("interface eth0"), texts.get(1).getText());
          assertEquals(
              List.of(
                  "Peak MLU|80%|86%",
                  "link two|weight 2|weight 3",
                  "Traffic busy: 1 demand changed|4G in all|4.3G in all",
                  "Demand a -> b|4G|4.3G"),
              Ui.rows(Ui.find(shell, Table.class)));
          press(shell, "Cancel");
        });
  }
}
