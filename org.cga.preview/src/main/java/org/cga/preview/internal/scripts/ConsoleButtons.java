package org.cga.preview.internal.scripts;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.IConsolePageParticipant;
import org.eclipse.ui.part.IPageBookViewPage;

/** Puts the actions of the scripts' console into its tool bar. */
public final class ConsoleButtons implements IConsolePageParticipant {
  @Override
  public void init(IPageBookViewPage page, IConsole console) {
    IToolBarManager bar = page.getSite().getActionBars().getToolBarManager();
    for (IAction action : ((ScriptConsole) console).actions()) {
      bar.appendToGroup(IConsoleConstants.LAUNCH_GROUP, action);
    }
  }

  @Override
  public void activated() {}

  @Override
  public void deactivated() {}

  @Override
  public void dispose() {}

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }
}
