package org.cga.preview.internal.debug.commands;

import java.nio.file.Path;
import org.cga.preview.internal.debug.Debugger;
import org.cga.preview.internal.debug.model.RuleTarget;
import org.cga.preview.internal.session.UiThread;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.ILaunchConfigurationDelegate;
import org.eclipse.ui.PlatformUI;

/** Starts a session again when the platform asks for it. Each session makes its own launch. */
public final class Relaunch implements ILaunchConfigurationDelegate {
  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    Path ruleFile = Path.of(configuration.getAttribute(RuleTarget.RULE_FILE, ""));
    UiThread.later(
        () -> {
          DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
          PlatformUI.getWorkbench().getService(Debugger.class).debug(ruleFile);
        });
  }
}
