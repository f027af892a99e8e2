package org.cga.preview.internal.reports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.Picker;
import org.cga.scene.document.ReportChoices;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The controls that say which shapes are summed up, and how. */
final class ReportBar {
  private static final int COMBO_WIDTH = 130;
  private static final String NOTHING = "nothing";

  private final PreviewInput input;
  private final ReportSetup setup;
  private final Picker<Optional<String>> grouping;
  private final Picker<List<Optional<String>>> compared;
  private final Button followsSelection;
  private final Button statistics;
  private boolean hasMore;

  /** The parent has a grid layout. */
  ReportBar(Composite parent, PreviewInput input, ReportSetup setup, Runnable listener) {
    this.input = input;
    this.setup = setup;
    Composite bar = new Composite(parent, SWT.NONE);
    RowLayout layout = new RowLayout();
    layout.center = true;
    layout.spacing = 8;
    layout.marginLeft = 6;
    bar.setLayout(layout);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    grouping =
        addPicker(bar, "Group by", by -> setup.change("Group Reports", it -> it.withGroupBy(by)));
    compared =
        addPicker(
            bar, "Compare with", shown -> input.scene().ifPresent(it -> it.showScenarios(shown)));
    followsSelection = addCheck(bar, "Follow the selection", listener);
    followsSelection.setSelection(true);
    statistics = addCheck(bar, "Statistics", listener);
    statistics.setToolTipText(
        "Show counts, means and ranges in place of groups, ratios and differences");
  }

  boolean followsSelection() {
    return followsSelection.getSelection();
  }

  /** They are all there is to show where nothing is grouped, divided or compared. */
  boolean showsStatistics() {
    return statistics.getSelection() || !hasMore;
  }

  void show(List<String> groupings) {
    ReportChoices choices = setup.choices();
    Map<Optional<String>, String> groups = new LinkedHashMap<>(Map.of(Optional.empty(), NOTHING));
    Stream.concat(groupings.stream(), choices.groupBy().stream())
        .forEach(by -> groups.put(Optional.of(by), by));
    grouping.show(groups, choices.groupBy());

    Optional<String> edited = input.scenario();
    Map<List<Optional<String>>, String> pairs =
        new LinkedHashMap<>(Map.of(List.of(edited), NOTHING));
    Stream.concat(
            Stream.of(Optional.<String>empty()),
            input.document().scenarios().keySet().stream().map(Optional::of))
        .filter(other -> !other.equals(edited))
        .forEach(other -> pairs.put(List.of(edited, other), Labels.scenario(other)));
    List<Optional<String>> shown =
        input.scene().map(OpenScene::shownScenarios).orElse(List.of(edited));
    compared.show(pairs, shown);

    hasMore = shown.size() > 1 || choices.groupBy().isPresent() || !choices.ratios().isEmpty();
    statistics.setVisible(hasMore);
  }

  private static <T> Picker<T> addPicker(Composite bar, String label, Consumer<T> choose) {
    new Label(bar, SWT.NONE).setText(label);
    Composite cell = new Composite(bar, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(cell);
    cell.setLayoutData(new RowData(COMBO_WIDTH, SWT.DEFAULT));
    return new Picker<>(cell, choose);
  }

  private static Button addCheck(Composite bar, String label, Runnable listener) {
    Button check = new Button(bar, SWT.CHECK);
    check.setText(label);
    check.addListener(SWT.Selection, event -> listener.run());
    return check;
  }
}
