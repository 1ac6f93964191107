package org.graceful.ui.git;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareEditorInput;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.IEncodedStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.graceful.plans.history.GitFolder;
import org.graceful.text.InputException;
import org.graceful.text.file.TextFile;
import org.graceful.ui.results.PlanJob;
import org.graceful.ui.workbench.StatusLine;
import org.graceful.ui.workspace.OpenPlans;
import org.jspecify.annotations.Nullable;

/** Opens the selected file, or that of the active editor, beside its last commit. */
public final class CompareWithHead extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Optional.ofNullable(
            Adapters.adapt(
                HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(), IFile.class))
        .flatMap(OpenPlans::pathOf)
        .or(
            () ->
                Optional.ofNullable(HandlerUtil.getActiveEditor(event)).flatMap(OpenPlans::pathOf))
        .ifPresentOrElse(
            file -> compare(window, file),
            () -> StatusLine.say(window, "Select or open a file first."));
    return null;
  }

  private static void compare(IWorkbenchWindow window, Path file) {
    Optional<String> unsaved = OpenPlans.unsaved().unsavedText(file);
    String name = String.valueOf(file.getFileName());
    PlanJob.thenInUi(
            "Comparing " + name,
            window.getShell(),
            progress -> {
              try (GitFolder git = GitFolder.around(file).orElse(null)) {
                if (git == null) {
                  return () -> StatusLine.say(window, name + " is not in a git repository.");
                }
                Optional<String> committed = git.textInHead(file);
                String now = unsaved.isPresent() ? unsaved.get() : TextFile.read(file).text();
                return () ->
                    CompareUI.openCompareEditorOnPage(
                        new Versions(name, committed, now), window.getActivePage());
              } catch (IOException | InputException | IllegalArgumentException failure) {
                return () -> StatusLine.say(window, "Cannot compare: " + failure.getMessage());
              }
            })
        .schedule();
  }

  private static final class Versions extends CompareEditorInput {
    private final DiffNode sides;

    Versions(String name, Optional<String> committed, String now) {
      super(new CompareConfiguration());
      setTitle(name + " and HEAD");
      CompareConfiguration looks = getCompareConfiguration();
      looks.setLeftLabel(name + ", now");
      looks.setRightLabel(committed.isPresent() ? name + " in HEAD" : "Not in HEAD");
      looks.setLeftEditable(false);
      looks.setRightEditable(false);
      sides = new DiffNode(new Side(name, now), new Side(name, committed.orElse("")));
    }

    @Override
    protected Object prepareInput(IProgressMonitor monitor) {
      return sides;
    }
  }

  private record Side(String name, String text)
      implements ITypedElement, IEncodedStreamContentAccessor {
    @Override
    public String getName() {
      return name;
    }

    @Override
    public @Nullable Image getImage() {
      return null;
    }

    @Override
    public String getType() {
      return TEXT_TYPE;
    }

    @Override
    public String getCharset() {
      return StandardCharsets.UTF_8.name();
    }

    @Override
    public InputStream getContents() {
      return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }
  }
}
