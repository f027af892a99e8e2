package org.cga.workbench.tests.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cga.lang.ide.faces.SplitPattern;
import org.cga.preview.internal.view.PreviewView;
import org.cga.render.scene.Pick;
import org.cga.render.view.View;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Starts rules from faces, as an author does: by a right click, a menu and a dialog. */
public record Faces(Author author) {
  private static final int STEP_PIXELS = 5;

  /** Right-clicks a leaf where it can be seen, chooses a command, and fills in its dialog. */
  public void on(String symbol, String command, Consumer<Shell> answer) {
    on(pick -> pick.shape().symbol().equals(symbol), command, answer);
  }

  public void on(Predicate<Pick> wanted, String command, Consumer<Shell> answer) {
    author.awaitOutcome();
    PreviewView preview = (PreviewView) Ui.page().findView(PreviewView.ID);
    Ui.page().activate(preview);
    Ui.waitUntil("the preview is up to date", preview::isCurrent);
    Menu menu = rightClick(preview.viewport().canvas(), pixelOf(preview.viewport().view(), wanted));
    MenuItem item =
        Stream.of(menu.getItems())
            .filter(it -> it.getText().equals(command + "…"))
            .findFirst()
            .orElseThrow();
    menu.setVisible(false);
    Ui.inDialog(command, () -> Ui.select(item), answer);
    Ui.handleEvents();
    author.awaitOutcome();
  }

  /** Fills in a split, and accepts it. Each part is a size and a rule, such as {@code ~3 Bay}. */
  public static Consumer<Shell> split(String axis, SplitPattern pattern, String... parts) {
    return dialog -> {
      choose(dialog, item -> item.endsWith("along " + axis));
      choose(dialog, pattern.label()::equals);
      List<Combo> rules =
          Ui.all(dialog, Combo.class).stream()
              .filter(it -> (it.getStyle() & SWT.READ_ONLY) == 0)
              .toList();
      for (int index = 0; index < parts.length; index++) {
        int gap = parts[index].indexOf(' ');
        Ui.first(rules.get(index).getParent(), Text.class).setText(parts[index].substring(0, gap));
        rules.get(index).setText(parts[index].substring(gap + 1));
      }
      Ui.press(dialog, "OK");
    };
  }

  /** Fills the fields that follow the rule's name, and accepts. */
  public static Consumer<Shell> entering(String... values) {
    return dialog -> {
      List<Text> fields = Ui.all(dialog, Text.class);
      for (int index = 0; index < values.length; index++) {
        fields.get(index + 1).setText(values[index]);
      }
      Ui.press(dialog, "OK");
    };
  }

  private static void choose(Shell dialog, Predicate<String> wanted) {
    Combo list = Ui.find(dialog, Combo.class, it -> Stream.of(it.getItems()).anyMatch(wanted));
    Ui.choose(list, Stream.of(list.getItems()).filter(wanted).findFirst().orElseThrow());
  }

  /** From the bottom up, so that a body is met at its side. */
  private static Point pixelOf(View view, Predicate<Pick> wanted) {
    for (int y = view.height() - 1; y > 0; y -= STEP_PIXELS) {
      for (int x = 0; x < view.width(); x += STEP_PIXELS) {
        if (view.pick(x, y).filter(wanted).isPresent()) {
          return new Point(x, y);
        }
      }
    }
    throw new AssertionError("No such leaf can be seen");
  }

  private static Menu rightClick(Canvas canvas, Point place) {
    List<Menu> shown = new ArrayList<>();
    Listener watcher =
        event -> {
          if (event.widget instanceof Menu menu) {
            shown.add(menu);
          }
        };
    canvas.getDisplay().addFilter(SWT.Show, watcher);
    try {
      for (int type : List.of(SWT.MouseDown, SWT.MouseUp)) {
        Event event = new Event();
        event.x = place.x;
        event.y = place.y;
        event.button = 3;
        canvas.notifyListeners(type, event);
      }
      Ui.waitUntil("the menu is shown", () -> !shown.isEmpty());
    } finally {
      canvas.getDisplay().removeFilter(SWT.Show, watcher);
    }
    return shown.get(0);
  }
}
