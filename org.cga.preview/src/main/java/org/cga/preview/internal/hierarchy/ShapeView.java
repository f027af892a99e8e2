package org.cga.preview.internal.hierarchy;

import java.util.List;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Columns;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.RowContent;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec3;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The parameters, scope, pivot, geometry, material and attributes of the selected shape. */
public final class ShapeView extends ViewPart {
  public static final String ID = "org.cga.preview.views.shape";

  private LiveModel live;
  private ShapeSelection shapeSelection;

  private TreeViewer viewer;

  @Override
  public void createPartControl(Composite parent) {
    live = getSite().getService(LiveModel.class);
    shapeSelection = getSite().getService(ShapeSelection.class);
    Class<ShapeDetails.Property> type = ShapeDetails.Property.class;
    viewer = Columns.tree(parent);
    viewer.getTree().setHeaderVisible(false);
    viewer.setContentProvider(new RowContent<>(type, ShapeDetails.Property::parts));
    viewer.setAutoExpandLevel(2);
    Columns.add(viewer, "Name", SWT.LEFT, 45, Columns.text(type, ShapeDetails.Property::name));
    Columns.add(viewer, "Value", SWT.LEFT, 55, Columns.text(type, ShapeDetails.Property::value));
    Actions.copyWith(getViewSite(), () -> Columns.selectedText(viewer.getTree()));
    getSite().getService(PreviewEvents.class).attach(viewer.getTree(), this::update);
  }

  @Override
  public void setFocus() {
    viewer.getTree().setFocus();
  }

  private void update(PreviewEvents.Change change) {
    if (change != PreviewEvents.Change.SELECTION) {
      return;
    }
    List<ShapeNode> shapes = shapeSelection.current().shapes();
    if (shapes.isEmpty()) {
      setContentDescription("Select a shape in the preview or the hierarchy.");
      viewer.setInput(List.of());
      return;
    }
    ShapeNode shape = shapes.get(0);
    Vec3 origin =
        live.model().flatMap(model -> model.modelOf(shape)).map(Model::origin).orElse(Vec3.ZERO);
    setContentDescription(
        shapes.size() == 1 ? "" : "The first of " + Labels.count(shapes.size(), "shape"));
    viewer.setInput(ShapeDetails.of(shape, origin));
  }
}
