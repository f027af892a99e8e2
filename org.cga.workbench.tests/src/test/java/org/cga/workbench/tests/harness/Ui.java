package org.cga.workbench.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;

/** Finds and works widgets. Tests run on the UI thread, so waiting means handling its events. */
public final class Ui {
  /** Only a failing test waits this long. */
  private static final Duration PATIENCE =
      Duration.ofSeconds(Long.getLong("cga.tests.patience", 60));

  private static final int POLL_MILLISECONDS = 20;

  private Ui() {}

  /** A service of the workbench. */
  public static <T> T service(Class<T> type) {
    return PlatformUI.getWorkbench().getService(type);
  }

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  /** Shows a view, and gives the control that holds its own. */
  public static Composite show(String viewId) {
    try {
      return page().showView(viewId).getSite().getService(Composite.class);
    } catch (PartInitException problem) {
      return fail("cannot show " + viewId, problem);
    }
  }

  /** The action with this label in a view's tool bar or menu. */
  public static IAction action(String viewId, String label) {
    IActionBars bars = page().findView(viewId).getViewSite().getActionBars();
    return Stream.of(bars.getToolBarManager(), bars.getMenuManager())
        .flatMap(Ui::actions)
        .filter(action -> action.getText().equals(label))
        .findFirst()
        .orElseGet(() -> fail("No action " + label));
  }

  /** Runs an action as a click on it would. */
  public static void run(String viewId, String label) {
    IAction action = action(viewId, label);
    action.setChecked(action.getStyle() == IAction.AS_RADIO_BUTTON || !action.isChecked());
    action.run();
  }

  private static Stream<IAction> actions(IContributionManager manager) {
    return Stream.of(manager.getItems())
        .flatMap(
            item -> {
              if (item instanceof IContributionManager submenu) {
                return actions(submenu);
              }
              return item instanceof ActionContributionItem entry
                  ? Stream.of(entry.getAction())
                  : Stream.empty();
            });
  }

  /** The rows of the tables in all windows, such as the list of proposals. */
  public static List<TableItem> tableRows() {
    return Stream.of(Display.getCurrent().getShells())
        .filter(Shell::isVisible)
        .flatMap(shell -> all(shell, Table.class).stream())
        .flatMap(table -> Stream.of(table.getItems()))
        .toList();
  }

  /** Does something that blocks in a dialog, and answers that dialog meanwhile. */
  public static void inDialog(String title, Runnable opening, Consumer<Shell> answer) {
    Display display = Display.getCurrent();
    List<AssertionError> failures =
        new ArrayList<>(List.of(new AssertionError("No dialog " + title)));
    display.timerExec(
        POLL_MILLISECONDS,
        new Runnable() {
          @Override
          public void run() {
            Optional<Shell> dialog =
                Stream.of(display.getShells())
                    .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                    .findFirst();
            if (dialog.isEmpty()) {
              display.timerExec(POLL_MILLISECONDS, this);
              return;
            }
            failures.clear();
            try {
              answer.accept(dialog.get());
            } catch (AssertionError failure) {
              failures.add(failure);
              dialog.get().close();
            }
          }
        });
    opening.run();
    assertThat(failures).isEmpty();
  }

  public static void press(Shell dialog, String label) {
    select(find(dialog, Button.class, button -> button.getText().replace("&", "").equals(label)));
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

  public static <T extends Control> T first(Control root, Class<T> type) {
    return find(root, type, control -> true);
  }

  /** Replaces a field's text and presses Enter. */
  public static void enter(Text field, String text) {
    field.setText(text);
    field.notifyListeners(SWT.DefaultSelection, new Event());
  }

  public static void choose(Combo list, String item) {
    assertThat(list.getItems()).contains(item);
    list.select(list.indexOf(item));
    select(list);
  }

  public static void choose(TreeItem item) {
    item.getParent().setSelection(item);
    Event event = new Event();
    event.item = item;
    item.getParent().notifyListeners(SWT.Selection, event);
  }

  public static void expand(TreeItem item) {
    Event event = new Event();
    event.item = item;
    item.getParent().notifyListeners(SWT.Expand, event);
    item.setExpanded(true);
  }

  /** The rows that can be scrolled to, each as its cells joined by bars, indented by its depth. */
  public static List<String> rows(Tree tree) {
    List<String> rows = new ArrayList<>();
    addRows(tree.getItems(), "", rows);
    return rows;
  }

  private static void addRows(TreeItem[] items, String indent, List<String> rows) {
    for (TreeItem item : items) {
      int columns = Math.max(1, item.getParent().getColumnCount());
      rows.add(
          indent
              + IntStream.range(0, columns)
                  .mapToObj(item::getText)
                  .collect(Collectors.joining("|")));
      if (item.getExpanded()) {
        addRows(item.getItems(), indent + "  ", rows);
      }
    }
  }

  /** Tells a widget's listeners that the user has changed or pressed it. */
  public static void select(Widget widget) {
    widget.notifyListeners(SWT.Selection, new Event());
  }
}
