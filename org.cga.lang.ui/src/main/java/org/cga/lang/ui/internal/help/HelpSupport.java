package org.cga.lang.ui.internal.help;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.help.IContext;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.help.AbstractHelpUI;

/** Answers the platform's own Help entries with the manual, unless Eclipse's help is installed. */
public final class HelpSupport implements IExecutableExtensionFactory {
  /** The workbench takes the first help system that it finds, which may be this one. */
  @Override
  public Object create() throws CoreException {
    for (IConfigurationElement system :
        Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.helpSupport")) {
      if (!HelpSupport.class.getName().equals(system.getAttribute("class"))) {
        return system.createExecutableExtension("class");
      }
    }
    return new OwnHelp();
  }

  private static final class OwnHelp extends AbstractHelpUI {
    @Override
    public void displayHelp() {
      HelpHandler.show(Manual.CONTENTS);
    }

    @Override
    public void displaySearch() {
      HelpHandler.view(IWorkbenchPage.VIEW_ACTIVATE).ifPresent(HelpView::focusSearch);
    }

    @Override
    public void displayDynamicHelp() {
      HelpHandler.showForActivePart();
    }

    @Override
    public void displayContext(IContext context, int x, int y) {
      displayDynamicHelp();
    }

    /** Other plug-ins' pages are not in the manual. */
    @Override
    public void displayHelpResource(String address) {
      displayHelp();
    }

    @Override
    public boolean isContextHelpDisplayed() {
      return false;
    }
  }
}
