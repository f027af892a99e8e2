package org.cga.runtime.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.closure.Local;
import org.cga.runtime.closure.Rule;
import org.cga.runtime.closure.Slots;
import org.cga.runtime.closure.Successor;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.internal.context.Lineage;
import org.cga.runtime.material.Material;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.shape.Scope;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.value.Value;

/** A shape in the tree: waiting for its rule, done with it, or a leaf. */
public sealed class Node implements ShapeNode {
  private final Successor successor;
  private final Shape shape;
  private final int seed;
  private final int depth;
  private final int childIndex;
  private final Lineage lineage;
  private Node parent;

  /** A shape with a rule. Most shapes are leaves, and do without these fields. */
  private static final class Inner extends Node {
    private final Slots locals;
    private List<ShapeNode> children = List.of();

    /** Null unless its rule has been applied, and a later derivation may repeat that. */
    private Application application;

    Inner(
        Node parent,
        int childIndex,
        Successor successor,
        Shape shape,
        Slots locals,
        int seed,
        Lineage lineage) {
      super(parent, childIndex, successor, shape, seed, lineage);
      this.locals = locals;
    }
  }

  /**
   * A leaf that is a part of a split, and differs from the whole only in its scope and its number.
   * It holds the whole, and so takes a third of the memory.
   */
  private static final class Slab extends Node {
    private final IntFunction<Shape> parts;
    private final int partIndex;

    Slab(
        Node parent,
        int childIndex,
        Successor successor,
        Shape whole,
        int seed,
        IntFunction<Shape> parts,
        int partIndex) {
      super(parent, childIndex, successor, whole, seed, null);
      this.parts = parts;
      this.partIndex = partIndex;
    }
  }

  static Node slab(
      Node parent,
      int childIndex,
      Successor leaf,
      Shape whole,
      int seed,
      IntFunction<Shape> parts,
      int partIndex) {
    return new Slab(parent, childIndex, leaf, whole, seed, parts, partIndex);
  }

  /** The parent is null for the root, and the lineage unless queries need it. */
  static Node of(
      Node parent,
      int childIndex,
      Successor successor,
      Shape shape,
      Slots locals,
      int seed,
      Lineage lineage) {
    return successor.rule().isPresent()
        ? new Inner(parent, childIndex, successor, shape, locals, seed, lineage)
        : new Node(parent, childIndex, successor, shape, seed, lineage);
  }

  private Node(
      Node parent, int childIndex, Successor successor, Shape shape, int seed, Lineage lineage) {
    this.lineage = lineage;
    this.parent = parent;
    this.childIndex = childIndex;
    this.successor = successor;
    this.shape = shape;
    this.seed = seed;
    this.depth = parent == null ? 0 : parent.depth + 1;
  }

  public Shape shape() {
    return this instanceof Slab slab ? slab.parts.apply(slab.partIndex) : shape;
  }

  Successor successor() {
    return successor;
  }

  /** That of an inner node. */
  Rule rule() {
    return successor.rule().orElseThrow();
  }

  int childIndex() {
    return childIndex;
  }

  Application application() {
    return this instanceof Inner inner ? inner.application : null;
  }

  void setApplication(Application done) {
    ((Inner) this).application = done;
  }

  Slots locals() {
    return this instanceof Inner inner ? inner.locals : Slots.NONE;
  }

  int seed() {
    return seed;
  }

  Lineage lineage() {
    return lineage;
  }

  int depth() {
    return depth;
  }

  /** A node in this one's place, with another state and without children. */
  Node withState(Shape otherShape, int otherSeed, Lineage otherLineage) {
    return of(parent, childIndex, successor, otherShape, locals(), otherSeed, otherLineage);
  }

  void adopt(List<Node> newChildren) {
    ((Inner) this).children = List.copyOf(newChildren);
  }

  /** Lets the ancestors be collected. */
  void detach() {
    parent = null;
  }

  /** The position of each shape among its siblings, from the root down to this one. */
  public List<Integer> treeKey() {
    return pathFromRoot().stream().map(node -> node.childIndex).toList();
  }

  List<String> ruleChain() {
    return pathFromRoot().stream().map(Node::symbol).toList();
  }

  private List<Node> pathFromRoot() {
    List<Node> path = new ArrayList<>();
    for (Node node = this; node != null; node = node.parent) {
      path.add(node);
    }
    Collections.reverse(path);
    return path;
  }

  @Override
  public String symbol() {
    return successor.symbol();
  }

  @Override
  public SourceSpan span() {
    return successor.span();
  }

  @Override
  public Optional<SourceSpan> ruleSpan() {
    return successor.rule().map(Rule::span);
  }

  @Override
  public Map<String, Value> parameters() {
    Map<String, Value> values = new LinkedHashMap<>();
    for (Local parameter : successor.rule().map(Rule::parameters).orElse(List.of())) {
      values.put(parameter.name(), locals().value(parameter.slot(), parameter.type()));
    }
    return Collections.unmodifiableMap(values);
  }

  @Override
  public boolean isLeaf() {
    return !(this instanceof Inner);
  }

  @Override
  public Optional<ShapeNode> parent() {
    return Optional.ofNullable(parent);
  }

  @Override
  public List<ShapeNode> children() {
    return this instanceof Inner inner ? inner.children : List.of();
  }

  @Override
  public Mesh mesh() {
    return shape.unitMesh();
  }

  @Override
  public Transform transform() {
    Scope scope = shape().scope();
    Rotation object = shape.inherited().objectFrame().rotation();
    return new Transform(
        scopeEdge(scope.rotation().x(), scope.sx()),
        scopeEdge(scope.rotation().y(), scope.sy()),
        scopeEdge(scope.rotation().z(), scope.sz()),
        object.apply(shape.pivot().toOuter(scope.translation())));
  }

  /** An edge of the scope in model coordinates, from its direction in the pivot system. */
  private Vec3 scopeEdge(Vec3 direction, double size) {
    Rotation object = shape.inherited().objectFrame().rotation();
    return object.apply(shape.pivot().rotation().apply(direction)).times(size);
  }

  @Override
  public Material material() {
    return shape.material();
  }

  /** A shape that outlasts an edit shares these parts, so that nothing need be computed. */
  @Override
  public boolean looksLike(ShapeNode other) {
    return other instanceof Node node
        && mesh().equals(node.mesh())
        && material().equals(node.material())
        && shape.pivot().equals(node.shape.pivot())
        && shape.inherited().objectFrame().equals(node.shape.inherited().objectFrame())
        && shape().scope().equals(node.shape().scope());
  }

  @Override
  public Frame pivot() {
    return shape.pivot().within(new Frame(Vec3.ZERO, shape.inherited().objectFrame().rotation()));
  }

  @Override
  public Frame scope() {
    return shape().scope().frame().within(pivot());
  }

  @Override
  public Vec3 scopeSize() {
    return shape().scope().size();
  }

  @Override
  public Map<String, Value> attributes() {
    return shape.inherited().attributes().toMap();
  }

  @Override
  public String toString() {
    return symbol();
  }
}
