package org.cga.workbench.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cga.preview.internal.view.PreviewView;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;

/**
 * Works on a scene, and counts each press of a mouse button or a key that this takes. So a drag is
 * one click, a choice from a list two, and the wheel nothing.
 */
public final class CountingHand {
  private final Planner planner;
  private final Draughtsman hand;
  private int clicks;
  private int keys;

  public CountingHand(Planner planner) {
    this.planner = planner;
    hand = new Draughtsman(planner);
  }

  public int clicks() {
    return clicks;
  }

  public int keys() {
    return keys;
  }

  /** File, New, CGA Scene and Finish. */
  public void newScene() throws CoreException {
    clicks += 4;
    try (OpenWizard wizard = OpenWizard.forNew("org.cga.preview.newScene")) {
      assertThat(wizard.finish()).isTrue();
    }
  }

  /** A drag onto the layers, the kind, and OK. */
  public void addLayer(String kind, Path file) {
    clicks += 4;
    Ui.inDialog(
        "Add Layer",
        () -> Planner.drop(file, planner.layers(), new Point(5, 5)),
        dialog -> {
          Ui.choose(Ui.first(dialog, Combo.class), kind);
          Ui.press(dialog, "OK");
        });
  }

  /** The key for the view from above, a drag that pans, and the wheel. */
  public void lookDownOn(double east, double north, double metresPerPixel) {
    keys++;
    clicks++;
    hand.lookDownOn(east, north, metresPerPixel);
  }

  /** Into the preview. A tool's button would cost a click in place of its key. */
  public void type(String text) {
    keys += text.length();
    hand.type(text);
  }

  /** At each pair of an easting and a northing. */
  public void click(double... places) {
    click(places, SWT.NONE);
  }

  /** The same with Shift held, so that nothing snaps. */
  public void clickFreely(double... places) {
    keys++;
    click(places, SWT.SHIFT);
  }

  private void click(double[] places, int held) {
    for (int at = 0; at < places.length; at += 2) {
      clicks++;
      hand.click(places[at], places[at + 1], held);
    }
  }

  /** A drag with Ctrl held. */
  public void box(double west, double south, double east, double north) {
    keys++;
    clicks++;
    planner.preview();
    hand.hold(west, south, SWT.MOD1);
    hand.dragTo(east, north, SWT.MOD1);
    hand.letGoAt(east, north);
  }

  /** From a list of the Inspector. */
  public void choose(String label, String item) {
    clicks += 2;
    Ui.choose(planner.field(label, Combo.class), item);
  }

  /** A click into a field of the Inspector, the number, and Enter. */
  public void enter(String label, int number) {
    clicks++;
    keys += Integer.toString(number).length() + 1;
    Text field = planner.field(label, Text.class);
    field.setSelection(0);
    field.notifyListeners(SWT.FocusIn, new Event());
    field.notifyListeners(SWT.MouseUp, new Event());
    field.insert(Integer.toString(number));
    field.notifyListeners(SWT.DefaultSelection, new Event());
  }

  /** From the menu of the drawing tools. */
  public void command(String label) {
    clicks += 2;
    List<Menu> opened = new ArrayList<>();
    Listener watcher =
        event ->
            Stream.of(event.widget)
                .filter(Menu.class::isInstance)
                .forEach(it -> opened.add((Menu) it));
    Display.getCurrent().addFilter(SWT.Show, watcher);
    try {
      Ui.all(Ui.show(PreviewView.ID), ToolBar.class).stream()
          .flatMap(bar -> Stream.of(bar.getItems()))
          .filter(item -> "More Commands".equals(item.getToolTipText()))
          .forEach(Ui::select);
      Ui.waitUntil("the menu is open", () -> !opened.isEmpty());
    } finally {
      Display.getCurrent().removeFilter(SWT.Show, watcher);
    }
    Menu menu = opened.get(0);
    menu.setVisible(false);
    Ui.select(
        Stream.of(menu.getItems())
            .filter(it -> it.getText().equals(label))
            .findFirst()
            .orElseThrow());
  }
}
