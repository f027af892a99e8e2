package org.cga.preview.internal.view;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.cga.preview.internal.analysis.LiveAnalysis;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.ShownDepth;
import org.cga.render.scene.Highlight;
import org.cga.render.view.Display;
import org.cga.runtime.decode.ContentLoader;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.DerivedShape;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.services.IServiceLocator;

/** A second viewport, which shows the compared scenario through the first one's camera. */
final class ComparedPane {
  private final Viewport viewport;
  private final SceneMaker sceneMaker;
  private final ShapeSelection selection;
  private final Supplier<Display> display;
  private final LiveAnalysis analysis;
  private SceneMaker.Prepared prepared = SceneMaker.Prepared.NOTHING;
  private Optional<SceneMaker.Request> wanted = Optional.empty();

  ComparedPane(
      Composite parent, Viewport leader, Supplier<Display> display, IServiceLocator services) {
    this.display = display;
    selection = services.getService(ShapeSelection.class);
    analysis = services.getService(LiveAnalysis.class);
    viewport = new Viewport(parent);
    viewport.shareCameraOf(leader);
    Canvas canvas = viewport.canvas();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    sceneMaker =
        new SceneMaker(services.getService(ContentLoader.class), this::show, viewport::showFailure);
    canvas.addListener(SWT.Dispose, event -> sceneMaker.close());
    Supplier<Optional<DerivedModel>> shown = () -> prepared.request().model();
    new Navigation(
            viewport,
            services,
            List.of(new Ruler(viewport)),
            new Picking(viewport, shown, services))
        .install();
    ScenarioCaption.drawOn(canvas, shown);
  }

  Viewport viewport() {
    return viewport;
  }

  /** Shows a model with the selected initial shapes, as far as it has them. */
  void make(DerivedModel model) {
    List<ShapeKey> keys = selection.initialShapes().stream().map(DerivedShape::key).toList();
    wanted =
        Optional.of(
            new SceneMaker.Request(
                Optional.of(model),
                ShownDepth.ALL,
                ShapeSelection.whole(model, keys),
                Optional.empty()));
    sceneMaker.make(wanted.get());
  }

  boolean isCurrent() {
    return wanted.equals(Optional.of(prepared.request()))
        && viewport.shownView().equals(Optional.of(viewport.view()));
  }

  void present() {
    viewport.show(
        prepared.colouredBy(analysis),
        display.get(),
        prepared.highlight().with(Highlight.Rest.SHOWN),
        false);
  }

  private void show(SceneMaker.Prepared next) {
    if (!viewport.canvas().isDisposed()) {
      prepared = next;
      present();
    }
  }
}
