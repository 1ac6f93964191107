package org.graceful.ui.dialogs;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Labelled fields, one below the other, each with room for two buttons. Each reports its edits. */
public final class Form {
  private static final int LIST_ROWS = 6;
  private static final int FIELD_COLUMNS = 3;
  private static final int COMBO_WIDTH = 300;

  private final Composite parent;
  private final Runnable edited;
  private GridData lastField = new GridData();

  public Form(Composite container, Runnable edited) {
    this.edited = edited;
    parent = new Composite(container, SWT.NONE);
    GridLayoutFactory.swtDefaults()
        .numColumns(1 + FIELD_COLUMNS)
        .margins(12, 10)
        .spacing(10, 6)
        .applyTo(parent);
    if (container.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, true).applyTo(parent);
    }
  }

  public Control control() {
    return parent;
  }

  /** A line of text, which shows the hint while it is empty. */
  public Text text(String label, String value, String hint) {
    label(label, SWT.CENTER);
    Text text = new Text(parent, SWT.BORDER);
    text.setText(value);
    text.setMessage(hint);
    return field(text, SWT.Modify);
  }

  /** A line of text with a list of suggestions. */
  public Combo textWithList(String label) {
    label(label, SWT.CENTER);
    return field(new Combo(parent, SWT.DROP_DOWN), SWT.Modify);
  }

  /** A button beside the last field. */
  public void button(String label, Runnable effect) {
    lastField.horizontalSpan--;
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    GridDataFactory.fillDefaults().applyTo(button);
    button.addListener(SWT.Selection, event -> effect.run());
  }

  /** One of the items, at first the first. */
  public Combo choice(String label, List<String> items) {
    label(label, SWT.CENTER);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    return field(combo, SWT.Selection);
  }

  public Button checkBox(String label) {
    label("", SWT.CENTER);
    Button button = new Button(parent, SWT.CHECK);
    button.setText(label);
    return field(button, SWT.Selection);
  }

  /** A remark below the last field. */
  public void note(String text) {
    label("", SWT.CENTER);
    Label note = new Label(parent, SWT.NONE);
    note.setText(text);
    GridDataFactory.fillDefaults().span(FIELD_COLUMNS, 1).applyTo(note);
  }

  /** A list of that many things with a check box each. A long one scrolls. */
  public CheckboxTableViewer checkList(String label, int size, Function<Object, String> text) {
    label(label, SWT.BEGINNING);
    CheckboxTableViewer list = CheckboxTableViewer.newCheckList(parent, SWT.BORDER);
    list.setContentProvider(ArrayContentProvider.getInstance());
    list.setLabelProvider(LabelProvider.createTextProvider(text));
    list.addCheckStateListener(event -> edited.run());
    int rows = Math.max(2, Math.min(LIST_ROWS, size));
    GridDataFactory.fillDefaults()
        .span(FIELD_COLUMNS, 1)
        .grab(true, size > LIST_ROWS)
        .hint(SWT.DEFAULT, new PixelConverter(parent).convertHeightInCharsToPixels(rows) * 4 / 3)
        .applyTo(list.getControl());
    return list;
  }

  private void label(String text, int alignment) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, alignment).applyTo(label);
  }

  private <T extends Control> T field(T control, int editEvent) {
    lastField = new GridData(SWT.FILL, SWT.CENTER, true, false, FIELD_COLUMNS, 1);
    // A list would otherwise grow as wide as its longest item.
    lastField.widthHint = control instanceof Combo ? COMBO_WIDTH : SWT.DEFAULT;
    control.setLayoutData(lastField);
    control.addListener(editEvent, event -> edited.run());
    return control;
  }

  /** The field's whole number, or nothing if it is empty. */
  public static OptionalInt wholeNumber(Text field, String what) {
    String text = field.getText().strip();
    if (!text.matches("\\d{0,9}")) {
      throw new IllegalArgumentException(what + " must be a whole number");
    }
    return text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
  }

  /** The field's number, or nothing if it is empty. */
  public static OptionalDouble number(Text field, String what) {
    String text = field.getText().strip();
    if (!text.matches("(\\d{1,9}(\\.\\d*)?|\\.\\d+)?")) {
      throw new IllegalArgumentException(what + " must be a number, with a point for decimals");
    }
    return text.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text));
  }
}
