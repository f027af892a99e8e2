package org.cga.preview.internal.scenes;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.session.SceneRules;
import org.cga.preview.internal.widgets.Buttons;
import org.cga.preview.internal.widgets.FileDrops;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.scene.document.Layer;
import org.cga.scene.document.SceneDocument;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** A scene's layers as the shown scenario has them, with the buttons that change the list. */
final class LayerTable {
  private final OpenScene scene;
  private final Editing editing;
  private final Supplier<Optional<DerivedModel>> model;
  private final Consumer<String> onChoice;
  private final Table table;
  private final List<Button> forLayer;
  private List<Layer> layers = List.of();
  private Optional<String> chosen = Optional.empty();

  LayerTable(
      Composite parent,
      OpenScene scene,
      Editing editing,
      Supplier<Optional<DerivedModel>> model,
      Consumer<String> onChoice) {
    this.scene = scene;
    this.editing = editing;
    this.model = model;
    this.onChoice = onChoice;
    Composite row = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);

    Composite holder = new Composite(row, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(holder);
    TableColumnLayout columns = new TableColumnLayout();
    holder.setLayout(columns);
    table = new Table(holder, SWT.CHECK | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    addColumn(columns, "Layer", SWT.LEFT, 25);
    addColumn(columns, "Kind", SWT.LEFT, 19);
    addColumn(columns, "Shapes", SWT.RIGHT, 14);
    addColumn(columns, "Rules", SWT.LEFT, 42);
    table.addListener(SWT.Selection, this::rowTouched);
    FileDrops.accept(table, this::dropped);

    Composite buttons = new Composite(row, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.TOP).applyTo(buttons);
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(buttons);
    Buttons.push(buttons, "Add…", "Add a layer", () -> add(Optional.empty()));
    forLayer =
        List.of(
            Buttons.push(buttons, "Rename…", "Rename this layer", this::rename),
            Buttons.push(
                buttons, "Move Up", "Of two rasters or zones, the lower one wins", this::moveUp),
            Buttons.push(buttons, "Remove", "Remove this layer from all scenarios", this::remove));
  }

  private void addColumn(TableColumnLayout columns, String title, int style, int weight) {
    TableColumn column = new TableColumn(table, style);
    column.setText(title);
    columns.setColumnData(column, new ColumnWeightData(weight));
  }

  void setFocus() {
    table.setFocus();
  }

  /** The first stands in for one that is gone. */
  Optional<Layer> chosen() {
    return layers.stream()
        .filter(layer -> chosen.equals(Optional.of(layer.name())))
        .findFirst()
        .or(() -> layers.stream().findFirst());
  }

  void choose(String name) {
    chosen = Optional.of(name);
    chosen().map(layers::indexOf).ifPresent(table::setSelection);
  }

  void update() {
    layers = scene.document().layersIn(scene.scenario());
    Map<String, Long> counts =
        model.get().stream()
            .flatMap(derived -> derived.shapes().stream())
            .collect(Collectors.groupingBy(it -> it.key().layer(), Collectors.counting()));
    table.setItemCount(layers.size());
    for (int index = 0; index < layers.size(); index++) {
      Layer layer = layers.get(index);
      Long count = counts.get(layer.name());
      TableItem item = table.getItem(index);
      item.setChecked(layer.enabled());
      item.setText(
          new String[] {
            layer.name(),
            LayerKind.of(layer.source()).title(),
            count == null ? "" : String.format(Locale.ROOT, "%,d", count),
            rulesOf(layer)
          });
    }
    chosen().map(Layer::name).ifPresent(this::choose);
    forLayer.forEach(button -> button.setEnabled(!layers.isEmpty()));
  }

  private String rulesOf(Layer layer) {
    SceneDocument document = scene.document();
    long overridden =
        SceneDocument.baseAnd(scene.scenario()).stream()
            .flatMap(it -> document.choicesIn(it, layer.name()).overrides().keySet().stream())
            .distinct()
            .count();
    Stream<String> files =
        Stream.of(false, true)
            .map(streets -> document.cascadeOf(scene.scenario(), layer.name(), List.of(), streets))
            .flatMap(cascade -> cascade.merged().rules().stream())
            .distinct()
            .map(file -> file.getFileName().toString());
    return Stream.concat(
            files, Stream.of(Labels.count(overridden, "override")).filter(any -> overridden > 0))
        .collect(Collectors.joining(", "));
  }

  private void rowTouched(Event event) {
    if (!(event.item instanceof TableItem item)) {
      return;
    }
    String name = layers.get(table.indexOf(item)).name();
    if (event.detail == SWT.CHECK) {
      boolean shown = item.getChecked();
      editing.attempt(
          (shown ? "Show " : "Hide ") + name,
          old -> old.withEnabled(scene.scenario(), name, shown));
    } else {
      select(name);
    }
  }

  private void select(String name) {
    choose(name);
    onChoice.accept(name);
  }

  /** Rules go to the layer that they are dropped on; any other file becomes a layer. */
  private void dropped(Path file, Point place) {
    if (!SceneRules.canBeAssigned(file)) {
      add(Optional.of(file));
      return;
    }
    Optional.ofNullable(table.getItem(place))
        .map(item -> layers.get(table.indexOf(item)))
        .or(this::chosen)
        .ifPresent(
            layer ->
                editing.attempt(
                    "Assign " + file.getFileName(),
                    old ->
                        old.withChoices(
                            scene.scenario(),
                            layer.name(),
                            it -> it.withRules(Optional.of(file)))));
  }

  /** A layer that is added while a scenario is shown is hidden in the others. */
  private void add(Optional<Path> file) {
    Optional<Bounds> taken =
        model.get().stream()
            .flatMap(derived -> derived.shapes().stream())
            .filter(
                it ->
                    layers.stream()
                        .anyMatch(
                            layer ->
                                layer.name().equals(it.key().layer())
                                    && layer.source().takesRules()))
            .map(it -> it.shape().source().geometry())
            .filter(mesh -> !mesh.isEmpty())
            .map(Mesh::bounds)
            .reduce(Bounds::union);
    AddLayerDialog.ask(table.getShell(), scene, file, taken)
        .filter(
            layer ->
                editing.attempt(
                    "Add Layer " + layer.name(),
                    old ->
                        old.withLayer(layer)
                            .withEnabled(Optional.empty(), layer.name(), false)
                            .withEnabled(scene.scenario(), layer.name(), true)))
        .ifPresent(layer -> select(layer.name()));
  }

  private void rename() {
    String from = chosen().orElseThrow().name();
    editing
        .withName("Rename Layer", from, (old, name) -> old.withLayerRenamed(from, name))
        .ifPresent(this::select);
  }

  private void moveUp() {
    Layer layer = chosen().orElseThrow();
    int position = Math.max(0, layers.indexOf(layer) - 1);
    editing.attempt("Move " + layer.name(), old -> old.withLayerMoved(layer.name(), position));
  }

  private void remove() {
    String name = chosen().orElseThrow().name();
    editing.attempt("Remove Layer " + name, old -> old.withoutLayer(name));
  }
}
