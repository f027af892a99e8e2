package org.cga.lang.ui.editor;

import java.util.Comparator;
import java.util.List;
import org.cga.lang.ide.check.FileProblems;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ui.internal.navigation.Editors;
import org.cga.lang.ui.internal.problems.ProblemMarkers;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.lang.ui.projects.Locations;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;

/** Offers a problem's fixes in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return !marker.getAttribute(ProblemMarkers.FIXES, "").isEmpty();
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return marker
        .getAttribute(ProblemMarkers.FIXES, "")
        .lines()
        .map(Resolution::new)
        .toArray(IMarkerResolution[]::new);
  }

  /** The text may have changed since the marker was made, so the fix is worked out anew. */
  private record Resolution(String title) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return title;
    }

    @Override
    public void run(IMarker marker) {
      String message = marker.getAttribute(IMarker.MESSAGE, "");
      int offset = marker.getAttribute(IMarker.CHAR_START, 0);
      Locations.of(marker.getResource())
          .flatMap(Editors::open)
          .filter(RuleEditor.class::isInstance)
          .map(RuleEditor.class::cast)
          .ifPresent(editor -> fix(editor, message, offset));
    }

    private void fix(RuleEditor editor, String message, int offset) {
      editor
          .version()
          .flatMap(
              version ->
                  EditorSources.whileBusy(() -> FileProblems.of(version.sources(), version.file())))
          .stream()
          .flatMap(found -> found.problems().stream())
          .filter(problem -> problem.message().equals(message))
          .sorted(Comparator.comparingInt(problem -> Math.abs(problem.span().start() - offset)))
          .flatMap(problem -> problem.fixes().stream())
          .filter(fix -> fix.title().equals(title))
          .findFirst()
          .ifPresent(fix -> editor.apply(List.of(Edit.of(fix))));
    }
  }
}
