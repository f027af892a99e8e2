package org.cga.preview.internal.view;

import java.util.Optional;
import org.cga.preview.internal.handles.HandleOverlay;
import org.cga.preview.internal.session.DerivationRequest;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.Pause;
import org.cga.preview.internal.session.Selection;
import org.cga.render.internal.Highlight;
import org.cga.runtime.ShapeNode;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** Shows the live model in 3D. */
public final class PreviewView extends ViewPart {
  public static final String ID = "org.cga.preview.views.preview";

  private static final float DARK_BRIGHTNESS = 0.5f;

  private final LiveModel live = LiveModel.get();
  private final Appearance appearance = new Appearance(() -> present(false));
  private Viewport viewport;
  private HandleOverlay handles;
  private StepLegend legend;
  private SceneMaker sceneMaker;
  private SceneMaker.Staged staged = SceneMaker.Staged.NOTHING;

  /** What the camera was last placed for. */
  private Optional<DerivationRequest> framed = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    viewport = new Viewport(parent);
    Canvas canvas = viewport.canvas();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    sceneMaker = new SceneMaker(this::show, viewport::showFailure);
    canvas.addListener(SWT.Dispose, event -> sceneMaker.close());
    handles = new HandleOverlay(canvas, viewport::shownView, live);
    legend = new StepLegend(canvas);
    new Navigation(viewport, live, handles).install();
    GridDataFactory.fillDefaults().applyTo(new StatusBar(parent, live).control());
    new PreviewActions(viewport, appearance, live).addTo(getViewSite().getActionBars());
    present(false);
    live.attach(canvas, this::update);
  }

  @Override
  public void setFocus() {
    viewport.canvas().setFocus();
  }

  public Viewport viewport() {
    return viewport;
  }

  /** Whether the canvas shows the live model as it is now. */
  public boolean isCurrent() {
    return staged.wish().equals(SceneMaker.Wish.of(live))
        && viewport.shownView().equals(Optional.of(viewport.view()));
  }

  private void update(LiveModel.Change change) {
    // A new model is always followed by its selection.
    if (change == LiveModel.Change.SELECTION
        || change == LiveModel.Change.DEPTH
        || change == LiveModel.Change.PAUSE) {
      sceneMaker.make(SceneMaker.Wish.of(live));
    }
  }

  private void show(SceneMaker.Staged next) {
    if (viewport.canvas().isDisposed()) {
      return;
    }
    SceneMaker.Wish previous = staged.wish();
    staged = next;
    Optional<DerivationRequest> request = next.wish().model().map(DerivedModel::request);
    boolean newGround =
        next.scene().bounds().isPresent()
            && request.filter(now -> framed.filter(now::hasSameGround).isEmpty()).isPresent();
    if (newGround || request.isEmpty()) {
      framed = request;
    }
    present(newGround);
    if (!next.wish().step().equals(previous.step())) {
      next.wish().step().ifPresent(viewport::follow);
    }
    if (previous.pause().isPresent()
        && live.pause().filter(it -> it.kind() != Pause.Kind.FINISHED).isEmpty()) {
      viewport.stopFollowing();
    }
  }

  private void present(boolean newGround) {
    boolean wanted =
        appearance.showsHandles()
            && staged.wish().selection().shapes().isEmpty()
            && staged.wish().pause().isEmpty();
    legend.show(staged.wish().step());
    handles.show(staged.wish().model().filter(model -> wanted));
    viewport.show(staged.scene(), appearance.display(isDark()), highlight(), newGround);
  }

  /** Leaves and the caret's shapes are seen among the rest, which they would only make flicker. */
  private Highlight highlight() {
    Selection selection = staged.wish().selection();
    boolean amongRest =
        selection.origin() == Selection.Origin.CARET
            || (selection.origin() != Selection.Origin.HIERARCHY
                && selection.shapes().stream().allMatch(ShapeNode::isLeaf));
    return staged.highlight().with(amongRest ? Highlight.Rest.SHOWN : appearance.rest());
  }

  private boolean isDark() {
    return viewport.canvas().getParent().getBackground().getRGB().getHSB()[2] < DARK_BRIGHTNESS;
  }
}
