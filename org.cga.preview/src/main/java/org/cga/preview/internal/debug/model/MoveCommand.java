package org.cga.preview.internal.debug.model;

import java.util.Map;
import java.util.Optional;
import org.eclipse.debug.core.commands.IDebugCommandRequest;
import org.eclipse.debug.core.commands.IEnabledStateRequest;
import org.eclipse.debug.core.commands.IResumeHandler;
import org.eclipse.debug.core.commands.IStepIntoHandler;
import org.eclipse.debug.core.commands.IStepOverHandler;
import org.eclipse.debug.core.commands.IStepReturnHandler;

/**
 * Serves one of the platform's stepping commands. Its own handlers are disabled until each step has
 * been shown, and so drop the keys that are pressed meanwhile.
 */
record MoveCommand(RuleTarget target, DebugMove move)
    implements IStepIntoHandler, IStepOverHandler, IStepReturnHandler, IResumeHandler {
  private static final Map<Class<?>, DebugMove> MOVES =
      Map.of(
          IStepIntoHandler.class, DebugMove.INTO,
          IStepOverHandler.class, DebugMove.OVER,
          IStepReturnHandler.class, DebugMove.OUT,
          IResumeHandler.class, DebugMove.RESUME);

  /** Empty for a type that is none of the four. */
  static <T> Optional<T> ofType(Class<T> type, RuleTarget target) {
    return Optional.ofNullable(MOVES.get(type))
        .map(move -> type.cast(new MoveCommand(target, move)));
  }

  @Override
  public void canExecute(IEnabledStateRequest request) {
    request.setEnabled(!target.isTerminated());
    request.done();
  }

  /** The result tells the platform that the command stays enabled. */
  @Override
  public boolean execute(IDebugCommandRequest request) {
    target.controls().move(move);
    request.done();
    return true;
  }
}
