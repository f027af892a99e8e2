package org.cga.preview.internal.debug.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.preview.internal.session.Pause;
import org.cga.runtime.debug.Step;
import org.cga.scene.debug.Stop;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;

/** The initial shape that is being debugged, with the chain of rules and functions as its stack. */
public final class RuleThread extends SteerableElement implements IThread {
  private volatile Pause pause;
  private volatile List<RuleFrame> frames = List.of();

  RuleThread(RuleTarget target, Pause first) {
    super(target);
    pause = first;
    frames = framesAt(first.step(), Optional.empty());
  }

  /** Tells the platform's views of the next pause. */
  public void restAt(Pause next) {
    frames = framesAt(next.step(), Optional.of(pause.step()));
    pause = next;
    fireSuspendEvent(DebugEvent.STEP_END);
  }

  /** What is still running keeps its frame, so that the views need not start afresh. */
  private List<RuleFrame> framesAt(Step top, Optional<Step> previous) {
    Map<Object, RuleFrame> running = new HashMap<>();
    frames.forEach(frame -> running.put(runOf(frame.step()), frame));
    List<RuleFrame> stack = new ArrayList<>();
    for (Step step : Stop.stackOf(top)) {
      RuleFrame frame = running.computeIfAbsent(runOf(step), run -> new RuleFrame(this));
      frame.moveTo(step, stack.isEmpty() ? previous : Optional.empty());
      stack.add(frame);
    }
    return List.copyOf(stack);
  }

  private static Object runOf(Step step) {
    return step.call().isPresent() ? step.call().get() : step.node();
  }

  Pause pause() {
    return pause;
  }

  @Override
  public String getName() {
    return pause.model().initialShape().name();
  }

  @Override
  public IStackFrame[] getStackFrames() {
    return isTerminated() ? new IStackFrame[0] : frames.toArray(IStackFrame[]::new);
  }

  @Override
  public boolean hasStackFrames() {
    return !isTerminated();
  }

  @Override
  public IStackFrame getTopStackFrame() {
    return isTerminated() ? null : frames.get(0);
  }

  @Override
  public int getPriority() {
    return 0;
  }

  @Override
  public IBreakpoint[] getBreakpoints() {
    return new IBreakpoint[0];
  }
}
