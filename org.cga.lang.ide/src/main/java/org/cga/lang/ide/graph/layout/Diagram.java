package org.cga.lang.ide.graph.layout;

import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.cga.lang.ide.graph.Framing;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.Line;
import org.cga.lang.ide.graph.RuleGraph;
import org.cga.lang.ide.sources.Sources;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/** Some or all nodes of a graph at their places, with the edges between them. */
public record Diagram(List<Box> boxes, List<Wire> wires, double width, double height) {
  public static final Diagram EMPTY = new Diagram(List.of(), List.of(), 0, 0);

  private static final double OUTLET_REACH = 8;
  private static final double WIRE_REACH = 4;

  public static Diagram of(RuleGraph graph, Collection<GraphNode> shown) {
    return new LayeredLayout(graph, shown).run();
  }

  /** Lays out a graph of its own, so that the author's first one need not wait for the kernel. */
  public static void rehearse() {
    String path = "/project/rules.cga";
    String text = "A --> split(x) { 1 : B | 2 : B | ~1 : C }*\nB --> case p(0.5) : A else : C";
    Resource file =
        Workspace.inMemory(Map.of(path, text.getBytes(StandardCharsets.UTF_8)))
            .find(path)
            .orElseThrow();
    RuleGraph graph = new Sources().read(file, unit -> RuleGraph.of(unit, Set.of()));
    of(graph, Framing.DEFAULT.nodesOf(graph));
  }

  public Optional<Box> boxOf(String id) {
    return boxes.stream().filter(box -> box.node().id().equals(id)).findFirst();
  }

  public Optional<Hit> at(Vec2 point) {
    return boxes.stream()
        .flatMap(box -> outletAt(box, point).or(() -> within(box, point)).stream())
        .findFirst()
        .or(
            () ->
                wires.stream()
                    .filter(wire -> wire.distanceTo(point) <= WIRE_REACH)
                    .map(wire -> wire.edge().source())
                    .findFirst()
                    .map(port -> outlet(boxOf(port.node()).orElseThrow(), port.line())));
  }

  private static Optional<Hit> outletAt(Box box, Vec2 point) {
    if (Math.abs(point.x() - box.freeOutlet().x()) > OUTLET_REACH) {
      return Optional.empty();
    }
    if (box.takesSuccessors() && Math.abs(point.y() - box.freeOutlet().y()) <= OUTLET_REACH) {
      return Optional.of(new Hit(box, OptionalInt.empty(), Optional.empty(), true));
    }
    return lineAt(box, point)
        .filter(line -> box.node().lines().get(line).outlet().isPresent())
        .map(line -> outlet(box, line));
  }

  private static Hit outlet(Box box, int line) {
    return new Hit(box, OptionalInt.of(line), Optional.empty(), true);
  }

  private static Optional<Hit> within(Box box, Vec2 point) {
    if (!box.meets(point.x(), point.y(), point.x(), point.y())) {
      return Optional.empty();
    }
    Optional<Integer> index = lineAt(box, point);
    if (index.isPresent()) {
      Line line = box.node().lines().get(index.get());
      Optional<Line.Field> field = line.fieldAt(columnAt(point.x() - box.linesX()));
      return Optional.of(new Hit(box, OptionalInt.of(index.get()), field, false));
    }
    Optional<Line.Field> name =
        box.node()
            .heading()
            .fieldAt(columnAt(point.x() - box.headingX()))
            .filter(any -> point.y() >= box.headingY() && point.y() < box.headingY() + Box.LINE);
    return Optional.of(new Hit(box, OptionalInt.empty(), name, false));
  }

  private static Optional<Integer> lineAt(Box box, Vec2 point) {
    return Optional.of((int) Math.floor((point.y() - box.lineY(0)) / Box.LINE))
        .filter(line -> line >= 0 && line < box.node().lines().size());
  }

  private static int columnAt(double offset) {
    return (int) Math.floor(offset / Box.COLUMN);
  }
}
