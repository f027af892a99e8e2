package org.cga.preview.internal.hierarchy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.preview.internal.debug.commands.ShapeMenu;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.ShapeTrees;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Columns;
import org.cga.preview.internal.widgets.FilterField;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.RowContent;
import org.cga.runtime.ShapeNode;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.part.ViewPart;

/** The shape tree of the live model, with a filter and a slider that replays the derivation. */
public final class HierarchyView extends ViewPart {
  public static final String ID = "org.cga.preview.views.hierarchy";

  /** Trees of the window system do not bear deeper nesting. A filter finds the shapes below. */
  private static final int DEEPEST_REVEAL = 200;

  private static final int MOST_OPENED_ROWS = 200;

  private LiveModel live;
  private ShapeSelection shapeSelection;
  private SourceLink sourceLink;

  private TreeViewer viewer;
  private FilterField filter;
  private List<Row> rows = List.of();
  private Pruning pruning = Pruning.NONE;
  private boolean updating;

  /** Remembered while a filter or an empty model takes the tree's place. */
  private Expansion treeExpansion = Expansion.FIRST_LEVEL;

  @Override
  public void createPartControl(Composite parent) {
    live = getSite().getService(LiveModel.class);
    shapeSelection = getSite().getService(ShapeSelection.class);
    sourceLink = getSite().getService(SourceLink.class);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    filter = new FilterField(parent, "Filter by rule; Enter selects");
    filter.text().addModifyListener(event -> filterChanged());
    filter.text().addListener(SWT.DefaultSelection, event -> selectMatches());

    viewer = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getTree());
    viewer.setUseHashlookup(true);
    viewer.setContentProvider(new RowContent<>(Row.class, Row::children, Row::parent));
    viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new RowLabels(getSite())));
    viewer.addSelectionChangedListener(event -> selectRows());
    viewer.addDoubleClickListener(event -> openSelected());

    viewer.getTree().setMenu(ShapeMenu.createFor(viewer.getTree(), getSite()));
    GridDataFactory.fillDefaults().applyTo(new DepthSlider(parent, getSite()).control());
    addActions(getViewSite().getActionBars().getToolBarManager());
    getSite().getService(PreviewEvents.class).attach(viewer.getTree(), this::update);
  }

  @Override
  public void setFocus() {
    viewer.getTree().setFocus();
  }

  private void addActions(IToolBarManager toolBar) {
    toolBar.add(
        Actions.withIcon(
            "link",
            Actions.toggle(
                "Select Shapes at the Caret",
                sourceLink.followsCaret(),
                sourceLink::setFollowsCaret)));
    toolBar.add(Actions.withIcon("collapse", Actions.push("Collapse All", viewer::collapseAll)));
  }

  private void update(PreviewEvents.Change change) {
    if (change == PreviewEvents.Change.MODEL) {
      showRows();
    } else if (change == PreviewEvents.Change.SELECTION
        && shapeSelection.current().origin() != SelectedShapes.Origin.HIERARCHY) {
      showSelection();
    }
  }

  private void showRows() {
    if (live.model().isEmpty()) {
      treeExpansion = Expansion.FIRST_LEVEL;
    } else if (!pruning.isOn() && !rows.isEmpty()) {
      treeExpansion = Expansion.of(rows, viewer::getExpandedState);
    }
    pruning =
        live.model()
            .map(model -> new Pruning(model.index().bySymbol(), filter.text().getText().strip()))
            .orElse(Pruning.NONE);
    rows = live.model().map(model -> Row.ofTree(model.roots(), pruning)).orElse(List.of());
    quietly(
        () -> {
          viewer.setInput(rows);
          if (pruning.isOn()) {
            expandFirst(rows, MOST_OPENED_ROWS);
          } else {
            treeExpansion.applyTo(rows, row -> viewer.setExpandedState(row, true));
          }
        });
    filter.showFound(
        pruning.isOn() ? Labels.count(pruning.matches().size(), "match", "matches") : "");
    showSelection();
    if (viewer.getSelection().isEmpty()) {
      viewer.getTree().getHorizontalBar().setSelection(0);
    }
  }

  /** The first match may lie below the rows that fit. */
  private void filterChanged() {
    showRows();
    TreeItem[] level = viewer.getTree().getItems();
    while (pruning.isOn() && level.length > 0 && level[0].getData() instanceof Row row) {
      if (row.isShape() && !row.isOnTheWay()) {
        viewer.getTree().showItem(level[0]);
        scrollToName(level[0]);
        return;
      }
      level = level[0].getItems();
    }
  }

  /** Opens rows from the top until about so many more show, and tells how many are left. */
  private int expandFirst(List<Row> siblings, int allowed) {
    int left = allowed;
    for (Row row : siblings) {
      if (left > 0 && !row.children().isEmpty()) {
        viewer.setExpandedState(row, true);
        // The way down to the first match is always open.
        left = expandFirst(row.children(), left) - row.children().size();
      }
    }
    return left;
  }

  /** Of many shapes, as the caret selects them, the first stands for all. */
  private void showSelection() {
    Optional<Row> row = shapeSelection.current().shapes().stream().findFirst().flatMap(this::rowOf);
    quietly(() -> viewer.setSelection(new StructuredSelection(row.stream().toList()), true));
    Stream.of(viewer.getTree().getSelection()).findFirst().ifPresent(this::scrollToName);
  }

  /** A deep row is indented so far that its name would be out of sight. */
  private void scrollToName(TreeItem item) {
    Tree tree = item.getParent();
    // The tree knows its new width only after the pending layout.
    UiThread.later(
        () -> {
          if (!item.isDisposed()) {
            ScrollBar bar = tree.getHorizontalBar();
            bar.setSelection(0);
            bar.setSelection(item.getBounds().x - tree.getSize().x / 3);
          }
        });
  }

  private Optional<Row> rowOf(ShapeNode shape) {
    List<ShapeNode> path = ShapeTrees.pathTo(shape);
    Optional<Row> row = Row.find(rows, path.get(0));
    for (ShapeNode step : path.subList(1, Math.min(path.size(), DEEPEST_REVEAL))) {
      if (row.isPresent() && row.get().listsDeepMatches()) {
        return Row.find(row.get().children(), shape);
      }
      row = row.flatMap(above -> Row.find(above.children(), step));
    }
    return row;
  }

  private void selectRows() {
    if (!updating) {
      List<ShapeNode> shapes =
          Columns.selected(viewer, Row.class).stream()
              .flatMap(row -> row.shapes().stream())
              .toList();
      shapeSelection.select(new SelectedShapes(shapes, SelectedShapes.Origin.HIERARCHY));
    }
  }

  /** A shape opens the rule that was applied to it. */
  private void openSelected() {
    for (Row row : Columns.selected(viewer, Row.class).stream().limit(1).toList()) {
      if (row.isShape()) {
        sourceLink.reveal(row.first().ruleSpan().orElse(row.first().span()), true);
      } else {
        viewer.setExpandedState(row, !viewer.getExpandedState(row));
      }
    }
  }

  private void selectMatches() {
    if (pruning.isOn()) {
      shapeSelection.select(new SelectedShapes(pruning.matches(), SelectedShapes.Origin.HIERARCHY));
      showSelection();
    }
  }

  /** Changes the viewer without that counting as the user's selection. */
  private void quietly(Runnable change) {
    updating = true;
    try {
      change.run();
    } finally {
      updating = false;
    }
  }
}
