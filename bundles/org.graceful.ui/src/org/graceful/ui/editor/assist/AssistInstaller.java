package org.graceful.ui.editor.assist;

import java.lang.reflect.Field;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.DialogSettings;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;
import org.graceful.ui.editor.ViewerExtension;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;

/**
 * Gives the viewer one hover and one source of quick fixes. The Generic Editor would add its own
 * for each marker and annotation at the place, and so say and offer things several times.
 */
public final class AssistInstaller extends ViewerExtension implements ITextInputListener {
  private static final int LIST_COLUMNS = 95;
  private static final int LIST_LINES = 11;

  private @Nullable SourceViewer viewer;

  @Override
  protected void attach(SourceViewer configured) {
    viewer = configured;
    configured.addTextInputListener(this);
    configured
        .getTextWidget()
        .addListener(
            SWT.FocusIn, event -> event.display.asyncExec(() -> BulbClick.install(configured)));
    atEnd(() -> configured.removeTextInputListener(this));
  }

  @Override
  public void inputDocumentAboutToBeChanged(@Nullable IDocument old, @Nullable IDocument next) {}

  /** By now the viewer has all its parts. */
  @Override
  public void inputDocumentChanged(@Nullable IDocument old, @Nullable IDocument next) {
    if (viewer != null && next != null && viewer.getQuickAssistAssistant() != null) {
      completeOnlyOnRequest(viewer);
      viewer.setTextHover(new PlanHover(), IDocument.DEFAULT_CONTENT_TYPE);
      viewer.getQuickAssistAssistant().setQuickAssistProcessor(new FixProcessor());
      if (viewer.getQuickAssistAssistant() instanceof QuickAssistAssistant list) {
        list.setRestoreCompletionProposalSize(
            listSize(new PixelConverter(JFaceResources.getDialogFont())));
      }
    }
  }

  /**
   * The usual list would cut off the effect at the end of a label. The user can resize this one.
   */
  private static IDialogSettings listSize(PixelConverter font) {
    IDialogSettings all =
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(AssistInstaller.class))
            .getDialogSettings();
    IDialogSettings size = DialogSettings.getOrCreateSection(all, "quickFixes");
    if (size.get(ContentAssistant.STORE_SIZE_X) == null) {
      size.put(ContentAssistant.STORE_SIZE_X, font.convertWidthInCharsToPixels(LIST_COLUMNS));
      size.put(ContentAssistant.STORE_SIZE_Y, font.convertHeightInCharsToPixels(LIST_LINES));
    }
    return size;
  }

  /**
   * The Generic Editor opens the list at every letter, and the list then takes the next Enter for a
   * choice. Its preference for that holds for all languages, and a viewer shows its assistant to
   * subclasses only.
   */
  private static void completeOnlyOnRequest(SourceViewer viewer) {
    try {
      Field field = SourceViewer.class.getDeclaredField("fContentAssistant");
      field.setAccessible(true);
      if (field.get(viewer) instanceof ContentAssistant assistant) {
        assistant.enableAutoActivation(false);
      }
    } catch (ReflectiveOperationException otherEclipse) {
      ILog.get().warn("Completion may open unasked.", otherEclipse);
    }
  }
}
