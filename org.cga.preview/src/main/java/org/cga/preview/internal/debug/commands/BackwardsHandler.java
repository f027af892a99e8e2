package org.cga.preview.internal.debug.commands;

import org.cga.preview.internal.debug.Debugger;
import org.cga.preview.internal.debug.model.Move;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;

/** The moves for which the platform has no command. The name of the move follows the class's. */
public final class BackwardsHandler extends AbstractHandler implements IExecutableExtension {
  private Move move;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    move = Move.valueOf((String) data);
  }

  @Override
  public Void execute(ExecutionEvent event) {
    Debugger.get().move(move);
    return null;
  }
}
