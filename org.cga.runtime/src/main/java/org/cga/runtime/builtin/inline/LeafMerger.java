package org.cga.runtime.builtin.inline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cga.runtime.builtin.scope.Refit;
import org.cga.runtime.closure.AttributeValues;
import org.cga.runtime.closure.Body;
import org.cga.runtime.derive.Call;
import org.cga.runtime.derive.Node;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.shape.CoordinateSpace;
import org.cga.runtime.shape.Displacement;
import org.cga.runtime.shape.History;
import org.cga.runtime.shape.InheritedState;
import org.cga.runtime.shape.Projections;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.shape.TrimPlanes;

/** Makes one shape of the leaves that operations made of another. */
public final class LeafMerger {
  private LeafMerger() {}

  /** Derives a body at once. Leaves without geometry are left out. */
  public static List<Shape> leaves(Call call, Shape start, Body body) {
    List<Shape> leaves =
        call.deriveNow(start, body).stream()
            .map(Node::shape)
            .filter(leaf -> !leaf.unitMesh().isEmpty())
            .toList();
    return leaves.size() == 1 ? List.of(outOfImports(start, leaves.get(0))) : leaves;
  }

  /** An only leaf is taken as it is, but for the values that dynamic imports gave it. */
  private static Shape outOfImports(Shape start, Shape leaf) {
    InheritedState inherited = leaf.inherited();
    AttributeValues kept =
        start.inherited().attributes().withAgreed(List.of(inherited.attributes()));
    return leaf.withInherited(inherited.withAttributes(kept));
  }

  /**
   * The start with the combined geometry of the leaves, and with the attributes, trim switches and
   * projections that they share. The meshes are given in the start's scope system. If the leaves'
   * materials differ, each is written to its faces.
   */
  public static Shape merged(Shape start, List<Shape> leaves, Function<List<Mesh>, Mesh> combine) {
    boolean shareMaterial = leaves.stream().map(Shape::material).distinct().count() <= 1;
    List<Mesh> meshes = new ArrayList<>();
    for (Shape leaf : leaves) {
      Mesh mesh = inScopeOf(start, leaf.objectMesh());
      meshes.add(shareMaterial ? mesh : painted(mesh, leaf.material()));
    }
    Shape merged = Refit.scope(start, combine.apply(meshes), Rotation.NONE);
    if (leaves.isEmpty()) {
      return merged;
    }

    return merged
        .withMaterial(shareMaterial ? leaves.get(0).material() : Material.DEFAULT)
        .withInherited(sharedHeritage(start.inherited(), leaves));
  }

  private static InheritedState sharedHeritage(InheritedState start, List<Shape> leaves) {
    List<AttributeValues> values =
        leaves.stream().map(leaf -> leaf.inherited().attributes()).distinct().toList();
    TrimPlanes before = start.trimPlanes();
    TrimPlanes trimPlanes =
        new TrimPlanes(
            before.planes(),
            sharedSwitch(before, leaves, TrimPlanes::horizontal),
            sharedSwitch(before, leaves, TrimPlanes::vertical));
    List<Projections> projections =
        leaves.stream().map(leaf -> leaf.inherited().projections()).distinct().toList();
    return start
        .withAttributes(start.attributes().withAgreed(values))
        .withTrimPlanes(trimPlanes)
        .withProjections(projections.size() == 1 ? projections.get(0) : start.projections());
  }

  /** A trim switch changes if it has in all leaves. */
  private static boolean sharedSwitch(
      TrimPlanes before, List<Shape> leaves, Predicate<TrimPlanes> isOn) {
    Stream<TrimPlanes> after = leaves.stream().map(leaf -> leaf.inherited().trimPlanes());
    return isOn.test(before) ? after.anyMatch(isOn) : after.allMatch(isOn);
  }

  static Mesh inScopeOf(Shape shape, Mesh inObject) {
    return inObject.transformed(
        shape.frameOf(CoordinateSpace.OBJECT, CoordinateSpace.SCOPE).toTransform());
  }

  private static Mesh painted(Mesh mesh, Material material) {
    Map<Material, Material> mixed = new HashMap<>();
    return mesh.mapFaces(
        face ->
            face.withSurface(
                face.surface()
                    .withMaterial(
                        mixed.computeIfAbsent(
                            face.surface().material(), own -> own.overriddenBy(material)))));
  }

  /** The shape, noting for an enclosing recomposition where each vertex came from. */
  static Shape withOrigins(Shape shape, List<Vec3> origins) {
    History history =
        shape.inherited().history().then(Displacement.deforming(origins, shape.objectMesh()));
    return shape.withInherited(shape.inherited().withHistory(history));
  }
}
