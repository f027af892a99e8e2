package org.cga.preview.internal.debug.breakpoints;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cga.lang.problem.Span;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.LineBreakpoint;
import org.eclipse.jface.text.Position;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;

/** A breakpoint on a line, or on the one operation or successor whose name its marker covers. */
public final class RuleBreakpoint extends LineBreakpoint {
  /** What the platform knows the breakpoints and all other elements of the debugger by. */
  public static final String MODEL_ID = "org.cga.preview.debug";

  private static final String MARKER = "org.cga.preview.breakpoint";

  // The attributes that the workspace stores. A change of their meaning takes a new version.
  private static final String VERSION = "org.cga.version";
  private static final String SUBJECT = "org.cga.subject";
  private static final String ON_OPERATION = "org.cga.onOperation";
  private static final String CONDITION = "org.cga.condition";
  private static final String HIT_COUNT = "org.cga.hitCount";

  /** The platform makes one this way for each stored marker. */
  public RuleBreakpoint() {}

  /**
   * Adds a breakpoint to the platform's.
   *
   * @param subject what stands there, for labels
   * @param operation where that operation's name stands; empty for the whole line
   */
  static RuleBreakpoint add(IFile file, int line, String subject, Optional<Span> operation)
      throws CoreException {
    Map<String, Serializable> attributes = new HashMap<>();
    attributes.put(IBreakpoint.ID, MODEL_ID);
    attributes.put(IBreakpoint.ENABLED, true);
    attributes.put(IMarker.LINE_NUMBER, line);
    attributes.put(IMarker.MESSAGE, operation.isPresent() ? "Breakpoint " + subject : "Breakpoint");
    attributes.put(VERSION, 1);
    attributes.put(SUBJECT, subject);
    attributes.put(ON_OPERATION, operation.isPresent());
    operation.ifPresent(
        name -> {
          attributes.put(IMarker.CHAR_START, name.start());
          attributes.put(IMarker.CHAR_END, name.end());
        });
    RuleBreakpoint breakpoint = new RuleBreakpoint();
    breakpoint.setMarker(file.createMarker(MARKER, attributes));
    DebugPlugin.getDefault().getBreakpointManager().addBreakpoint(breakpoint);
    return breakpoint;
  }

  @Override
  public String getModelIdentifier() {
    return MODEL_ID;
  }

  boolean isOnOperation() {
    return getMarker().getAttribute(ON_OPERATION, false);
  }

  String condition() {
    return getMarker().getAttribute(CONDITION, "");
  }

  String hitCount() {
    return getMarker().getAttribute(HIT_COUNT, "");
  }

  boolean isActive() {
    return getMarker().getAttribute(IBreakpoint.ENABLED, false);
  }

  /** Whether it is enabled, and has a condition or a hit count. */
  public boolean isActiveWithTests() {
    return isActive() && !(condition().isEmpty() && hitCount().isEmpty());
  }

  void setTests(String condition, String hitCount) throws CoreException {
    setAttribute(CONDITION, condition.strip());
    setAttribute(HIT_COUNT, hitCount.strip());
    setAttribute(IMarker.MESSAGE, "Breakpoint" + tests());
  }

  /** Such as {@code house.cga:12 at extrude, if scope.sx > 3}. */
  public String label() {
    return place() + tests();
  }

  String place() {
    IMarker marker = getMarker();
    int line = marker.getAttribute(IMarker.LINE_NUMBER, 0);
    return marker.getResource().getName() + ":" + line + "  " + marker.getAttribute(SUBJECT, "");
  }

  private String tests() {
    return (condition().isEmpty() ? "" : ", if " + condition())
        + (hitCount().isEmpty() ? "" : ", hit " + hitCount());
  }

  /** Where it starts in the text of an editor, which may be unsaved; empty if it was deleted. */
  Optional<Integer> offsetIn(ITextFileBuffer buffer) {
    return buffer.getAnnotationModel() instanceof AbstractMarkerAnnotationModel markers
        ? Optional.ofNullable(markers.getMarkerPosition(getMarker()))
            .filter(position -> !position.isDeleted())
            .map(Position::getOffset)
        : Optional.empty();
  }
}
