package org.cga.lang.ui.internal.wizards;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The list of templates on a wizard's page. */
final class TemplateChooser {
  private TemplateChooser() {}

  /** Adds the list to a page, and gives the means to ask what is chosen. */
  static <T> Supplier<T> addTo(Composite page, List<T> templates, Function<T, String> describe) {
    Composite row = new Composite(page, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().applyTo(row);
    new Label(row, SWT.NONE).setText("&Template:");
    Combo list = new Combo(row, SWT.READ_ONLY);
    templates.stream().map(describe).forEach(list::add);
    list.select(0);
    return () -> templates.get(list.getSelectionIndex());
  }
}
