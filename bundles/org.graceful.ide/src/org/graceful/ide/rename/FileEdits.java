package org.graceful.ide.rename;

import java.util.ArrayList;
import java.util.List;
import org.graceful.dsl.source.SourceText;
import org.graceful.dsl.source.TextEdit;

/** Edits to one file, with the text that they were made for. */
public record FileEdits(SourceText source, List<TextEdit> edits) {

  /** The file's text after the edits. */
  public String result() {
    return TextEdit.apply(source.text(), edits);
  }

  /** The edits that lead back from the result. */
  public FileEdits inverse() {
    List<TextEdit> back = new ArrayList<>();
    int shift = 0;
    for (TextEdit edit : TextEdit.inTextOrder(edits)) {
      String old = source.text().substring(edit.offset(), edit.offset() + edit.length());
      back.add(new TextEdit(edit.offset() + shift, edit.replacement().length(), old));
      shift += edit.replacement().length() - edit.length();
    }
    return new FileEdits(new SourceText(source.file(), result()), back);
  }
}
