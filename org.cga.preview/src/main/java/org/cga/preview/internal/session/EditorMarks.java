package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import org.cga.lang.ui.projects.Locations;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;

/** Annotations in open editors that are removed together. */
public final class EditorMarks {
  private final IdentityHashMap<Annotation, IAnnotationModel> marks = new IdentityHashMap<>();

  /** Marks a stretch of a file, if it is open. */
  public void add(Path file, Annotation annotation, Position position) {
    Locations.annotationsOf(file)
        .ifPresent(
            model -> {
              model.addAnnotation(annotation, position);
              marks.put(annotation, model);
            });
  }

  public void clear() {
    marks.forEach((annotation, model) -> model.removeAnnotation(annotation));
    marks.clear();
  }
}
