package org.cga.lang.ui.internal.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cga.lang.ui.internal.projects.Locations;
import org.cga.lang.ui.internal.projects.Programs;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.SourceSpan;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;

/** Checks the unsaved text after each pause in typing, on the reconciler's thread. */
public final class ProblemsAsYouType
    implements IReconcilingStrategy, IReconcilingStrategyExtension {
  private volatile IDocument document;
  private Annotation[] shown = new Annotation[0];

  @Override
  public void setDocument(IDocument newDocument) {
    document = newDocument;
  }

  @Override
  public void setProgressMonitor(IProgressMonitor monitor) {
    // A check is too short to be worth cancelling.
  }

  @Override
  public void initialReconcile() {
    Locations.of(document).ifPresent(this::check);
  }

  @Override
  public void reconcile(DirtyRegion dirtyRegion, IRegion subRegion) {
    initialReconcile();
  }

  @Override
  public void reconcile(IRegion partition) {
    initialReconcile();
  }

  private void check(Path path) {
    String text = document.get();
    Map<Annotation, Position> found = new HashMap<>();
    for (Diagnostic problem : Programs.check(path).diagnostics()) {
      if (Locations.of(problem.span().file().uri()).equals(Optional.of(path))) {
        found.put(ProblemAnnotations.of(problem), visiblePosition(problem.span(), text));
      }
    }
    IAnnotationModel model =
        Locations.bufferOf(path).map(ITextFileBuffer::getAnnotationModel).orElse(null);
    if (model instanceof IAnnotationModelExtension annotations && text.equals(document.get())) {
      annotations.replaceAnnotations(shown, found);
      shown = found.keySet().toArray(Annotation[]::new);
    }
  }

  /** A problem of no length, such as a missing bracket, underlines the character before it. */
  private static Position visiblePosition(SourceSpan span, String text) {
    int end = Math.min(span.offset() + span.length(), text.length());
    int start = Math.max(0, Math.min(span.offset(), end - 1));
    return new Position(start, end - start);
  }
}
