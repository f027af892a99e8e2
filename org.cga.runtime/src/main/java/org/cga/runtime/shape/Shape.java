package org.cga.runtime.shape;

import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.material.Material;

/**
 * The state that operations read and replace.
 *
 * <p>The mesh is held in the scope's box, from zero to one, so moving, turning and sizing the scope
 * never touch it. An operation that works on geometry takes {@link #localMesh}, in metres along the
 * scope's axes, and gives its result to {@link #fittedTo} or {@link #withLocalMesh}.
 *
 * @param pivot placed in the object system
 * @param material what the rules have set; it overrides the materials of the mesh's faces
 */
public record Shape(
    Frame pivot,
    Scope scope,
    Mesh unitMesh,
    Material material,
    InheritedState inherited,
    int splitIndex,
    int splitTotal) {

  /**
   * The shape for geometry in world coordinates. The object system starts at the first vertex, with
   * x along the first edge and y along the first face's normal.
   */
  public static Shape initial(Mesh world) {
    Frame object = objectFrameOf(world);
    // Moving before turning keeps the precision of map coordinates.
    Mesh local =
        world
            .transformed(Transform.translation(object.origin().negated()))
            .transformed(new Frame(Vec3.ZERO, object.rotation().inverse()).toTransform());
    FittedMesh fitted = FittedMesh.of(local);
    Scope scope = new Scope(fitted.corner(), Rotation.NONE, fitted.size());
    return new Shape(
        Frame.IDENTITY,
        scope,
        fitted.unitMesh(),
        Material.DEFAULT,
        InheritedState.initial(object),
        0,
        0);
  }

  private static Frame objectFrameOf(Mesh world) {
    if (world.faces().isEmpty()) {
      return new Frame(world.positions().stream().findFirst().orElse(Vec3.ZERO), Rotation.NONE);
    }
    Frame plane = FacePlane.of(world, world.faces().get(0)).frame();
    return new Frame(plane.origin(), Rotation.withY(plane.rotation().z(), plane.rotation().x()));
  }

  /** The geometry in the scope system, in metres. */
  public Mesh localMesh() {
    return unitMesh.scaled(scope.size());
  }

  /** The geometry in the object system. */
  public Mesh objectMesh() {
    return localMesh()
        .transformed(frameOf(CoordinateSpace.SCOPE, CoordinateSpace.OBJECT).toTransform());
  }

  /** Whether the geometry is an inserted asset or primitive that has not been changed since. */
  public boolean isInstanced() {
    return !unitMesh.isEmpty() && unitMesh.equals(inherited.inserted());
  }

  /** This shape with geometry given in its scope system; the scope becomes its bounding box. */
  public Shape fittedTo(Mesh localMesh) {
    FittedMesh fitted = FittedMesh.of(localMesh);
    return withGeometry(scope.moved(fitted.corner()).withSize(fitted.size()), fitted.unitMesh());
  }

  /**
   * This shape with geometry given in its scope system, and a scope that bounds it along other
   * axes, which are also given in the scope system.
   */
  public Shape fittedTo(Mesh localMesh, Rotation axes) {
    Mesh turned = localMesh.transformed(new Frame(Vec3.ZERO, axes.inverse()).toTransform());
    return withScope(scope.withRotation(axes.then(scope.rotation()))).fittedTo(turned);
  }

  /** This shape with geometry given in its scope system; the scope stays as it is. */
  public Shape withLocalMesh(Mesh localMesh) {
    return withGeometry(scope, FittedMesh.inBox(localMesh, Vec3.ZERO, scope.size()));
  }

  /**
   * One of this shape's coordinate systems as placed in another: it converts from one to the other.
   */
  public Frame frameOf(CoordinateSpace system, CoordinateSpace in) {
    if (system.compareTo(in) > 0) {
      return frameOf(in, system).inverse();
    }
    if (system == in) {
      return Frame.IDENTITY;
    }
    return switch (system) {
      case SCOPE -> scope.frame().within(frameOf(CoordinateSpace.PIVOT, in));
      case PIVOT -> pivot.within(frameOf(CoordinateSpace.OBJECT, in));
      case OBJECT, WORLD -> inherited.objectFrame();
    };
  }

  /** The world's up direction in the scope system. */
  public Vec3 localUp() {
    return frameOf(CoordinateSpace.SCOPE, CoordinateSpace.WORLD)
        .rotation()
        .applyInverse(Vec3.UNIT_Y);
  }

  /** Whether all is the same but, perhaps, the attributes. The mesh must be the very same. */
  public boolean isLike(Shape other) {
    return unitMesh.equals(other.unitMesh)
        && scope.equals(other.scope)
        && equals(other.withInherited(other.inherited.withAttributes(inherited.attributes())));
  }

  public Shape withGeometry(Scope newScope, Mesh newUnitMesh) {
    return new Shape(pivot, newScope, newUnitMesh, material, inherited, splitIndex, splitTotal);
  }

  /** The geometry follows the scope. */
  public Shape withScope(Scope newScope) {
    return withGeometry(newScope, unitMesh);
  }

  /** The geometry is stretched to the size, but a face that is all but plane stays plane. */
  public Shape withSize(Vec3 size) {
    Vec3 kept =
        new Vec3(
            depthKept(scope.sx(), size.x()),
            depthKept(scope.sy(), size.y()),
            depthKept(scope.sz(), size.z()));
    boolean flattens = kept.x() * kept.y() * kept.z() == 0;
    return withGeometry(scope.withSize(size), flattens ? unitMesh.scaled(kept) : unitMesh);
  }

  /** Zero where a new size would magnify mere unevenness, and else one. */
  private static double depthKept(double before, double after) {
    return before != 0 && FittedMesh.isNearlyZero(before) && !FittedMesh.isNearlyZero(after)
        ? 0
        : 1;
  }

  public Shape withUnitMesh(Mesh newUnitMesh) {
    return withGeometry(scope, newUnitMesh);
  }

  /** Scope and geometry follow the pivot. */
  public Shape withPivot(Frame newPivot) {
    return new Shape(newPivot, scope, unitMesh, material, inherited, splitIndex, splitTotal);
  }

  public Shape withMaterial(Material newMaterial) {
    return new Shape(pivot, scope, unitMesh, newMaterial, inherited, splitIndex, splitTotal);
  }

  public Shape withInherited(InheritedState newInherited) {
    return new Shape(pivot, scope, unitMesh, material, newInherited, splitIndex, splitTotal);
  }

  public Shape asSplitPart(int index, int total) {
    return splitPart(scope, unitMesh, index, total);
  }

  /** The part of a split of this shape that has this geometry. */
  public Shape splitPart(Scope partScope, Mesh partMesh, int index, int total) {
    return new Shape(pivot, partScope, partMesh, material, inherited, index, total);
  }
}
