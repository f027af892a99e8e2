package org.cga.render.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;

/** Finds shapes by ray and by tree. It is filled on one thread, and then read from any. */
public final class ShapeIndex {
  private final List<PlacedShape> shapes = new ArrayList<>();
  private final List<Bounds> boxes = new ArrayList<>();
  private final IdentityHashMap<ShapeNode, PlacedShape> roots = new IdentityHashMap<>();
  private IdentityHashMap<ShapeNode, PlacedShape> byNode;

  public void add(PlacedShape shape, Bounds box) {
    shapes.add(shape);
    boxes.add(box);
  }

  /** Adds the shapes of another index, but not its trees. */
  void addAll(ShapeIndex other) {
    shapes.addAll(other.shapes);
    boxes.addAll(other.boxes);
  }

  /** Makes the inner shapes of a model known. */
  public void addTree(Model model, Vec3 origin) {
    model.tree().ifPresent(root -> roots.put(root, new PlacedShape(root, model, origin)));
  }

  public List<PlacedShape> shapes() {
    return Collections.unmodifiableList(shapes);
  }

  public Optional<Pick> pick(Ray ray) {
    PlacedShape nearest = null;
    double distance = Double.POSITIVE_INFINITY;
    for (int index = 0; index < shapes.size(); index++) {
      if (ray.entersBefore(boxes.get(index), distance)) {
        PlacedShape shape = shapes.get(index);
        double hit = ray.distanceTo(shape.node().mesh().transformed(shape.toWorld()));
        if (hit < distance) {
          distance = hit;
          nearest = shape;
        }
      }
    }
    return nearest == null
        ? Optional.empty()
        : Optional.of(new Pick(nearest.node(), nearest.model(), ray.at(distance)));
  }

  /** Where a node is shown; empty if it belongs to none of the models. */
  Optional<PlacedShape> place(ShapeNode node) {
    ShapeNode root = node;
    while (root.parent().isPresent()) {
      root = root.parent().get();
    }
    PlacedShape relative = roots.containsKey(root) ? roots.get(root) : byNode().get(node);
    return Optional.ofNullable(relative).map(it -> new PlacedShape(node, it.model(), it.origin()));
  }

  /** The indexed shapes among a shape and its descendants, but for those visited before. */
  List<PlacedShape> shapesFrom(PlacedShape top, Set<ShapeNode> visited) {
    IdentityHashMap<ShapeNode, PlacedShape> indexed = byNode();
    List<PlacedShape> found = new ArrayList<>();
    Deque<ShapeNode> waiting = new ArrayDeque<>(List.of(top.node()));
    while (!waiting.isEmpty()) {
      ShapeNode node = waiting.poll();
      if (!visited.add(node)) {
        continue;
      }
      if (indexed.containsKey(node)) {
        found.add(indexed.get(node));
      } else {
        waiting.addAll(node.children());
      }
    }
    return found;
  }

  private synchronized IdentityHashMap<ShapeNode, PlacedShape> byNode() {
    if (byNode == null) {
      byNode = new IdentityHashMap<>(shapes.size());
      shapes.forEach(shape -> byNode.put(shape.node(), shape));
    }
    return byNode;
  }
}
