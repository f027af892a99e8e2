package org.cga.preview.internal.debug.model;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.debug.Step;
import org.cga.scene.debug.Inspection;
import org.eclipse.debug.core.model.IRegisterGroup;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.ui.sourcelookup.ISourceDisplay;

/** One application of a rule or call of a function, at the step that it has come to. */
public final class RuleFrame extends SteerableElement implements IStackFrame {
  private final RuleThread thread;
  private volatile State state;

  /** The rows are worked out when a view first asks, which it does off the UI thread. */
  private final class State {
    private final Step step;
    private final Optional<Step> previous;
    private IVariable[] variables;

    State(Step step, Optional<Step> previous) {
      this.step = step;
      this.previous = previous;
    }

    private List<Inspection> rowsOf(Step at) {
      return Inspection.folded(at, thread.pause().origins());
    }

    synchronized IVariable[] variables() {
      if (variables == null) {
        variables =
            RuleVariable.listOf(
                target(), rowsOf(step), previous.map(this::rowsOf).orElse(List.of()));
      }
      return variables.clone();
    }
  }

  RuleFrame(RuleThread thread) {
    super(thread.getDebugTarget());
    this.thread = thread;
  }

  /** Values that differ from those at the previous step count as changed. */
  void moveTo(Step step, Optional<Step> previous) {
    state = new State(step, previous);
  }

  public Step step() {
    return state.step;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == ISourceDisplay.class) {
      ISourceDisplay display = (element, page, again) -> target().controls().lookAt(step(), again);
      return type.cast(display);
    }
    return super.getAdapter(type);
  }

  /**
   * The Variables view remembers what is unfolded by this name. All frames have the same rows, so
   * they have one name; {@link DebugLabels} gives the label.
   */
  @Override
  public String getName() {
    return "rule";
  }

  @Override
  public IThread getThread() {
    return thread;
  }

  @Override
  public IVariable[] getVariables() {
    return state.variables();
  }

  @Override
  public boolean hasVariables() {
    return true;
  }

  @Override
  public int getLineNumber() {
    return step().span().line();
  }

  @Override
  public int getCharStart() {
    return step().span().offset();
  }

  @Override
  public int getCharEnd() {
    return getCharStart() + step().span().length();
  }

  @Override
  public IRegisterGroup[] getRegisterGroups() {
    return new IRegisterGroup[0];
  }

  @Override
  public boolean hasRegisterGroups() {
    return false;
  }
}
