package org.cga.workbench.tests.harness;

import static org.assertj.core.api.Assertions.fail;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Finds and works widgets. Tests run on the UI thread, so waiting means handling its events. */
public final class Ui {
  /** Only a failing test waits this long. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private static final int POLL_MILLISECONDS = 20;

  private Ui() {}

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  public static IViewPart show(String viewId) {
    try {
      return page().showView(viewId);
    } catch (PartInitException problem) {
      return fail("cannot show " + viewId, problem);
    }
  }

  public static void waitUntil(String expectation, BooleanSupplier condition) {
    eventually(
        () -> {
          if (!condition.getAsBoolean()) {
            fail("Waited in vain until " + expectation);
          }
        });
  }

  /** Repeats assertions until they hold. */
  public static void eventually(Runnable assertions) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (true) {
      handleEvents();
      try {
        assertions.run();
        return;
      } catch (AssertionError failure) {
        if (Instant.now().isAfter(deadline)) {
          throw failure;
        }
      }
      Display.getCurrent().timerExec(POLL_MILLISECONDS, () -> {});
      Display.getCurrent().sleep();
    }
  }

  public static void handleEvents() {
    boolean more = true;
    while (more) {
      more = Display.getCurrent().readAndDispatch();
    }
  }

  /** The controls of a type at any depth, in the order of their creation. */
  public static <T extends Control> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite composite) {
      for (Control child : composite.getChildren()) {
        found.addAll(all(child, type));
      }
    }
    return found;
  }

  public static <T extends Control> T find(Control root, Class<T> type, Predicate<T> condition) {
    return all(root, type).stream()
        .filter(condition)
        .findFirst()
        .orElseGet(() -> fail("No such " + type.getSimpleName()));
  }

  /** Tells a widget's listeners that the user has changed or pressed it. */
  public static void select(Widget widget) {
    widget.notifyListeners(SWT.Selection, new Event());
  }
}
