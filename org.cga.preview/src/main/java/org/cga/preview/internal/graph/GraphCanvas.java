package org.cga.preview.internal.graph;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.layout.Box;
import org.cga.lang.ide.graph.layout.Diagram;
import org.cga.lang.ide.graph.layout.Hit;
import org.cga.runtime.geometry.Vec2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.ui.IViewSite;

/** Shows a sheet through a lens. The selected node keeps its place when the layout changes. */
public final class GraphCanvas {
  private final Canvas control;
  private final GraphSelection selection;
  private final Portraits portraits;
  private final Fonts fonts;
  private Optional<Sheet> sheet = Optional.empty();
  private Lens lens = Lens.PLAIN;
  private Point size = new Point(0, 0);
  private Optional<Hit> hover = Optional.empty();
  private List<Vec2> looseEdge = List.of();
  private Optional<String> toReveal = Optional.empty();

  /** Until the author has worked in it, the lens follows the diagram and the canvas. */
  private boolean isUntouched = true;

  GraphCanvas(IViewSite site, Canvas control, GraphSelection selection) {
    this.control = control;
    this.selection = selection;
    portraits = new Portraits(site, control);
    fonts = Fonts.of(control);
    control.addListener(SWT.Paint, event -> paint(event.gc));
    control.addListener(SWT.Resize, event -> resized());
  }

  public Canvas control() {
    return control;
  }

  public Lens lens() {
    return lens;
  }

  public boolean hasPictureOf(String node) {
    return portraits.of(node).isPresent();
  }

  Fonts fonts() {
    return fonts;
  }

  void setLens(Lens chosen) {
    lens = chosen;
    isUntouched = false;
    control.redraw();
  }

  void fit() {
    sheet
        .map(Sheet::diagram)
        .filter(diagram -> !diagram.boxes().isEmpty())
        .ifPresent(diagram -> setLens(Lens.fitting(diagram, control.getSize())));
  }

  /** Now, or as soon as it is in the diagram. */
  void reveal(String node) {
    Optional<Box> box = sheet.flatMap(it -> it.diagram().boxOf(node));
    toReveal = Optional.of(node).filter(any -> box.isEmpty());
    box.map(it -> lens.revealing(sheet.get().diagram(), it, control.getSize()))
        .filter(moved -> !moved.equals(lens))
        .ifPresent(this::setLens);
  }

  void show(Optional<Sheet> next) {
    Optional<Sheet> before = sheet.filter(old -> next.filter(old::isOfSameFile).isPresent());
    sheet = next;
    hover = Optional.empty();
    if (before.isEmpty()) {
      portraits.forget();
      isUntouched = true;
    } else if (!before.get().diagram().equals(next.get().diagram())) {
      holdStill(before.get().diagram(), next.get());
    }
    open();
    toReveal.ifPresent(this::reveal);
    control.redraw();
  }

  private void holdStill(Diagram before, Sheet next) {
    Stream<Box> inSight = before.boxes().stream().filter(box -> lens.shows(box, control.getSize()));
    Optional<Box> anchor =
        Stream.concat(selection.node().flatMap(before::boxOf).stream(), inSight)
            .filter(old -> next.diagram().boxOf(old.node().id()).isPresent())
            .findFirst();
    if (anchor.isPresent()) {
      Box moved = next.diagram().boxOf(anchor.get().node().id()).orElseThrow();
      lens = lens.moved(moved.x() - anchor.get().x(), moved.y() - anchor.get().y());
    } else {
      toReveal = next.framing().centreOf(next.graph()).map(GraphNode::id);
    }
  }

  /** What was in the middle stays there. */
  private void resized() {
    Point now = control.getSize();
    lens = lens.moved((size.x - now.x) / lens.zoom() / 2, (size.y - now.y) / lens.zoom() / 2);
    size = now;
    open();
    selection.node().ifPresent(this::reveal);
  }

  private void open() {
    if (isUntouched && sheet.isPresent() && control.getSize().x > 0) {
      Diagram diagram = sheet.get().diagram();
      sheet
          .flatMap(it -> it.framing().centreOf(it.graph()))
          .flatMap(centre -> diagram.boxOf(centre.id()))
          .ifPresent(first -> lens = Lens.opening(diagram, first, control.getSize()));
    }
  }

  /** From afar, only whole nodes can be hit. */
  Optional<Hit> at(int x, int y) {
    return sheet
        .flatMap(it -> it.diagram().at(lens.toDiagram(x, y)))
        .map(hit -> lens.zoom() < Lens.LEGIBLE ? Hit.headingOf(hit.box()) : hit);
  }

  void setHover(Optional<Hit> hit) {
    if (!hit.equals(hover)) {
      hover = hit;
      control.redraw();
    }
  }

  /** Its two ends, or none. */
  void setLooseEdge(List<Vec2> ends) {
    looseEdge = ends;
    control.redraw();
  }

  private void paint(GC gc) {
    Palette palette = Palette.ofTheme();
    gc.setBackground(palette.ground());
    gc.fillRectangle(control.getClientArea());
    sheet.ifPresent(shown -> paint(gc, palette, shown));
  }

  private void paint(GC gc, Palette palette, Sheet shown) {
    List<Box> inSight =
        shown.diagram().boxes().stream().filter(box -> lens.shows(box, control.getSize())).toList();
    portraits.look(shown, inSight.stream().map(box -> box.node().id()).toList());
    gc.setAntialias(SWT.ON);
    gc.setInterpolation(SWT.HIGH);
    Point origin = lens.toCanvas(new Vec2(0, 0));
    float zoom = (float) lens.zoom();
    Transform transform = new Transform(gc.getDevice(), zoom, 0, 0, zoom, origin.x, origin.y);
    gc.setTransform(transform);
    WirePainter wires = new WirePainter(gc, palette, fonts, shown, selection, zoom);
    wires.wires();
    boolean isNear = zoom >= Lens.LEGIBLE;
    for (Box box : inSight) {
      BoxPainter painter = new BoxPainter(gc, palette, fonts, shown, selection, box);
      if (isNear) {
        painter.near(portraits.of(box.node().id()), hover);
        wires.ends(box);
      } else {
        painter.far(portraits.of(box.node().id()), zoom);
      }
    }
    hover.map(Hit::box).filter(box -> isNear && box.takesSuccessors()).ifPresent(wires::freeOutlet);
    if (!looseEdge.isEmpty()) {
      wires.loose(looseEdge.get(0), looseEdge.get(1));
    }
    gc.setTransform(null);
    transform.dispose();
    if (!isNear) {
      inSight.forEach(box -> new BoxPainter(gc, palette, fonts, shown, selection, box).name(lens));
    }
  }
}
