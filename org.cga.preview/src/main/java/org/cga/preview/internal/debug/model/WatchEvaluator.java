package org.cga.preview.internal.debug.model;

import java.util.List;
import org.cga.runtime.debug.EvaluationException;
import org.cga.runtime.debug.Step;
import org.cga.scene.debug.Inspection;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IWatchExpressionDelegate;
import org.eclipse.debug.core.model.IWatchExpressionListener;
import org.eclipse.debug.core.model.IWatchExpressionResult;

/** Evaluates the rows of the Expressions view on the selected frame's shape. */
public final class WatchEvaluator implements IWatchExpressionDelegate {
  @Override
  public void evaluateExpression(
      String expression, IDebugElement context, IWatchExpressionListener listener) {
    RuleTarget target = (RuleTarget) context.getDebugTarget();
    Step step = context instanceof RuleFrame frame ? frame.step() : target.thread().pause().step();
    DebugPlugin.getDefault()
        .asyncExec(() -> listener.watchEvaluationFinished(evaluate(expression, step, target)));
  }

  /** A failure is shown as a value, since for an error the platform has only words of its own. */
  private static Result evaluate(String expression, Step step, RuleTarget target) {
    Inspection row;
    try {
      row = Inspection.of(expression, step.evaluate(expression));
    } catch (EvaluationException failure) {
      row = new Inspection(expression, "⚠ " + failure.getMessage(), "", "", List.of());
    }
    return new Result(expression, new RuleValue(target, row, List.of()));
  }

  private record Result(String expression, IValue value) implements IWatchExpressionResult {
    @Override
    public IValue getValue() {
      return value;
    }

    @Override
    public boolean hasErrors() {
      return false;
    }

    @Override
    public String[] getErrorMessages() {
      return new String[0];
    }

    @Override
    public String getExpressionText() {
      return expression;
    }

    @Override
    public DebugException getException() {
      return null;
    }
  }
}
