package org.cga.preview.internal.table;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.preview.internal.debug.commands.ShapeMenu;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.SelectionChoices;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.UndoActions;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Buttons;
import org.cga.preview.internal.widgets.FileDrops;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.Picker;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.query.ShapeQuery;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;

/** Lists the initial shapes with their properties. A row, or a condition, selects them. */
public final class ShapeTableView extends ViewPart {
  public static final String ID = "org.cga.preview.views.shapeTable";

  /** The window system is slow with more. The others can still be connected and asked for. */
  private static final int MOST_COLUMNS = 100;

  private static final int MEASURED_ROWS = 50;
  private static final int PADDING = 28;
  private static final int WIDEST_COLUMN = 240;

  private LiveModel live;
  private ShapeSelection selection;
  private Connections connections;
  private Picker<Optional<String>> layers;
  private Table table;

  private Optional<String> layer = Optional.empty();
  private ShapeRows rows = ShapeRows.NONE;
  private List<ShapeRows.Column> columns = List.of();
  private Optional<ShapeRows.Column> sortedBy = Optional.empty();
  private boolean ascending;
  private boolean isSelecting;

  @Override
  public void createPartControl(Composite parent) {
    live = getSite().getService(LiveModel.class);
    selection = getSite().getService(ShapeSelection.class);
    connections = new Connections(getSite());
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(4, 2).applyTo(parent);
    Composite cell = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(cell);
    GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(cell);
    layers =
        new Picker<>(
            cell,
            chosen -> {
              layer = chosen;
              showRows();
            });
    new ConditionField(parent, () -> rows.shapes(), getSite(), this::setContentDescription);
    Buttons.push(parent, "Connect…", "Let a property feed an attribute", this::connect);

    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(0, 0).applyTo(table);
    table.setHeaderVisible(true);
    table.addListener(SWT.SetData, event -> ((TableItem) event.item).setText(cellsOf(event.index)));
    table.addListener(SWT.Selection, event -> selectRows());
    table.setMenu(ShapeMenu.createFor(table, getSite()));
    FileDrops.accept(
        table, (file, place) -> getSite().getService(SelectionChoices.class).drop(file));

    Actions.copyWith(getViewSite(), this::selectedText);
    getViewSite()
        .getActionBars()
        .setGlobalActionHandler(
            ActionFactory.SELECT_ALL.getId(), Actions.push("Select All", this::selectAll));
    UndoActions.install(getViewSite(), table);
    getSite().getService(PreviewEvents.class).attach(table, this::update);
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }

  private void update(PreviewEvents.Change change) {
    if (change == PreviewEvents.Change.MODEL) {
      showRows();
    } else if (change == PreviewEvents.Change.SELECTION && !isSelecting) {
      showSelection();
    }
  }

  private void showRows() {
    Map<Optional<String>, String> names =
        new LinkedHashMap<>(Map.of(Optional.empty(), "All layers"));
    live.model().stream()
        .flatMap(model -> model.shapes().stream())
        .map(shape -> shape.key().layer())
        .distinct()
        .forEach(name -> names.put(Optional.of(name), name));
    layer = layer.filter(name -> names.containsKey(layer));
    layers.show(names, layer);

    rows = live.model().map(model -> ShapeRows.of(model, layer)).orElse(ShapeRows.NONE);
    sortedBy = sortedBy.filter(rows.columns()::contains);
    sortedBy.ifPresent(column -> rows = rows.sortedBy(column, ascending));
    List<ShapeRows.Column> wanted = rows.columns().stream().limit(MOST_COLUMNS).toList();
    if (!wanted.equals(columns)) {
      table.setItemCount(0);
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      columns = wanted;
      columns.forEach(this::addColumn);
    }
    showHeaders();
    table.setItemCount(rows.shapes().size());
    table.clearAll();
    showSelection();
  }

  private void addColumn(ShapeRows.Column column) {
    new TableColumn(table, SWT.LEFT)
        .addListener(
            SWT.Selection,
            event -> {
              ascending = !sortedBy.equals(Optional.of(column)) || !ascending;
              sortedBy = Optional.of(column);
              showRows();
            });
  }

  private void showHeaders() {
    Map<String, Set<String>> fed = connections.attributesByProperty(rows.shapes());
    GC gc = new GC(table);
    for (int index = 0; index < columns.size(); index++) {
      ShapeRows.Column column = columns.get(index);
      boolean isProperty = column.kind() == ShapeRows.Kind.PROPERTY;
      String title =
          isProperty && fed.containsKey(column.name())
              ? column.name() + " → " + String.join(", ", fed.get(column.name()))
              : column.name();
      TableColumn header = table.getColumn(index);
      if (!header.getText().equals(Labels.plain(title))) {
        header.setText(Labels.plain(title));
        header.setToolTipText(
            isProperty ? "In a condition: " + ShapeQuery.nameOf(column.name()) : null);
        int cells =
            IntStream.iterate(
                    0,
                    row -> row < rows.shapes().size(),
                    row -> row + 1 + rows.shapes().size() / MEASURED_ROWS)
                .mapToObj(rows.shapes()::get)
                .mapToInt(it -> gc.textExtent(column.textOf(it)).x)
                .max()
                .orElse(0);
        header.setWidth(PADDING + Math.max(gc.textExtent(title).x, Math.min(cells, WIDEST_COLUMN)));
      }
    }
    gc.dispose();
    table.setSortColumn(sortedBy.map(columns::indexOf).map(table::getColumn).orElse(null));
    table.setSortDirection(ascending ? SWT.UP : SWT.DOWN);
  }

  private String[] cellsOf(int row) {
    // The window system also asks for rows that are on their way out.
    return row < 0 || row >= rows.shapes().size()
        ? new String[0]
        : columns.stream().map(it -> it.textOf(rows.shapes().get(row))).toArray(String[]::new);
  }

  private void showSelection() {
    Set<ShapeKey> keys =
        selection.initialShapes().stream().map(DerivedShape::key).collect(Collectors.toSet());
    int[] wanted =
        IntStream.range(0, rows.shapes().size())
            .filter(row -> keys.contains(rows.shapes().get(row).key()))
            .toArray();
    if (!Arrays.equals(wanted, table.getSelectionIndices())) {
      table.setSelection(wanted);
    }
  }

  private void selectAll() {
    if (table.getDisplay().getFocusControl() instanceof Text text) {
      text.selectAll();
    } else {
      selection.selectInitialShapes(rows.shapes().stream().map(DerivedShape::key).toList());
    }
  }

  private void selectRows() {
    isSelecting = true;
    try {
      selection.selectInitialShapes(
          IntStream.of(table.getSelectionIndices())
              .mapToObj(row -> rows.shapes().get(row).key())
              .toList());
    } finally {
      isSelecting = false;
    }
  }

  private String selectedText() {
    if (table.getDisplay().getFocusControl() instanceof Text text) {
      return text.getSelectionText();
    }
    return IntStream.of(table.getSelectionIndices())
        .mapToObj(row -> String.join("\t", cellsOf(row)))
        .collect(Collectors.joining(System.lineSeparator()));
  }

  private void connect() {
    connections.ask(table.getShell(), rows, sortedBy.map(ShapeRows.Column::name));
  }
}
