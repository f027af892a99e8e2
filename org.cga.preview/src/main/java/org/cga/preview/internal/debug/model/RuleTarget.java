package org.cga.preview.internal.debug.model;

import java.nio.file.Path;
import org.cga.preview.internal.debug.breakpoints.RuleBreakpoint;
import org.cga.preview.internal.session.Pause;
import org.cga.runtime.Model;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.Launch;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IMemoryBlock;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;

/** The rule file that is being debugged. Breakpoints are read at each move, not pushed to it. */
public final class RuleTarget extends SteerableElement implements IDebugTarget {
  /** The attribute of a launch configuration that has the rule file's path. */
  public static final String RULE_FILE = "org.cga.preview.ruleFile";

  private static final String LAUNCH_TYPE = "org.cga.preview.launch";

  private final Controls controls;
  private final ILaunch launch;
  private final RuleThread thread;
  private volatile boolean terminated;

  private RuleTarget(Controls controls, ILaunch launch, Pause first) {
    super(null);
    this.controls = controls;
    this.launch = launch;
    this.thread = new RuleThread(this, first);
  }

  /** Makes a session known to the platform. */
  public static RuleTarget launch(Controls controls, Pause first) {
    Path ruleFile = first.derived().request().file();
    ILaunch launch = new Launch(configurationFor(ruleFile), ILaunchManager.DEBUG_MODE, null);
    RuleTarget target = new RuleTarget(controls, launch, first);
    launch.addDebugTarget(target);
    launches().addLaunch(launch);
    target.fireCreationEvent();
    target.thread.fireSuspendEvent(DebugEvent.STEP_END);
    return target;
  }

  /** It is never saved: all that decides a model is in the rule file's settings. */
  private static ILaunchConfiguration configurationFor(Path ruleFile) {
    try {
      String name = launches().generateLaunchConfigurationName(ruleFile.getFileName().toString());
      ILaunchConfigurationWorkingCopy configuration =
          launches().getLaunchConfigurationType(LAUNCH_TYPE).newInstance(null, name);
      configuration.setAttribute(RULE_FILE, ruleFile.toString());
      configuration.setAttribute(ILaunchManager.ATTR_PRIVATE, true);
      return configuration;
    } catch (CoreException impossible) {
      throw new IllegalStateException("a working copy cannot be made", impossible);
    }
  }

  private static ILaunchManager launches() {
    return DebugPlugin.getDefault().getLaunchManager();
  }

  /** Takes the session out of the platform's views, which would keep its trace in memory. */
  public void close() {
    terminated = true;
    thread.fireTerminateEvent();
    fireTerminateEvent();
    // Only after these events does the platform give back the keys that it took for stepping.
    DebugPlugin.getDefault().asyncExec(() -> launches().removeLaunch(launch));
  }

  Controls controls() {
    return controls;
  }

  public RuleThread thread() {
    return thread;
  }

  @Override
  public IDebugTarget getDebugTarget() {
    return this;
  }

  @Override
  public ILaunch getLaunch() {
    return launch;
  }

  @Override
  public boolean isTerminated() {
    return terminated;
  }

  /** The settings that tell this derivation from others. */
  @Override
  public String getName() {
    Model model = thread.pause().model();
    return "Seed "
        + thread
            .pause()
            .derived()
            .leadingShape()
            .flatMap(it -> it.shape().choices().seed())
            .orElse(0)
        + ", "
        + model.initialShape().style();
  }

  @Override
  public IThread[] getThreads() {
    return terminated ? new IThread[0] : new IThread[] {thread};
  }

  @Override
  public boolean hasThreads() {
    return !terminated;
  }

  @Override
  public IProcess getProcess() {
    return null;
  }

  @Override
  public boolean supportsBreakpoint(IBreakpoint breakpoint) {
    return breakpoint.getModelIdentifier().equals(RuleBreakpoint.MODEL_ID);
  }

  @Override
  public void breakpointAdded(IBreakpoint breakpoint) {}

  @Override
  public void breakpointRemoved(IBreakpoint breakpoint, IMarkerDelta delta) {}

  @Override
  public void breakpointChanged(IBreakpoint breakpoint, IMarkerDelta delta) {}

  @Override
  public boolean canDisconnect() {
    return false;
  }

  @Override
  public void disconnect() {
    terminate();
  }

  @Override
  public boolean isDisconnected() {
    return false;
  }

  @Override
  public boolean supportsStorageRetrieval() {
    return false;
  }

  @Override
  public IMemoryBlock getMemoryBlock(long start, long length) throws DebugException {
    throw new DebugException(Status.error("Rules have no memory to show."));
  }
}
