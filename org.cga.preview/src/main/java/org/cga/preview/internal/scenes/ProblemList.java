package org.cga.preview.internal.scenes;

import java.io.File;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.widgets.Buttons;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.Diagnostic;
import org.cga.scene.Orphan;
import org.cga.scene.SceneProblem;
import org.cga.scene.document.Choices;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.DerivedShape;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IServiceLocator;

/** What is amiss with a scene's layers and shapes, and the overrides whose shapes are gone. */
final class ProblemList {
  /** {@code open} runs on a double click. */
  private record Row(boolean isError, String text, Runnable open, Optional<Orphan> orphan) {}

  private final Editing editing;
  private final SourceLink sourceLink;
  private final ShapeSelection selection;
  private final Table table;
  private final Button discard;
  private List<Row> rows = List.of();

  ProblemList(Composite parent, Editing editing, IServiceLocator services) {
    this.editing = editing;
    sourceLink = services.getService(SourceLink.class);
    selection = services.getService(ShapeSelection.class);
    Composite part = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(part);
    table =
        new Table(part, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(table);
    new TableColumn(table, SWT.LEFT);
    discard =
        Buttons.push(
            part, "Discard", "Remove the selected overrides, whose shapes are gone", this::discard);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(discard);
    table.addListener(
        SWT.MouseMove,
        event -> {
          TableItem item = table.getItem(new Point(event.x, event.y));
          String whole = item == null ? null : Labels.plain(item.getText());
          if (!Objects.equals(whole, table.getToolTipText())) {
            table.setToolTipText(whole);
          }
        });
    table.addListener(SWT.Selection, event -> discard.setEnabled(!selectedOrphans().isEmpty()));
    table.addListener(
        SWT.DefaultSelection, event -> selected().limit(1).forEach(row -> row.open.run()));
  }

  void show(Optional<DerivedModel> model) {
    List<Row> before = rows;
    rows = model.map(this::rowsOf).orElse(List.of());
    if (!rows.isEmpty()
        && rows.stream().map(Row::text).toList().equals(before.stream().map(Row::text).toList())) {
      return;
    }
    table.removeAll();
    ISharedImages images = PlatformUI.getWorkbench().getSharedImages();
    for (Row row : rows) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setText(row.text.replace('\n', ' '));
      item.setImage(
          images.getImage(
              row.isError ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK));
    }
    if (rows.isEmpty() && model.isPresent()) {
      new TableItem(table, SWT.NONE).setText("No problems");
    }
    table.getColumn(0).pack();
    discard.setEnabled(false);
  }

  private List<Row> rowsOf(DerivedModel model) {
    List<Row> all = new ArrayList<>();
    String folder = model.request().file().getParent() + File.separator;
    model.result().problems().forEach(problem -> all.add(rowOf(problem, folder)));
    List<DerivedShape> failed = model.shapes().stream().filter(it -> it.model().failed()).toList();
    if (!failed.isEmpty()) {
      String cause =
          failed.get(0).model().diagnostics().stream()
              .filter(Diagnostic::isError)
              .findFirst()
              .orElseThrow()
              .message();
      all.add(
          new Row(
              true,
              "%s failed, such as %s: %s"
                  .formatted(Labels.count(failed.size(), "shape"), failed.get(0).key().id(), cause),
              () -> selection.selectInitialShapes(failed.stream().map(DerivedShape::key).toList()),
              Optional.empty()));
    }
    model.result().orphans().stream().map(ProblemList::rowOf).forEach(all::add);
    all.sort(
        Comparator.comparing((Row row) -> !row.isError).thenComparing(row -> row.orphan.isEmpty()));
    return all;
  }

  private Row rowOf(SceneProblem problem, String folder) {
    String layer = problem.layer().isEmpty() ? "" : problem.layer() + ": ";
    Optional<Diagnostic> cause = problem.causes().stream().findFirst();
    return new Row(
        problem.isError(),
        layer
            + problem.message().replace(folder, "")
            + cause.map(it -> ": " + it.message()).orElse(""),
        () -> cause.ifPresent(it -> sourceLink.revealCurrent(it.span(), true)),
        Optional.empty());
  }

  private static Row rowOf(Orphan orphan) {
    Choices own = orphan.choices();
    List<String> parts = new ArrayList<>();
    own.rules().ifPresent(file -> parts.add(file.getFileName().toString()));
    own.start().ifPresent(rule -> parts.add("start rule " + rule));
    own.style().ifPresent(style -> parts.add("style " + style));
    own.seed().ifPresent(seed -> parts.add("seed " + seed));
    own.attributes().forEach((name, value) -> parts.add(name + " = " + value.literal()));
    own.connections().forEach((name, property) -> parts.add(name + " from " + property));
    String where = orphan.scenario().map(name -> " in " + name).orElse("");
    return new Row(
        false,
        orphan.shape() + " is gone; kept" + where + ": " + String.join(", ", parts),
        () -> {},
        Optional.of(orphan));
  }

  private Stream<Row> selected() {
    return IntStream.of(table.getSelectionIndices())
        .filter(index -> index < rows.size())
        .mapToObj(rows::get);
  }

  private List<Orphan> selectedOrphans() {
    return selected().flatMap(row -> row.orphan.stream()).toList();
  }

  private void discard() {
    Map<Optional<String>, List<ShapeKey>> byScenario =
        selectedOrphans().stream()
            .collect(
                Collectors.groupingBy(
                    Orphan::scenario, Collectors.mapping(Orphan::shape, Collectors.toList())));
    editing.attempt(
        "Discard Overrides",
        old -> {
          SceneDocument scene = old;
          for (Map.Entry<Optional<String>, List<ShapeKey>> each : byScenario.entrySet()) {
            scene = scene.withOverrides(each.getKey(), each.getValue(), any -> Choices.NONE);
          }
          return scene;
        });
  }
}
