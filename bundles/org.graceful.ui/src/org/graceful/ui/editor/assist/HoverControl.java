package org.graceful.ui.editor.assist;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.graceful.dsl.diagnostics.Diagnostic;
import org.graceful.ide.hover.Explanation;
import org.graceful.ui.Icons;
import org.jspecify.annotations.Nullable;

/** Draws a hover: the problems, a link for each fix, then the figures. Text is never markup. */
final class HoverControl extends AbstractInformationControl
    implements IInformationControlExtension2 {
  private static final int MOST_COLUMNS = 90;

  private @Nullable Composite body;

  HoverControl(Shell parent, @Nullable String status) {
    super(parent, status);
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    body = new Composite(parent, SWT.NONE);
    GridLayout layout = new GridLayout(2, false);
    layout.verticalSpacing = 3;
    body.setLayout(layout);
    body.setBackground(parent.getBackground());
    body.setForeground(parent.getForeground());
  }

  @Override
  public void setInput(Object input) {
    if (body != null && input instanceof HoverText text) {
      Arrays.stream(body.getChildren()).forEach(Control::dispose);
      fill(body, text);
      body.layout();
    }
  }

  private void fill(Composite parent, HoverText text) {
    for (Diagnostic problem : text.problems()) {
      picture(parent, Icons.of(problem.severity()));
      Stream<String> lines =
          Stream.concat(Stream.of(problem.headline()), problem.details().stream());
      words(parent, lines.collect(Collectors.joining("\n  ")), 1);
    }
    List<QuickFixProposal> offers = text.offers();
    if (offers == null) {
      words(parent, "Quick Fix (Ctrl+1) works out what would help.", 2);
    } else {
      offers.forEach(offer -> link(parent, offer));
    }
    for (Explanation explanation : text.explanations()) {
      if (parent.getChildren().length > 0) {
        new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL)
            .setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false, 2, 1));
      }
      words(parent, explanation.text(), 2)
          .setStyleRange(new StyleRange(0, explanation.title().length(), null, null, SWT.BOLD));
    }
  }

  private static StyledText words(Composite parent, String text, int columns) {
    StyledText words = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP);
    words.setText(text);
    words.setCaret(null);
    place(words, columns);
    return words;
  }

  private void link(Composite parent, QuickFixProposal offer) {
    picture(parent, offer.getImage());
    Link link = new Link(parent, SWT.NONE);
    // A Link has no escape for "<", so a name's own gets a look-alike.
    link.setText("<a>" + offer.getLabel().replace("&", "&&").replace('<', '\u2039') + "</a>");
    link.setLinkForeground(JFaceColors.getHyperlinkText(parent.getDisplay()));
    link.addListener(
        SWT.Selection,
        event -> {
          setVisible(false);
          offer.apply();
        });
    place(link, 1);
  }

  private static void picture(Composite parent, Image image) {
    Label label = new Label(parent, SWT.NONE);
    label.setImage(image);
    label.setBackground(parent.getBackground());
    label.setLayoutData(new GridData(SWT.LEFT, SWT.TOP, false, false));
  }

  private static void place(Control control, int columns) {
    Composite parent = control.getParent();
    control.setBackground(parent.getBackground());
    control.setForeground(parent.getForeground());
    GridData place = new GridData(SWT.FILL, SWT.TOP, true, false, columns, 1);
    int widest = new PixelConverter(control).convertWidthInCharsToPixels(MOST_COLUMNS);
    place.widthHint = Math.min(widest, control.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    control.setLayoutData(place);
  }

  @Override
  public boolean hasContents() {
    return body != null && body.getChildren().length > 0;
  }

  @Override
  public Point computeSizeHint() {
    return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
  }

  /** The hover wraps its own text, so the editor need not cut it down. */
  @Override
  public Point computeSizeConstraints(int columns, int lines) {
    return new Point(
        getShell().getMonitor().getClientArea().width,
        getShell().getMonitor().getClientArea().height);
  }

  /** With this the mouse can move into the hover and click a fix. */
  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return shell -> new HoverControl(shell, null);
  }
}
