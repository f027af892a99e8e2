package org.cga.preview.internal.session;

import java.util.OptionalInt;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;

/** Numbers the drags of the mouse, in whichever control. */
final class Drags {
  private int count;
  private boolean isDown;

  private Drags(Display display) {
    display.addFilter(
        SWT.MouseDown,
        event -> {
          count++;
          isDown = true;
        });
    display.addFilter(SWT.MouseUp, event -> isDown = false);
    // A menu swallows the release of the button.
    display.addFilter(SWT.KeyDown, event -> isDown = false);
  }

  static Drags ofDisplay() {
    Display display = Display.getCurrent();
    String key = Drags.class.getName();
    if (display.getData(key) == null) {
      display.setData(key, new Drags(display));
    }
    return (Drags) display.getData(key);
  }

  /** Empty while no button is down. */
  OptionalInt current() {
    return isDown ? OptionalInt.of(count) : OptionalInt.empty();
  }
}
