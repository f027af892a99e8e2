package org.cga.lang.ui.internal.problems;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.ide.check.FileProblems;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.WarningLevel;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;

/**
 * A file's problems as markers. The builder and the editor both write them, so none shows twice.
 */
public final class ProblemMarkers {
  public static final String TYPE = "org.cga.lang.ui.problem";
  static final String CODE = "code";

  /** The titles of the problem's fixes, a line each. */
  public static final String FIXES = "fixes";

  private ProblemMarkers() {}

  /** Does nothing if the file's editor has moved on to another text. Not for the UI thread. */
  public static void show(IFile file, FileProblems found) {
    ICoreRunnable update =
        monitor -> {
          if (file.exists() && isCurrent(file, found)) {
            replace(file, found);
          }
        };
    try {
      file.getWorkspace().run(update, null, IWorkspace.AVOID_UPDATE, null);
    } catch (CoreException problem) {
      if (file.exists()) {
        ILog.of(ProblemMarkers.class).log(problem.getStatus());
      }
    }
  }

  static boolean hasMissingAssets(IFile file) {
    try {
      return Stream.of(file.findMarkers(TYPE, false, IResource.DEPTH_ZERO))
          .anyMatch(marker -> Code.MISSING_ASSET.id().equals(marker.getAttribute(CODE, "")));
    } catch (CoreException gone) {
      return false;
    }
  }

  private static boolean isCurrent(IFile file, FileProblems found) {
    String checked = found.source().text();
    return checked.isEmpty()
        || Locations.of(file)
            .flatMap(Locations::bufferOf)
            .map(buffer -> buffer.getDocument().get().equals(checked))
            .orElse(true);
  }

  /** Markers that still hold stay, so that the view keeps its selection. */
  private static void replace(IFile file, FileProblems found) throws CoreException {
    List<Map<String, ?>> wanted = new ArrayList<>();
    found.problems().stream()
        .filter(problem -> WarningLevel.of(problem.code()) != WarningLevel.IGNORE)
        .forEach(problem -> wanted.add(attributes(found, problem)));
    for (IMarker marker : file.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
      if (!wanted.remove(marker.getAttributes())) {
        marker.delete();
      }
    }
    for (Map<String, ?> attributes : wanted) {
      file.createMarker(TYPE, attributes);
    }
  }

  private static Map<String, ?> attributes(FileProblems found, Problem problem) {
    Span span = found.visibleSpan(problem);
    return Map.of(
        IMarker.MESSAGE,
        problem.message(),
        IMarker.SEVERITY,
        switch (WarningLevel.of(problem.code())) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          default -> IMarker.SEVERITY_INFO;
        },
        IMarker.LINE_NUMBER,
        found.source().lineOf(span.start()),
        IMarker.CHAR_START,
        span.start(),
        IMarker.CHAR_END,
        span.end(),
        CODE,
        problem.code().id(),
        FIXES,
        problem.fixes().stream().map(Fix::title).collect(Collectors.joining("\n")));
  }
}
