package org.cga.lang.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.IDocument;

/** A line for the top of the editor's hover, from a bundle that adapts documents to this. */
public interface HoverNotes {
  /** Asked off the UI thread. */
  Optional<String> noteAt(IDocument document, int offset);
}
