package org.cga.preview.internal.debug;

import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.session.EditorMarks;
import org.cga.preview.internal.session.Pause;
import org.cga.preview.internal.session.TextShift;
import org.cga.runtime.debug.Step;
import org.cga.runtime.resource.SourceSpan;
import org.cga.scene.debug.Stop;
import org.eclipse.jface.text.source.Annotation;

/** Marks the next step in the editors, and more faintly the steps that led to it. */
final class StackMarks {
  private static final String CURRENT = "org.cga.preview.currentStep";
  private static final String CALLING = "org.cga.preview.callingStep";

  private final EditorMarks marks = new EditorMarks();

  void show(Pause pause) {
    marks.clear();
    if (pause.kind() == Pause.Kind.FINISHED) {
      return;
    }
    SourceSpan current = pause.step().span();
    mark(pause, current, new Annotation(CURRENT, false, "Runs next"));
    Stop.stackOf(pause.step()).stream()
        .map(Step::span)
        .distinct()
        .filter(span -> !span.equals(current))
        .forEach(span -> mark(pause, span, new Annotation(CALLING, false, "Is running")));
  }

  void clear() {
    marks.clear();
  }

  private void mark(Pause pause, SourceSpan span, Annotation annotation) {
    Locations.of(span.file().uri())
        .ifPresent(
            file ->
                marks.add(file, annotation, TextShift.since(pause.derived(), file).toNew(span)));
  }
}
