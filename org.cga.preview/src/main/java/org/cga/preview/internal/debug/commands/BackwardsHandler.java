package org.cga.preview.internal.debug.commands;

import org.cga.preview.internal.debug.Debugger;
import org.cga.preview.internal.debug.model.DebugMove;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.ui.PlatformUI;

/** The moves for which the platform has no command. The name of the move follows the class's. */
public final class BackwardsHandler extends AbstractHandler implements IExecutableExtension {
  private DebugMove move;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    move = DebugMove.valueOf((String) data);
  }

  @Override
  public Void execute(ExecutionEvent event) {
    PlatformUI.getWorkbench().getService(Debugger.class).move(move);
    return null;
  }
}
