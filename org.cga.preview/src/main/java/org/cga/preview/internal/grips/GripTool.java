package org.cga.preview.internal.grips;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.cga.lang.ide.grips.Grip;
import org.cga.lang.ide.grips.GripNumber;
import org.cga.lang.ide.grips.Grips;
import org.cga.lang.ide.grips.Track;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.widgets.ModelCanvas;
import org.cga.preview.internal.widgets.MouseTool;
import org.cga.preview.internal.widgets.StatusLine;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.geometry.Vec2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.services.IServiceLocator;

/**
 * Shows the grips of the selected shape over the preview's picture, and lets the mouse work them.
 */
public final class GripTool implements MouseTool {
  private static final int GRAB_RADIUS = 11;

  /** A press that moves no further than this is a click. */
  private static final int CLICK_SLACK = 3;

  private final Canvas canvas;
  private final ModelCanvas picture;
  private final Runnable relight;
  private final IServiceLocator services;
  private final LiveModel live;
  private final GrippedShape gripped;
  private final GripWork work;
  private final NumberMark mark = new NumberMark();
  private final NumberPicks picks = new NumberPicks();
  private Optional<ShapeGrips> grips = Optional.empty();
  private Optional<Knob> aimed = Optional.empty();
  private Optional<Press> press = Optional.empty();
  private Optional<GripDrag> drag = Optional.empty();
  private List<ShapeNode> lit = List.of();
  private Vec2 mouse = Vec2.ZERO;
  private boolean isWanted;
  private boolean showsMinor;

  /** It lasts until its drag is over, which may be after the button's release. */
  private static final class Press {
    private final Vec2 start;
    private final ToDoubleFunction<Vec2> travelTo;
    private OptionalDouble travel = OptionalDouble.empty();
    private boolean isReleased;

    Press(Knob knob, Vec2 start) {
      this.start = start;
      travelTo = knob.figure().grab().apply(start);
    }
  }

  /** The callback takes up a change of {@link #lit}. */
  public GripTool(ModelCanvas picture, Runnable relight, IServiceLocator services) {
    canvas = picture.canvas();
    this.picture = picture;
    this.relight = relight;
    this.services = services;
    live = services.getService(LiveModel.class);
    gripped = new GrippedShape(services);
    work = new GripWork(canvas);
    canvas.addListener(SWT.Paint, event -> paint(new GripPainter(event.gc, picture)));
    canvas.addListener(SWT.KeyUp, event -> showMinor(false));
    canvas.addListener(SWT.MouseExit, event -> aimAt(Optional.empty()));
    canvas.addListener(SWT.FocusOut, event -> showMinor(false));
    canvas.addListener(SWT.Dispose, event -> close());
    services.getService(PreviewEvents.class).attach(canvas, this::changed);
  }

  private void changed(PreviewEvents.Change change) {
    if (change == PreviewEvents.Change.STATE) {
      gripped.stateChanged();
    }
    update();
  }

  public void setWanted(boolean wanted) {
    isWanted = wanted;
    update();
  }

  /**
   * The leaves that the number under the mouse would move, to light up in place of the selection.
   */
  public Optional<SelectedShapes> lit() {
    return grips
        .filter(it -> !lit.isEmpty() && live.model().equals(Optional.of(it.subject().model())))
        .map(any -> new SelectedShapes(lit, SelectedShapes.Origin.GRIP));
  }

  /** The grips that have room in the picture that is shown. */
  public List<Knob> knobs() {
    List<Grip> shown =
        grips.stream()
            .flatMap(it -> it.all().stream())
            .filter(grip -> showsMinor || !grip.isMinor())
            .sorted(Comparator.comparing(Grip::isMinor))
            .toList();
    return picture.shownView().map(view -> Knob.layOut(shown, view)).orElse(List.of());
  }

  /** What stands beside the mouse. */
  public Optional<GripNote> note() {
    return drag.flatMap(it -> it.drop().map(drop -> GripNote.during(it.number().source(), drop)))
        .or(() -> aimed.map(knob -> GripNote.before(knob.grip(), choices(), chosen())));
  }

  /** Whether nothing is being worked out. */
  public boolean isIdle() {
    return work.isIdle();
  }

  @Override
  public boolean grab(Event event) {
    Vec2 place = new Vec2(event.x, event.y);
    if (press.isPresent()
        || aimed.filter(knob -> knob.distanceTo(place) <= GRAB_RADIUS).isEmpty()) {
      return false;
    }
    press = aimed.map(knob -> new Press(knob, place));
    return true;
  }

  @Override
  public void moveTo(Event event) {
    mouse = new Vec2(event.x, event.y);
    Press held = press.orElse(null);
    if (held == null) {
      showMinor((event.stateMask & SWT.MOD1) != 0);
      aimAt(
          knobs().stream()
              .filter(
                  knob ->
                      (event.stateMask & SWT.BUTTON_MASK) == 0
                          && knob.distanceTo(mouse) <= GRAB_RADIUS)
              .min(Comparator.comparingDouble(knob -> knob.distanceTo(mouse))));
    } else if ((event.stateMask & SWT.BUTTON1) == 0) {
      // A dialog may have swallowed the release.
      release(event);
    } else if (!held.isReleased
        && (held.travel.isPresent() || mouse.distanceTo(held.start) > CLICK_SLACK)) {
      held.travel = OptionalDouble.of(held.travelTo.applyAsDouble(mouse));
      drag.ifPresent(it -> it.moveTo(held.travel.getAsDouble()));
      update();
    }
  }

  @Override
  public void release(Event event) {
    if (press.isPresent() && press.get().travel.isEmpty()) {
      press = Optional.empty();
      pickNext();
    }
    press.ifPresent(held -> held.isReleased = true);
    drag.ifPresent(GripDrag::release);
    update();
  }

  @Override
  public boolean key(Event event) {
    showMinor(event.keyCode == SWT.MOD1);
    if (press.isPresent()) {
      if (event.keyCode == SWT.ESC) {
        drag.ifPresent(GripDrag::cancel);
        letGo();
        update();
      }
      return true;
    }
    boolean picksNext = event.keyCode == SWT.TAB && aimed.isPresent();
    if (picksNext) {
      pickNext();
    }
    return picksNext;
  }

  private void pickNext() {
    choices().ifPresent(it -> picks.next(aimed.orElseThrow().grip(), it.numbers()));
    chosen()
        .ifPresent(it -> services.getService(SourceLink.class).reveal(it.source().place(), false));
    update();
  }

  private void showMinor(boolean show) {
    if (show != showsMinor && press.isEmpty()) {
      showsMinor = show;
      canvas.redraw();
    }
  }

  private void aimAt(Optional<Knob> knob) {
    if (press.isEmpty() && (knob.isPresent() || aimed.isPresent())) {
      aimed = knob;
      canvas.setCursor(
          knob.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
      update();
    }
  }

  private Optional<Grips.Choices> choices() {
    return aimed.flatMap(knob -> grips.flatMap(it -> it.choicesFor(knob.grip())));
  }

  private Optional<GripNumber> chosen() {
    return choices().flatMap(it -> picks.of(aimed.orElseThrow().grip(), it.numbers()));
  }

  /** Brings all in line with the mouse, the model and what has been worked out meanwhile. */
  private void update() {
    if (drag.isEmpty()
        && press.filter(it -> it.travel.isPresent()).isPresent()
        && choices().isPresent()) {
      beginDrag(press.get());
    }
    if (drag.filter(GripDrag::isOver).isPresent()) {
      letGo();
    }
    if (drag.isEmpty()) {
      followSelection();
      mark.clear();
      chosen()
          .map(it -> it.source().place())
          .ifPresent(it -> mark.show(it, it.offset(), it.length()));
    }
    List<ShapeNode> before = lit;
    lit = grips.map(it -> it.movedBy(chosen().filter(any -> drag.isEmpty()))).orElse(List.of());
    if (!lit.equals(before)) {
      relight.run();
    }
    canvas.redraw();
  }

  private void beginDrag(Press held) {
    Knob knob = aimed.orElseThrow();
    Optional<GripNumber> number = chosen();
    if (number.isEmpty()) {
      StatusLine.showError(String.join(" ", choices().orElseThrow().obstacles()));
    }
    // Opening an editor may lead back here.
    press = Optional.empty();
    drag = number.flatMap(it -> GripDrag.begin(knob, it, services, work, mark, this::update));
    if (drag.isPresent()) {
      press = Optional.of(held);
      picks.pick(knob.grip(), number.orElseThrow());
      picture.holdCamera(true);
      gripped.beginDrag();
      drag.get().moveTo(held.travel.orElseThrow());
      drag.filter(any -> held.isReleased).ifPresent(GripDrag::release);
    }
  }

  private void letGo() {
    if (drag.isPresent()) {
      picture.holdCamera(false);
      gripped.endDrag();
    }
    press = Optional.empty();
    drag = Optional.empty();
    aimed = Optional.empty();
    canvas.setCursor(null);
  }

  private void followSelection() {
    Optional<GrippedShape.InModel> wanted = gripped.current().filter(any -> isWanted);
    if (!wanted.equals(grips.map(ShapeGrips::subject))) {
      grips.ifPresent(ShapeGrips::close);
      letGo();
      ContentLoader loader = services.getService(ContentLoader.class);
      grips = wanted.map(it -> new ShapeGrips(it.model(), it.shape(), loader, work, this::update));
    }
  }

  private void close() {
    drag.ifPresent(GripDrag::cancel);
    grips.ifPresent(ShapeGrips::close);
    mark.clear();
  }

  private void paint(GripPainter painter) {
    if (drag.isEmpty()) {
      painter.knobs(knobs());
    }
    Optional<Track> dropped = drag.flatMap(GripDrag::drop).map(GripNumber.Drop::track);
    aimed.ifPresent(knob -> painter.aimed(knob, dropped.orElse(knob.grip().track())));
    note().ifPresent(it -> painter.note(it, mouse));
  }
}
