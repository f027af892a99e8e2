package org.cga.preview.internal.grips;

import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.session.EditorMarks;
import org.cga.runtime.resource.SourceSpan;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;

/** The mark in the editor on the number that a grip changes. */
final class NumberMark {
  private static final String TYPE = "org.cga.preview.gripNumber";

  private final EditorMarks marks = new EditorMarks();

  void show(SourceSpan number, int offset, int length) {
    marks.clear();
    Locations.of(number.file().uri())
        .ifPresent(
            file ->
                marks.add(
                    file,
                    new Annotation(TYPE, false, "The grip changes this number"),
                    new Position(offset, length)));
  }

  void clear() {
    marks.clear();
  }
}
