package org.graceful.ui.tickets;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.graceful.dsl.source.Sources;
import org.graceful.engine.Progress;
import org.graceful.plans.check.CheckedFile;
import org.graceful.plans.done.DoneException;
import org.graceful.plans.done.MarkDone;
import org.graceful.plans.done.NetworkHandling;
import org.graceful.text.InputException;
import org.graceful.text.spelling.ControlCharacters;
import org.graceful.ui.dialogs.NewFiles;
import org.graceful.ui.plugin.GracefulPlugin;
import org.graceful.ui.workbench.PlanEditor;
import org.graceful.ui.workspace.OpenPlans;

/** Shows what marking a change done would write and, if the user agrees, writes it. */
public final class MarkDoneHandler extends ChangeHandler {
  static final String TITLE = "Mark Done";

  private static final int MOST_LINES = 14;

  public MarkDoneHandler() {
    super(TITLE);
  }

  @Override
  Runnable prepare(PlanEditor editor, CheckedFile file, String name, Progress progress) {
    return prepare(editor.shell(), file, name, NetworkHandling.AUTOMATIC, progress);
  }

  private Runnable prepare(
      Shell shell, CheckedFile file, String name, NetworkHandling handling, Progress progress) {
    try {
      MarkDone done =
          MarkDone.prepare(
              GracefulPlugin.get().checker(),
              file,
              name,
              LocalDate.now(ZoneOffset.UTC),
              handling,
              progress);
      return () -> confirm(shell, name, done);
    } catch (DoneException obstacle) {
      String problem = name + " cannot be marked done as it stands. " + obstacle.getMessage();
      return obstacle.needsChoice() && handling == NetworkHandling.AUTOMATIC
          ? () -> choose(shell, file, name, problem)
          : () -> refuse(shell, problem);
    } catch (InputException failure) {
      return () -> refuse(shell, String.valueOf(failure.getMessage()));
    }
  }

  private void choose(Shell shell, CheckedFile file, String name, String problem) {
    int answer =
        ask(
            shell,
            problem + "\n\nShall its result be written into the network's file?",
            "Cancel",
            "&Keep the Network",
            "&Update the Network");
    if (answer > 0) {
      inBackground(
          shell,
          progress ->
              prepare(
                  shell,
                  file,
                  name,
                  answer == 1 ? NetworkHandling.KEEP : NetworkHandling.UPDATE,
                  progress));
    }
  }

  private void confirm(Shell shell, String name, MarkDone done) {
    Sources unsaved = OpenPlans.unsaved();
    Optional<Path> edited =
        done.files().stream().filter(file -> unsaved.unsavedText(file).isPresent()).findFirst();
    if (edited.isPresent()) {
      refuse(shell, "Save " + edited.get().getFileName() + " first.");
      return;
    }
    String report =
        done.report().stream()
            .limit(MOST_LINES)
            .map(ControlCharacters::escape)
            .collect(
                Collectors.joining("\n", "", done.report().size() > MOST_LINES ? "\n..." : ""));
    if (ask(
            shell,
            "Has " + name + " been carried out? If so, this is recorded:\n\n" + report,
            "Cancel",
            "&Mark Done")
        == 1) {
      inBackground(shell, progress -> write(shell, done));
    }
  }

  private Runnable write(Shell shell, MarkDone done) throws CoreException {
    try {
      done.write();
      for (Path file : done.files()) {
        NewFiles.refresh(file);
      }
      return () -> {};
    } catch (InputException failure) {
      return () -> refuse(shell, String.valueOf(failure.getMessage()));
    }
  }

  private static int ask(Shell shell, String question, String... answers) {
    return MessageDialog.open(
        MessageDialog.QUESTION,
        shell,
        TITLE,
        LegacyActionTools.escapeMnemonics(question),
        SWT.NONE,
        answers);
  }
}
