package org.cga.preview.internal.graph;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.Places;
import org.cga.lang.ide.graph.Port;
import org.cga.lang.ide.graph.RuleGraph;
import org.cga.lang.ide.graph.Trail;
import org.cga.lang.ide.graph.layout.Hit;
import org.cga.lang.problem.Span;
import org.cga.lang.source.SourceText;
import org.cga.lang.ui.editor.RuleEditor;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.session.DebugState;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.Pause;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.session.TextShift;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Step;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPart;

/**
 * What is selected and lit in the graph. It follows the caret, the selected shapes and the
 * debugger, and passes a choice in the graph on to the text and the shapes.
 */
public final class GraphSelection {
  /** Of a longer way, a neighbourhood shows only the last nodes. */
  private static final int MOST_KEPT = 24;

  private final IViewSite site;
  private final GraphFeed feed;
  private final Consumer<Boolean> changed;
  private Optional<String> node = Optional.empty();
  private Optional<Port> port = Optional.empty();
  private Trail way = Trail.NONE;
  private Trail debugged = Trail.NONE;
  private Optional<Port> nextStep = Optional.empty();
  private List<ShapeNode> followed = List.of();
  private Optional<Pause> followedPause = Optional.empty();

  /** {@code changed} is told whether the selected node should be brought into sight. */
  GraphSelection(IViewSite site, GraphFeed feed, Control owner, Consumer<Boolean> changed) {
    this.site = site;
    this.feed = feed;
    this.changed = changed;
    ISelectionListener caret = this::caretMoved;
    site.getPage().addPostSelectionListener(caret);
    owner.addDisposeListener(event -> site.getPage().removePostSelectionListener(caret));
  }

  /** The id of the selected node. */
  public Optional<String> node() {
    return node;
  }

  Optional<Port> port() {
    return port;
  }

  /** The way that the selected shape took. */
  public Trail way() {
    return way;
  }

  /** The way to the rule in which the debugger rests. */
  public Trail debugged() {
    return debugged;
  }

  /** The line that the debugger runs next. */
  public Optional<Port> nextStep() {
    return nextStep;
  }

  /** What the keys act on. */
  Optional<Hit> hit() {
    return node.flatMap(id -> feed.sheet().flatMap(sheet -> sheet.diagram().boxOf(id)))
        .map(
            box ->
                port.filter(it -> it.line() < box.node().lines().size())
                    .map(it -> Hit.lineOf(box, it.line()))
                    .orElse(Hit.headingOf(box)));
  }

  /** The author's choice: a successor selects the shapes that it made, a node those it took. */
  void choose(GraphNode chosen, Optional<Port> line) {
    way = Trail.NONE;
    set(chosen.id(), line, List.of());
    // That would take a maximized graph out from under the mouse.
    if (!site.getPage().isPageZoomed()) {
      showSource(chosen, line, false);
    }
    feed.sheet()
        .filter(sheet -> sheet.counted().equals(site.getService(LiveModel.class).model()))
        .filter(any -> site.getService(DebugState.class).pause().isEmpty())
        .map(
            sheet ->
                line.filter(it -> chosen.lines().get(it.line()).outlet().isPresent())
                    .map(sheet.census()::madeAt)
                    .orElseGet(() -> sheet.census().takenBy(chosen.id())))
        .ifPresent(this::selectShapes);
  }

  /** Chooses a node that may be out of sight. */
  void goTo(GraphNode chosen) {
    choose(chosen, Optional.empty());
    changed.accept(true);
  }

  /** In the graph alone. */
  void point(String id) {
    set(id, Optional.empty(), List.of());
    changed.accept(true);
  }

  void clear() {
    forget();
    selectShapes(List.of());
  }

  void forget() {
    node = Optional.empty();
    port = Optional.empty();
    way = Trail.NONE;
    followed = List.of();
    changed.accept(false);
  }

  void showSource(GraphNode chosen, Optional<Port> line, boolean focus) {
    int offset =
        line.map(it -> chosen.lines().get(it.line()).span().start()).orElse(chosen.nameOffset());
    SourceText source = chosen.source();
    site.getService(SourceLink.class)
        .revealCurrent(source.locate(Span.at(shiftOf(source).toNew(offset))), focus);
  }

  private void selectShapes(List<ShapeNode> shapes) {
    // As with the caret, an edit lets them go, so that the author sees the model's true colours.
    site.getService(ShapeSelection.class)
        .select(new SelectedShapes(shapes, SelectedShapes.Origin.CARET));
  }

  /** Follows the selected shapes and the debugger, once the sheet is that of their model. */
  void update() {
    Optional<DerivedModel> model = site.getService(LiveModel.class).model();
    Optional<Sheet> sheet = feed.sheet().filter(it -> it.counted().equals(model));
    if (sheet.isPresent()) {
      followShapes(sheet.get().graph(), site.getService(ShapeSelection.class).current());
      followDebugger(sheet.get().graph(), site.getService(DebugState.class).pause());
    }
  }

  private void followShapes(RuleGraph graph, SelectedShapes selection) {
    boolean isOurs = selection.origin() == SelectedShapes.Origin.CARET;
    List<ShapeNode> shapes = isOurs ? List.of() : selection.shapes();
    boolean isNew = !shapes.equals(followed) && selection.origin() != SelectedShapes.Origin.KEPT;
    followed = shapes;
    way = shapes.isEmpty() ? Trail.NONE : new Places(graph).trailOf(shapes.get(0));
    boolean moves = isNew && way.end().isPresent();
    if (moves) {
      set(way.end().get(), Optional.empty(), way.nodes());
    }
    changed.accept(moves);
  }

  private void followDebugger(RuleGraph graph, Optional<Pause> pause) {
    boolean isNew = !pause.equals(followedPause);
    followedPause = pause;
    debugged = Trail.NONE;
    nextStep = Optional.empty();
    Optional<Step> frame = pause.flatMap(Pause::shownStep);
    if (frame.isPresent()) {
      Places places = new Places(graph);
      debugged = places.trailOf(pause.get().step().node());
      Optional<String> rule = places.trailOf(frame.get().node()).end();
      nextStep = rule.flatMap(id -> places.lineOf(id, outsideFunctions(frame.get()).span()));
      rule.filter(any -> isNew).ifPresent(id -> set(id, Optional.empty(), debugged.nodes()));
    }
    changed.accept(isNew && frame.isPresent());
  }

  private static Step outsideFunctions(Step step) {
    Step outer = step;
    while (outer.call().isPresent() && outer.caller().isPresent()) {
      outer = outer.caller().get();
    }
    return outer;
  }

  private void caretMoved(IWorkbenchPart part, ISelection selection) {
    if (!(part instanceof RuleEditor editor && selection instanceof ITextSelection caret)) {
      return;
    }
    Optional<URI> file = Locations.of(editor.getEditorInput()).map(Path::toUri);
    feed.sheet()
        .map(Sheet::graph)
        .flatMap(
            graph ->
                graph.sources().stream()
                    .filter(source -> file.equals(Optional.of(source.file().uri())))
                    .findFirst()
                    .flatMap(it -> graph.definedAt(it, shiftOf(it).toOld(caret.getOffset()))))
        .filter(found -> !node.equals(Optional.of(found.id())))
        .ifPresent(found -> point(found.id()));
  }

  private void set(String id, Optional<Port> line, List<String> kept) {
    node = Optional.of(id);
    port = line;
    feed.setFraming(
        feed.framing().around(id, kept.subList(Math.max(0, kept.size() - MOST_KEPT), kept.size())));
    changed.accept(false);
  }

  /** From the text of the graph to that of the editor. */
  private static TextShift shiftOf(SourceText source) {
    String present =
        Locations.of(source.file().uri())
            .flatMap(Locations::documentOf)
            .map(IDocument::get)
            .orElse(source.text());
    return TextShift.between(source.text(), present);
  }
}
