package org.cga.preview.internal.debug.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;

/** Stops at the step that made the selected shape. */
public final class DebugShapeHandler extends AbstractHandler {
  @Override
  public Void execute(ExecutionEvent event) {
    ShapeMenu.debugSelection(PlatformUI.getWorkbench());
    return null;
  }
}
