package org.cga.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;

/**
 * A shape in the tree of a {@link Model}. Its frames are in model coordinates: the world's axes,
 * moved to {@link Model#origin}. Programs do not implement this.
 */
public interface ShapeNode {
  /** The name of the rule or terminal; an anonymous leaf has that of the rule that left it. */
  String symbol();

  /** The source that made this shape: its symbol in a rule, or the operations that left it. */
  SourceSpan span();

  /** The declaration of the rule that was applied to this shape; empty for a leaf. */
  Optional<SourceSpan> ruleSpan();

  /** The values of the rule's parameters by name, in order. */
  Map<String, Value> parameters();

  /** Whether this shape is part of the model. One that ended in NIL has no children, yet is not. */
  boolean isLeaf();

  /** Empty for the root, and for every leaf where the tree was not kept. */
  Optional<ShapeNode> parent();

  List<ShapeNode> children();

  /** The geometry, in coordinates of its own. Instances of one asset hold the same mesh. */
  Mesh mesh();

  /** From the coordinates of {@link #mesh} to model coordinates. It may flatten or mirror. */
  Transform transform();

  /** What the rules set of the material. */
  Material material();

  /** The material with which a face of {@link #mesh} is shown. */
  default Material materialOf(Face face) {
    return face.surface().material().overriddenBy(material());
  }

  /**
   * True only if another shape has the very same mesh, at the same place and in equal materials.
   */
  default boolean looksLike(ShapeNode other) {
    return mesh().equals(other.mesh())
        && material().equals(other.material())
        && transform().equals(other.transform());
  }

  Frame pivot();

  /** The corner and axes of the scope. */
  Frame scope();

  Vec3 scopeSize();

  /** The values that the attributes have on this shape. */
  Map<String, Value> attributes();
}
