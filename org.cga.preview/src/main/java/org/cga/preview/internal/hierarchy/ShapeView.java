package org.cga.preview.internal.hierarchy;

import java.util.List;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Columns;
import org.cga.preview.internal.widgets.TreeContent;
import org.cga.preview.internal.widgets.Wording;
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

  private final LiveModel live = LiveModel.get();
  private TreeViewer viewer;

  @Override
  public void createPartControl(Composite parent) {
    Class<ShapeProperties.Property> type = ShapeProperties.Property.class;
    viewer = Columns.tree(parent);
    viewer.getTree().setHeaderVisible(false);
    viewer.setContentProvider(new TreeContent<>(type, ShapeProperties.Property::parts));
    viewer.setAutoExpandLevel(2);
    Columns.add(viewer, "Name", SWT.LEFT, 45, Columns.text(type, ShapeProperties.Property::name));
    Columns.add(viewer, "Value", SWT.LEFT, 55, Columns.text(type, ShapeProperties.Property::value));
    Actions.copyWith(getViewSite(), () -> Columns.selectedText(viewer.getTree()));
    live.attach(viewer.getTree(), this::update);
  }

  @Override
  public void setFocus() {
    viewer.getTree().setFocus();
  }

  private void update(LiveModel.Change change) {
    if (change != LiveModel.Change.SELECTION) {
      return;
    }
    List<ShapeNode> shapes = live.selection().shapes();
    if (shapes.isEmpty()) {
      setContentDescription("Select a shape in the preview or the hierarchy.");
      viewer.setInput(List.of());
      return;
    }
    ShapeNode shape = shapes.get(0);
    Vec3 origin =
        live.model().flatMap(model -> model.modelOf(shape)).map(Model::origin).orElse(Vec3.ZERO);
    setContentDescription(
        shapes.size() == 1 ? "" : "The first of " + Wording.count(shapes.size(), "shape"));
    viewer.setInput(ShapeProperties.of(shape, origin));
  }
}
