package org.cga.lang.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cga.lang.ide.check.FileProblems;
import org.cga.lang.ide.names.Occurrence;
import org.cga.lang.ide.text.Folds;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;

/** The annotations that one editor keeps up: occurrences, folds, and problems outside projects. */
final class Highlights {
  private static final String OCCURRENCE = "org.cga.lang.ui.occurrence";

  private Annotation[] occurrences = new Annotation[0];
  private Annotation[] problems = new Annotation[0];

  void showOccurrences(IAnnotationModel model, List<Occurrence> names) {
    Map<Annotation, Position> marks = new HashMap<>();
    for (Occurrence name : names) {
      marks.put(
          new Annotation(OCCURRENCE, false, "Occurrence of '" + name.symbol().name() + "'"),
          positionOf(name.span()));
    }
    occurrences = replace(model, occurrences, marks);
  }

  /** A file in a project has markers instead. */
  void showProblems(IAnnotationModel model, FileProblems found) {
    Map<Annotation, Position> marks = new HashMap<>();
    for (Problem problem : found.problems()) {
      ProblemAnnotations.of(problem)
          .ifPresent(mark -> marks.put(mark, positionOf(found.visibleSpan(problem))));
    }
    problems = replace(model, problems, marks);
  }

  /** A fold that is still there stays as the author left it. */
  void showFolds(ProjectionAnnotationModel model, Reading reading) {
    if (model == null) {
      return;
    }
    String text = reading.version().text();
    Set<Position> wanted = new HashSet<>();
    for (Folds.Fold fold : reading.folds()) {
      wanted.add(
          positionOf(
              new Span(
                  Lines.start(text, fold.span().start()), Lines.next(text, fold.span().end()))));
    }
    List<Annotation> gone = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            fold -> {
              if (!wanted.remove(model.getPosition(fold))) {
                gone.add(fold);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    model.modifyAnnotations(gone.toArray(Annotation[]::new), added, null);
  }

  private static Annotation[] replace(
      IAnnotationModel model, Annotation[] old, Map<Annotation, Position> marks) {
    if (model instanceof IAnnotationModelExtension changeable) {
      changeable.replaceAnnotations(old, marks);
    }
    return marks.keySet().toArray(Annotation[]::new);
  }

  private static Position positionOf(Span span) {
    return new Position(span.start(), span.length());
  }
}
