package org.cga.lang.ui.projects;

import java.util.List;
import org.cga.lang.ide.text.Edit;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;

/** Our edits in the form that Eclipse's documents take. */
public final class TextEdits {
  private TextEdits() {}

  public static TextEdit of(List<Edit> edits) {
    MultiTextEdit all = new MultiTextEdit();
    for (Edit edit : edits) {
      all.addChild(new ReplaceEdit(edit.span().start(), edit.span().length(), edit.replacement()));
    }
    return all;
  }
}
