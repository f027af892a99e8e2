package org.cga.preview.internal.view;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cga.preview.internal.analysis.EyeTool;
import org.cga.preview.internal.analysis.LiveAnalysis;
import org.cga.preview.internal.drawing.DrawingTools;
import org.cga.preview.internal.grips.GripTool;
import org.cga.preview.internal.handles.HandleOverlay;
import org.cga.preview.internal.session.DebugState;
import org.cga.preview.internal.session.DerivationRequest;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.Pause;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.ShownDepth;
import org.cga.preview.internal.session.UndoActions;
import org.cga.preview.internal.widgets.MouseTool;
import org.cga.render.scene.Highlight;
import org.cga.render.view.Display;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.decode.ContentLoader;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** Shows the live model in 3D. */
public final class PreviewView extends ViewPart {
  public static final String ID = "org.cga.preview.views.preview";

  private static final float DARK_BRIGHTNESS = 0.5f;

  private LiveModel live;
  private ShapeSelection shapeSelection;
  private ShownDepth shownDepth;
  private DebugState debugState;
  private LiveAnalysis analysis;

  private final ViewStore store = new ViewStore();
  private final Appearance appearance = new Appearance(store, () -> present(false));
  private Optional<Path> file = Optional.empty();
  private CameraMemory cameraMemory;
  private SunBar sunBar;
  private Ruler ruler;
  private DrawingTools drawing;
  private PreviewActions actions;
  private Composite panes;
  private Viewport viewport;
  private Optional<ComparedPane> compared = Optional.empty();
  private HandleOverlay handles;
  private GripTool grips;
  private StepLegend legend;
  private SceneMaker sceneMaker;
  private SceneMaker.Prepared prepared = SceneMaker.Prepared.NOTHING;

  /** What the camera was last placed for. */
  private Optional<DerivationRequest> framed = Optional.empty();

  @Override
  public void createPartControl(Composite parent) {
    live = getSite().getService(LiveModel.class);
    shapeSelection = getSite().getService(ShapeSelection.class);
    shownDepth = getSite().getService(ShownDepth.class);
    debugState = getSite().getService(DebugState.class);
    analysis = getSite().getService(LiveAnalysis.class);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    sunBar = new SunBar(parent, appearance, store, analysis);
    new ScenarioStrip(parent, getSite());
    panes = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(panes);
    GridLayoutFactory.fillDefaults().equalWidth(true).spacing(2, 0).applyTo(panes);
    viewport = new Viewport(panes);
    cameraMemory = new CameraMemory(viewport, store);
    Canvas canvas = viewport.canvas();
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    sceneMaker =
        new SceneMaker(
            getSite().getService(ContentLoader.class), this::show, viewport::showFailure);
    canvas.addListener(SWT.Dispose, event -> sceneMaker.close());
    handles = new HandleOverlay(canvas, viewport::shownView, getSite());
    legend = new StepLegend(canvas);
    Bearings.drawOn(viewport, appearance);
    grips = new GripTool(viewport, () -> sceneMaker.make(request()), getSite());
    ruler = new Ruler(viewport);
    ruler.onSwitch(on -> present(false));
    ScenarioCaption.drawOn(canvas, () -> prepared.request().model());
    drawing = new DrawingTools(panes, viewport, getSite());
    drawing.onStart(() -> ruler.setOn(false));
    ruler.onSwitch(drawing::giveWay);
    List<MouseTool> tools =
        List.of(new EyeTool(viewport, getSite()), drawing, grips, handles, ruler);
    new Navigation(viewport, getSite(), tools, new Picking(viewport, live::model, getSite()))
        .install();
    UndoActions.install(getViewSite(), canvas);
    GridDataFactory.fillDefaults().applyTo(new StatusBar(parent, getSite()).control());
    actions = new PreviewActions(viewport, appearance, ruler, sunBar, getSite());
    actions.addTo(getViewSite().getActionBars());
    turnTo(file);
    canvas.addListener(SWT.Dispose, event -> store.save());
    canvas.addListener(SWT.Paint, event -> followTheme());
    analysis.onColours(canvas, () -> present(false));
    present(false);
    getSite().getService(PreviewEvents.class).attach(canvas, this::update);
  }

  @Override
  public void setFocus() {
    viewport.canvas().setFocus();
  }

  public Viewport viewport() {
    return viewport;
  }

  /** The one beside it, while two scenarios are compared. */
  public Optional<Viewport> comparedViewport() {
    return compared.map(ComparedPane::viewport);
  }

  public DrawingTools drawing() {
    return drawing;
  }

  public Ruler ruler() {
    return ruler;
  }

  public HandleOverlay handles() {
    return handles;
  }

  public GripTool grips() {
    return grips;
  }

  /** Whether the canvas shows the live model as it is now. */
  public boolean isCurrent() {
    return prepared.request().equals(request())
        && compared.stream().allMatch(ComparedPane::isCurrent)
        && viewport.shownView().equals(Optional.of(viewport.view()));
  }

  private SceneMaker.Request request() {
    return SceneMaker.Request.of(
        live.model(),
        shownDepth.limit(),
        grips.lit().orElse(shapeSelection.current()),
        debugState.pause());
  }

  /** Takes up what is remembered of a file. */
  private void turnTo(Optional<Path> next) {
    cameraMemory.leaveFile();
    file = next;
    framed = Optional.empty();
    store.turnTo(file);
    actions.update();
    sunBar.restore();
  }

  private void update(PreviewEvents.Change change) {
    Optional<Path> wanted = getSite().getService(PreviewInput.class).file();
    if (!wanted.equals(file)) {
      turnTo(wanted);
    }
    // A new model is always followed by its selection.
    if (change == PreviewEvents.Change.SELECTION
        || change == PreviewEvents.Change.DEPTH
        || change == PreviewEvents.Change.PAUSE) {
      sceneMaker.make(request());
      compare(live.model().flatMap(DerivedModel::compared));
    }
  }

  private void compare(Optional<DerivedModel> other) {
    if (other.isPresent() != compared.isPresent()) {
      compared.ifPresent(pane -> pane.viewport().canvas().dispose());
      compared =
          other.map(any -> new ComparedPane(panes, viewport, () -> display(true), getSite()));
      ((GridLayout) panes.getLayout()).numColumns = panes.getChildren().length;
      panes.layout();
    }
    other.ifPresent(model -> compared.orElseThrow().make(model));
  }

  private void show(SceneMaker.Prepared next) {
    if (viewport.canvas().isDisposed()) {
      return;
    }
    SceneMaker.Request previous = prepared.request();
    prepared = next;
    Optional<DerivationRequest> derivation = next.request().model().map(DerivedModel::request);
    boolean newGround =
        next.scene().bounds().isPresent()
            && derivation.filter(now -> framed.filter(now::hasSameGround).isEmpty()).isPresent();
    if (newGround || derivation.isEmpty()) {
      framed = derivation;
    }
    present(newGround);
    if (newGround) {
      ruler.clear();
      if (derivation.map(DerivationRequest::file).equals(file)) {
        cameraMemory.restoreOnce(next.scene().bounds().orElseThrow());
      }
    }
    if (!next.request().step().equals(previous.step())) {
      next.request().step().ifPresent(viewport::follow);
    }
    if (previous.pause().isPresent()
        && debugState.pause().filter(it -> it.kind() != Pause.Kind.FINISHED).isEmpty()) {
      viewport.stopFollowing();
    }
  }

  private void present(boolean newGround) {
    boolean wanted =
        appearance.has(Appearance.Overlay.HANDLES)
            && !ruler.isOn()
            && prepared.request().pause().isEmpty();
    grips.setWanted(wanted);
    legend.show(prepared.request().step());
    handles.show(prepared.request().model().filter(model -> wanted).flatMap(this::forHandles));
    SelectedShapes.Origin origin = prepared.request().selection().origin();
    boolean areMany = origin == SelectedShapes.Origin.SCENE || origin == SelectedShapes.Origin.GRIP;
    viewport.show(prepared.colouredBy(analysis), display(areMany), highlight(), newGround);
    compared.ifPresent(ComparedPane::present);
  }

  /** The one initial shape that is selected as a whole, or a lone rule file's model. */
  private Optional<DerivedModel> forHandles(DerivedModel model) {
    SelectedShapes selection = prepared.request().selection();
    if (selection.shapes().isEmpty()) {
      return Optional.of(model).filter(any -> !model.request().isScene());
    }
    return selection
        .single()
        .filter(any -> selection.origin() == SelectedShapes.Origin.SCENE)
        .flatMap(model::initialShapeOf)
        .map(model::only);
  }

  /** The scopes of whole initial shapes, or of all that a grip moves, would only be clutter. */
  private Display display(boolean withoutScopes) {
    Display display = appearance.display(isDark());
    return withoutScopes ? display.with(Display.Feature.SCOPES, false) : display;
  }

  /** Leaves and the caret's shapes are seen among the rest, which they would only make flicker. */
  private Highlight highlight() {
    SelectedShapes selection = prepared.request().selection();
    boolean amongRest =
        selection.origin() == SelectedShapes.Origin.CARET
            || selection.origin() == SelectedShapes.Origin.SCENE
            || (selection.origin() != SelectedShapes.Origin.HIERARCHY
                && selection.shapes().stream().allMatch(ShapeNode::isLeaf));
    return prepared.highlight().with(amongRest ? Highlight.Rest.SHOWN : appearance.rest());
  }

  /** A change of theme tells a view only by painting it in other colours. */
  private void followTheme() {
    if (viewport.view().display().has(Display.Feature.DARK) != isDark()) {
      present(false);
    }
  }

  private boolean isDark() {
    return viewport.canvas().getParent().getBackground().getRGB().getHSB()[2] < DARK_BRIGHTNESS;
  }
}
