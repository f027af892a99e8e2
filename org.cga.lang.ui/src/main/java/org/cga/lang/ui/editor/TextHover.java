package org.cga.lang.ui.editor;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.lang.ide.assist.HoverText;
import org.cga.lang.ui.projects.EditorSources;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;

/** Explains what is under the mouse. Eclipse asks for that off the UI thread. */
public final class TextHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    String text = viewer.getDocument().get();
    int start = offset;
    int end = offset;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return end == offset
        ? new Region(offset, Math.min(1, text.length() - offset))
        : new Region(start, end - start);
  }

  @Override
  public Explanation getHoverInfo2(ITextViewer viewer, IRegion region) {
    int offset = region.getOffset();
    Optional<HoverText> explanation =
        EditorSources.Version.of(viewer.getDocument())
            .flatMap(version -> version.ask(unit -> HoverText.at(unit, offset)))
            .filter(found -> offset < found.span().end())
            .map(HoverText.Placed::explanation);
    List<String> notes = new ArrayList<>(notesAt((ISourceViewer) viewer, offset));
    Optional.ofNullable(Adapters.adapt(viewer.getDocument(), HoverNotes.class))
        .flatMap(source -> source.noteAt(viewer.getDocument(), offset))
        .ifPresent(note -> notes.add(0, note));
    return notes.isEmpty() && explanation.isEmpty()
        ? null
        : Explanation.illustrated(notes, explanation);
  }

  /** Replaced by {@link #getHoverInfo2}. */
  @Deprecated
  @Override
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    Explanation content = getHoverInfo2(viewer, region);
    return content == null ? null : content.help().map(HoverText::asText).orElse(null);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return HoverControl::new;
  }

  private static List<String> notesAt(ISourceViewer viewer, int offset) {
    Set<String> notes = new LinkedHashSet<>();
    if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension2 model) {
      model
          .getAnnotationIterator(offset, 1, true, true)
          .forEachRemaining(
              annotation -> {
                if (annotation.getType().equals(ProblemAnnotations.ERROR)
                    || annotation.getType().equals(ProblemAnnotations.WARNING)
                    || annotation.getType().equals(ProblemAnnotations.INFO)) {
                  notes.add(annotation.getText());
                }
              });
    }
    return List.copyOf(notes);
  }
}
