package org.cga.preview.internal.debug.model;

import org.cga.lang.ui.projects.RuleFiles;
import org.cga.preview.internal.debug.breakpoints.RuleBreakpoint;
import org.cga.preview.internal.widgets.Icons;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.debug.Step;
import org.cga.runtime.resource.SourceSpan;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.ui.IDebugModelPresentation;
import org.eclipse.debug.ui.IValueDetailListener;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** The labels and icons of the platform's views. Null leaves one to the platform. */
public final class DebugLabels extends LabelProvider implements IDebugModelPresentation {
  @Override
  public String getText(Object element) {
    if (element instanceof RuleFrame frame) {
      Step step = frame.step();
      String name =
          step.call()
              .map(call -> call.name() + Labels.arguments(call.arguments().values()))
              .orElseGet(() -> step.node().symbol() + Labels.arguments(step.node()));
      return name + "  " + placeOf(frame);
    }
    if (element instanceof RuleThread thread) {
      return thread.getName();
    }
    if (element instanceof RuleTarget target) {
      return target.getName();
    }
    return element instanceof RuleBreakpoint breakpoint ? breakpoint.label() : null;
  }

  /** The file is named only where it is an imported one. */
  private static String placeOf(RuleFrame frame) {
    SourceSpan span = frame.step().span();
    boolean isMainFile =
        frame.target().thread().pause().derived().program().file().uri().equals(span.file().uri());
    return isMainFile ? "line " + span.line() : Labels.place(span);
  }

  @Override
  public Image getImage(Object element) {
    if (element instanceof RuleBreakpoint breakpoint && breakpoint.isActiveWithTests()) {
      return Icons.image("conditional-breakpoint");
    }
    return element instanceof RuleThread ? Icons.image("shape") : null;
  }

  @Override
  public void computeDetail(IValue value, IValueDetailListener listener) {
    listener.detailComputed(value, value instanceof RuleValue known ? known.getValueString() : "");
  }

  @Override
  public void setAttribute(String attribute, Object value) {
    // The labels have no options.
  }

  @Override
  public IEditorInput getEditorInput(Object element) {
    return element instanceof RuleBreakpoint breakpoint
            && breakpoint.getMarker().getResource() instanceof IFile file
        ? new FileEditorInput(file)
        : null;
  }

  @Override
  public String getEditorId(IEditorInput input, Object element) {
    return RuleFiles.EDITOR_ID;
  }
}
