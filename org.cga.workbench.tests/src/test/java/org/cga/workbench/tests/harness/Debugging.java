package org.cga.workbench.tests.harness;

import java.util.List;
import org.cga.preview.internal.debug.Debugger;
import org.cga.preview.internal.debug.model.RuleFrame;
import org.cga.preview.internal.session.DebugState;
import org.cga.preview.internal.session.Pause;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Works the debugger through the commands behind its keys, and reads the platform's views. */
public final class Debugging implements AfterEachCallback {
  public static final String START = "org.eclipse.debug.ui.commands.DebugLast";
  public static final String INTO = "org.eclipse.debug.ui.commands.StepInto";
  public static final String OVER = "org.eclipse.debug.ui.commands.StepOver";
  public static final String OUT = "org.eclipse.debug.ui.commands.StepReturn";
  public static final String RESUME = "org.eclipse.debug.ui.commands.Resume";
  public static final String TERMINATE = "org.eclipse.debug.ui.commands.Terminate";
  public static final String BACK = "org.cga.preview.stepBack";
  public static final String BACK_INTO = "org.cga.preview.stepBackInto";
  public static final String RESUME_BACKWARDS = "org.cga.preview.resumeBackwards";
  public static final String DEBUG_SHAPE = "org.cga.preview.debugShape";
  public static final String TOGGLE_OPERATION = "org.cga.preview.operationBreakpoint";

  private final Author author;

  public Debugging(Author author) {
    this.author = author;
  }

  @Override
  public void afterEach(ExtensionContext context) throws CoreException {
    Ui.service(Debugger.class).terminate();
    DebugPlugin platform = DebugPlugin.getDefault();
    platform
        .getExpressionManager()
        .removeExpressions(platform.getExpressionManager().getExpressions());
    platform
        .getBreakpointManager()
        .removeBreakpoints(platform.getBreakpointManager().getBreakpoints(), true);
    Ui.waitUntil("the launch is gone", () -> platform.getLaunchManager().getLaunches().length == 0);
  }

  public static boolean isEnabled(String command) {
    return PlatformUI.getWorkbench()
        .getService(ICommandService.class)
        .getCommand(command)
        .isEnabled();
  }

  /** Runs a command once it is enabled. */
  public void run(String command) {
    Ui.waitUntil(command + " is enabled", () -> isEnabled(command));
    press(command);
  }

  /** Runs a command at once. */
  public static void press(String command) {
    try {
      PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(command, null);
    } catch (CommandException failure) {
      throw new AssertionError(failure);
    }
  }

  /** Runs a command, and gives the text that is marked at the next pause. */
  public String move(String command) {
    return after(() -> run(command));
  }

  /** The text that is marked at the pause which follows an action. */
  public String after(Runnable action) {
    Pause before = Ui.service(DebugState.class).pause().orElse(null);
    action.run();
    Ui.waitUntil(
        "the debugger rests again",
        () -> Ui.service(DebugState.class).pause().filter(now -> now != before).isPresent());
    Ui.waitUntil(
        "the Debug view has selected the top frame",
        () ->
            DebugUITools.getDebugContext() instanceof RuleFrame frame
                && frame.step().equals(pause().step()));
    return String.join("", author.marked("org.cga.preview.currentStep"));
  }

  public Pause pause() {
    return Ui.service(DebugState.class).pause().orElseThrow();
  }

  /** Does what a double click in the ruler does, on the line of a text. */
  public void toggleBreakpointAt(String text) {
    author.placeCaretAt(text);
    run("org.eclipse.debug.ui.commands.ToggleBreakpoint");
  }

  /** Fills in the dialog for the breakpoint at a text. */
  public void setCondition(String text, String condition, String hitCount) {
    author.placeCaretAt(text);
    Display display = Display.getCurrent();
    Listener answer =
        event -> {
          if (event.widget instanceof Shell shell
              && shell.getText().equals("Breakpoint Condition")) {
            display.asyncExec(
                () -> {
                  Ui.all(shell, Text.class).get(0).setText(condition);
                  Ui.all(shell, Text.class).get(1).setText(hitCount);
                  Ui.select(shell.getDefaultButton());
                });
          }
        };
    display.addFilter(SWT.Show, answer);
    run("org.cga.preview.breakpointCondition");
    display.removeFilter(SWT.Show, answer);
    // Without a window manager, nothing gives the focus back to the window.
    Shell window = author.editor().getSite().getShell();
    window.forceActive();
    window.notifyListeners(SWT.Activate, new Event());
  }

  public void watch(String expression) {
    Ui.show(IDebugUIConstants.ID_EXPRESSION_VIEW);
    DebugPlugin.getDefault()
        .getExpressionManager()
        .addExpression(
            DebugPlugin.getDefault().getExpressionManager().newWatchExpression(expression));
    Ui.page().activate(author.editor());
  }

  /** The rows of one of the platform's views, which fill in the background. */
  public static List<String> rowsOf(String viewId) {
    Composite view = Ui.page().findView(viewId).getSite().getService(Composite.class);
    return Ui.rows(Ui.first(view, Tree.class)).stream().map(String::strip).toList();
  }
}
