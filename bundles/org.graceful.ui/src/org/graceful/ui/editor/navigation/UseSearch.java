package org.graceful.ui.editor.navigation;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.graceful.dsl.source.Location;
import org.graceful.ide.navigation.Mention;
import org.graceful.ide.navigation.Uses;
import org.graceful.plans.check.CheckedFile;
import org.graceful.text.spelling.ControlCharacters;
import org.graceful.text.spelling.Excerpt;
import org.graceful.text.spelling.Units;
import org.graceful.ui.Icons;
import org.graceful.ui.editor.DocumentSnapshot;
import org.graceful.ui.results.MonitorProgress;
import org.graceful.ui.workspace.OpenPlans;
import org.jspecify.annotations.Nullable;

/** A search for the mentions of a name in all plans, for the Search view. */
final class UseSearch implements ISearchQuery {
  private final Mention subject;
  private final String text;
  private final Result result = new Result();

  /** One mention, with its file, line number and line. */
  record Use(Location location, String place, String line) {}

  /** Takes the text in which the subject was found. */
  UseSearch(Mention subject, String text) {
    this.subject = subject;
    this.text = text;
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    result.removeAll();
    Path path = subject.location().file();
    DocumentSnapshot plan = DocumentSnapshot.of(path, text, new MonitorProgress(monitor));
    try {
      for (CheckedFile file : new Uses(plan.plans(), subject, plan.neighbours()).reached()) {
        String name =
            OpenPlans.fileAt(file.file())
                .map(known -> known.getProjectRelativePath().toString())
                .orElse(file.file().toString());
        for (Location use : subject.occurrencesIn(file.document())) {
          String line = file.source().text(file.source().locateLine(use.line())).strip();
          result.addMatch(
              new Match(
                  new Use(
                      use,
                      ControlCharacters.escape(name + ":" + use.line()),
                      ControlCharacters.escape(line)),
                  use.offset(),
                  use.length()));
        }
      }
      return Status.OK_STATUS;
    } catch (CancellationException cancelled) {
      return Status.CANCEL_STATUS;
    }
  }

  @Override
  public String getLabel() {
    return subject.kind() + " " + Excerpt.of(subject.target().getName());
  }

  /** The subject's place holds only for the text as it was. */
  @Override
  public boolean canRerun() {
    return false;
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public ISearchResult getSearchResult() {
    return result;
  }

  final class Result extends AbstractTextSearchResult {
    @Override
    public String getLabel() {
      return UseSearch.this.getLabel()
          + ": "
          + Units.count(getMatchCount(), "mention")
          + " in plans";
    }

    @Override
    public String getTooltip() {
      return getLabel();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
      return Icons.PLAN.descriptor();
    }

    @Override
    public ISearchQuery getQuery() {
      return UseSearch.this;
    }

    @Override
    public @Nullable IEditorMatchAdapter getEditorMatchAdapter() {
      return null;
    }

    @Override
    public @Nullable IFileMatchAdapter getFileMatchAdapter() {
      return null;
    }
  }
}
