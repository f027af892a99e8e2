package org.cga.lang.ui.internal.product;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/**
 * Keeps Eclipse's theme engine from the rows of tables, which no theme styles. While GTK empties a
 * virtual table, SWT can make rows that it never disposes of. The engine would touch them on the
 * next change of theme, and that ends the process.
 */
public final class ThemeGuard implements IStartup {
  @Override
  public void earlyStartup() {
    Display display = PlatformUI.getWorkbench().getDisplay();
    display.asyncExec(
        () ->
            display.addFilter(
                SWT.Skin,
                event -> {
                  if (event.widget instanceof TableItem row) {
                    row.setData("org.eclipse.e4.ui.css.disabled", true);
                  }
                }));
  }
}
