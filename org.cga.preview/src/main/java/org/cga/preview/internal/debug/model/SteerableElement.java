package org.cga.preview.internal.debug.model;

import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IStep;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.core.model.ITerminate;

/**
 * An element that takes the platform's commands. Nothing runs while a finished trace is moved
 * through, so it always counts as suspended.
 */
public abstract class SteerableElement extends RuleElement
    implements IStep, ISuspendResume, ITerminate {
  SteerableElement(IDebugTarget target) {
    super(target);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return MoveCommand.ofType(type, target()).orElseGet(() -> super.getAdapter(type));
  }

  @Override
  public boolean isTerminated() {
    return target().isTerminated();
  }

  @Override
  public boolean canTerminate() {
    return !isTerminated();
  }

  @Override
  public void terminate() {
    target().controls().terminate();
  }

  @Override
  public boolean isSuspended() {
    return !isTerminated();
  }

  @Override
  public boolean canSuspend() {
    return false;
  }

  @Override
  public void suspend() {
    // It is suspended already.
  }

  @Override
  public boolean canResume() {
    return isSuspended();
  }

  @Override
  public void resume() {
    target().controls().move(DebugMove.RESUME);
  }

  @Override
  public boolean isStepping() {
    return false;
  }

  @Override
  public boolean canStepInto() {
    return isSuspended();
  }

  @Override
  public void stepInto() {
    target().controls().move(DebugMove.INTO);
  }

  @Override
  public boolean canStepOver() {
    return isSuspended();
  }

  @Override
  public void stepOver() {
    target().controls().move(DebugMove.OVER);
  }

  @Override
  public boolean canStepReturn() {
    return isSuspended();
  }

  @Override
  public void stepReturn() {
    target().controls().move(DebugMove.OUT);
  }
}
