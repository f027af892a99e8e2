package org.cga.lang.ui.internal.wizards;

import java.io.InputStream;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** What a new rule file can begin as. */
enum RuleTemplate {
  BUILDING("building", "Building with floors, windows and a flat roof"),
  HOUSE("house", "House with a garden, a roof and two styles"),
  EMPTY("empty", "Only a start rule");

  private final String fileName;
  private final String description;

  RuleTemplate(String fileName, String description) {
    this.fileName = fileName;
    this.description = description;
  }

  /** Adds a list of the templates to a wizard's page, and gives the means to ask what is chosen. */
  static Supplier<RuleTemplate> addChooser(Composite page) {
    Composite row = new Composite(page, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(row);
    GridDataFactory.fillDefaults().applyTo(row);
    new Label(row, SWT.NONE).setText("&Template:");
    Combo list = new Combo(row, SWT.READ_ONLY);
    Stream.of(values()).forEach(template -> list.add(template.description));
    list.select(0);
    return () -> values()[list.getSelectionIndex()];
  }

  InputStream content() {
    return RuleTemplate.class.getResourceAsStream(fileName + ".cga");
  }
}
