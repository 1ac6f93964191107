package org.graceful.ui.editor.display;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.codemining.LineContentCodeMining;
import org.graceful.dsl.source.SourceText;
import org.graceful.engine.Progress;
import org.graceful.ide.hover.Hint;
import org.graceful.ide.session.FileResult;
import org.graceful.ui.editor.DocumentSnapshot;

/** Shows each step's MLU at the end of its line. Figures for an older text disappear. */
public final class StepFigures extends AbstractCodeMiningProvider {

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    IDocument document = viewer.getDocument();
    return CompletableFuture.supplyAsync(
        () ->
            DocumentSnapshot.of(document, Progress.NONE)
                .flatMap(DocumentSnapshot::result)
                .map(this::minings)
                .orElse(List.of()));
  }

  private List<ICodeMining> minings(FileResult result) {
    SourceText source = result.checked().source();
    return Hint.allIn(result.checked(), result::bestOrder).stream()
        .<ICodeMining>map(hint -> new Figures(source, hint, this))
        .toList();
  }

  /**
   * Sits on the line's ending. Its place comes from the result, as the document may be changing.
   */
  private static final class Figures extends LineContentCodeMining {
    Figures(SourceText source, Hint hint, ICodeMiningProvider provider) {
      super(ending(source, hint.line()), true, provider);
      setLabel("   " + hint.text());
    }

    private static Position ending(SourceText source, int line) {
      int end = source.locateLine(line).end();
      return new Position(end, source.offsetOf(line + 1, 1) - end);
    }
  }
}
