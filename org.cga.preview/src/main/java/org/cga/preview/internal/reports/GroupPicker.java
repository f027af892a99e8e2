package org.cga.preview.internal.reports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.preview.internal.widgets.Picker;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** Chooses what the reports are grouped by. */
final class GroupPicker {
  private static final int WIDTH = 130;

  private final ReportSetup setup;
  private final Picker<Optional<String>> picker;

  /** The parent has a grid layout. */
  GroupPicker(Composite parent, ReportSetup setup) {
    this.setup = setup;
    Composite cell = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(cell);
    GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(cell);
    picker = new Picker<>(cell, by -> setup.change("Group Reports", it -> it.withGroupBy(by)));
  }

  void show(List<String> groupings) {
    Optional<String> chosen = setup.choices().groupBy();
    Map<Optional<String>, String> labels = new LinkedHashMap<>();
    labels.put(Optional.empty(), "No groups");
    Stream.concat(groupings.stream(), chosen.stream())
        .forEach(by -> labels.put(Optional.of(by), "By " + by));
    picker.show(labels, chosen);
  }
}
