package org.cga.lang.ui.internal.product;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.osgi.service.datalocation.Location;

/**
 * Eclipse's IDE, with what its native launcher would add: a second start goes to the window that is
 * open, and Restart restarts.
 */
public final class WorkbenchApplication implements IApplication {
  private IApplication ide;

  @Override
  public Object start(IApplicationContext context) throws Exception {
    Location workspace = Platform.getInstanceLocation();
    if (workspace != null
        && workspace.isSet()
        && OpenRequests.ofWorkspace().deliver(OpenRequest.ofLauncher(), workspace::isLocked)) {
      System.err.println("The workbench is already open, so that one is used.");
      return EXIT_OK;
    }
    ide = ideApplication();
    Object result = ide.start(context);
    if (!EXIT_RESTART.equals(result) && !EXIT_RELAUNCH.equals(result)) {
      return result;
    }
    Relaunch.atExit(System.getProperty(IApplicationContext.EXIT_DATA_PROPERTY, ""));
    // The launcher would show what is left here as an error.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return EXIT_OK;
  }

  @Override
  public void stop() {
    if (ide != null) {
      ide.stop();
    }
  }

  /** The class is not exported, so it is found through the registry. */
  public static IApplication ideApplication() throws CoreException {
    IConfigurationElement application =
        Platform.getExtensionRegistry()
            .getExtension("org.eclipse.core.runtime.applications", "org.eclipse.ui.ide.workbench")
            .getConfigurationElements()[0];
    return (IApplication) application.getChildren("run")[0].createExecutableExtension("class");
  }
}
