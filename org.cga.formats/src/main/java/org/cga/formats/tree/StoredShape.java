package org.cga.formats.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;

/** A shape as a file of shape trees gave it. It is equal only to itself. */
final class StoredShape implements ShapeNode {
  private final Origin origin;
  private final Body body;
  private final Optional<ShapeNode> parent;
  private final List<ShapeNode> children = new ArrayList<>(0);

  /** How the rules came to a shape. */
  record Origin(
      String symbol,
      SourceSpan span,
      Optional<SourceSpan> rule,
      Map<String, Value> parameters,
      Map<String, Value> attributes,
      boolean isLeaf) {}

  /** What it looks like, and where it is. */
  record Body(
      Mesh mesh, Material material, Transform transform, Frame pivot, Frame scope, Vec3 size) {}

  /** It becomes the last child of its parent. */
  StoredShape(Origin origin, Body body, Optional<StoredShape> parent) {
    this.origin = origin;
    this.body = body;
    this.parent = parent.map(ShapeNode.class::cast);
    parent.ifPresent(it -> it.children.add(this));
  }

  @Override
  public String symbol() {
    return origin.symbol;
  }

  @Override
  public SourceSpan span() {
    return origin.span;
  }

  @Override
  public Optional<SourceSpan> ruleSpan() {
    return origin.rule;
  }

  @Override
  public Map<String, Value> parameters() {
    return origin.parameters;
  }

  @Override
  public Map<String, Value> attributes() {
    return origin.attributes;
  }

  @Override
  public boolean isLeaf() {
    return origin.isLeaf;
  }

  @Override
  public Optional<ShapeNode> parent() {
    return parent;
  }

  @Override
  public List<ShapeNode> children() {
    return Collections.unmodifiableList(children);
  }

  @Override
  public Mesh mesh() {
    return body.mesh;
  }

  @Override
  public Material material() {
    return body.material;
  }

  @Override
  public Transform transform() {
    return body.transform;
  }

  @Override
  public Frame pivot() {
    return body.pivot;
  }

  @Override
  public Frame scope() {
    return body.scope;
  }

  @Override
  public Vec3 scopeSize() {
    return body.size;
  }

  @Override
  public String toString() {
    return symbol();
  }
}
