package org.cga.preview.internal.reports;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.CsvExport;
import org.cga.scene.report.Figure;
import org.cga.scene.report.ReportTable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IViewSite;

/** The view's menus. */
final class ReportActions {
  private final IViewSite site;
  private final ReportSetup setup;
  private final Action divide;
  private final Action keyNumber;
  private final Action remove;
  private final Action export;
  private Optional<ReportTable> table = Optional.empty();
  private Optional<String> figure = Optional.empty();

  /** The switches say what the view shows; the first of them is in the tool bar too. */
  ReportActions(
      IViewSite site, ReportSetup setup, List<Action> switches, List<Control> menuOwners) {
    this.site = site;
    this.setup = setup;
    divide = Actions.push("Divide One Report by Another…", this::divide);
    keyNumber =
        Actions.toggle(
            "Show as Key Number",
            false,
            wanted ->
                setup.change("Key Number", it -> it.withKeyNumber(figure.orElseThrow(), wanted)));
    remove =
        Actions.push(
            "Remove Ratio",
            () -> setup.change("Remove Ratio", it -> it.withoutRatio(figure.orElseThrow())));
    export = Actions.push("Export Table…", this::export);
    site.getActionBars().getToolBarManager().add(switches.get(0));
    fill(site.getActionBars().getMenuManager(), switches);
    for (Control owner : menuOwners) {
      MenuManager menu = new MenuManager();
      fill(menu, switches);
      owner.setMenu(menu.createContextMenu(owner));
    }
  }

  private void fill(IMenuManager menu, List<Action> switches) {
    Stream.of(keyNumber, divide, remove, export).forEach(menu::add);
    menu.add(new Separator());
    switches.forEach(menu::add);
  }

  /** The figure is the selected one. */
  void show(Optional<ReportTable> shown, Optional<String> selected) {
    table = shown;
    figure = selected.filter(name -> shown.flatMap(it -> it.figure(name)).isPresent());
    divide.setEnabled(!sums().isEmpty());
    keyNumber.setEnabled(figure.isPresent());
    keyNumber.setChecked(figure.filter(setup.choices().keyNumbers()::contains).isPresent());
    remove.setEnabled(figure.filter(setup.choices().ratios()::containsKey).isPresent());
    export.setEnabled(shown.isPresent());
  }

  private List<String> sums() {
    return table.stream()
        .flatMap(it -> it.figures().stream())
        .filter(it -> it.kind() == Figure.Kind.SUM)
        .map(Figure::name)
        .toList();
  }

  private void divide() {
    List<String> operands =
        Stream.concat(sums().stream(), sums().stream().map(key -> key + ReportTable.COUNT))
            .toList();
    RatioDialog.ask(site.getShell(), operands, figure)
        .ifPresent(it -> setup.change("Divide Reports", it));
  }

  private void export() {
    ReportTable exported = table.orElseThrow();
    CsvExport.ask(site.getShell(), "reports.csv", exported.plain(), exported.caveats());
  }
}
