package org.cga.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.render.scene.Scene;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;

/** A shape of known geometry, which fills a scope along the world's axes. */
final class TestShape implements ShapeNode {
  /** The unit square in the xy plane, facing plus z, with texture coordinates. */
  static final Mesh SQUARE = square();

  static final Mesh CUBE = cube();

  private final Mesh mesh;
  private final Vec3 corner;
  private final Vec3 size;
  private final List<ShapeNode> children = new ArrayList<>();
  private String symbol = "Shape";
  private Material material = Material.DEFAULT;
  private TestShape parent;

  TestShape(Mesh mesh, Vec3 corner, Vec3 size) {
    this.mesh = mesh;
    this.corner = corner;
    this.size = size;
  }

  /** A square of 10 m that stands on the ground and faces the front. */
  static TestShape wall(double x, double z) {
    return new TestShape(SQUARE, new Vec3(x, 0, z), new Vec3(10, 10, 0));
  }

  /** A model on level ground, in which all shapes without children are leaves. */
  static Model model(Vec3 origin, TestShape root) {
    Mesh lot =
        InitialShape.rectangle(10, 10)
            .build()
            .geometry()
            .transformed(Transform.translation(origin));
    return new Model(
        InitialShape.builder("lot", lot).build(),
        origin,
        root.leaves(),
        Optional.of(root),
        Map.of(),
        Map.of(),
        List.of(),
        List.of(),
        Optional.empty(),
        Optional.empty());
  }

  static Scene scene(TestShape... shapes) {
    TestShape root = new TestShape(Mesh.EMPTY, Vec3.ZERO, Vec3.ZERO).over(shapes);
    return Scene.builder(ContentLoader.standard()).add(model(Vec3.ZERO, root)).build();
  }

  private static Mesh square() {
    Mesh plain = Mesh.polygon(List.of(Vec3.ZERO, Vec3.UNIT_X, new Vec3(1, 1, 0), Vec3.UNIT_Y));
    return plain.mapCorners(
        it -> it.withUvs(Uvs.of(new Vec2(plain.position(it).x(), plain.position(it).y()))));
  }

  private static Mesh cube() {
    List<Mesh> sides = new ArrayList<>();
    List<Vec3> axes = List.of(Vec3.UNIT_X, Vec3.UNIT_Y, Vec3.UNIT_Z);
    for (int index = 0; index < 3; index++) {
      Vec3 first = axes.get((index + 1) % 3);
      Vec3 second = axes.get((index + 2) % 3);
      Vec3 out = axes.get(index);
      sides.add(SQUARE.transformed(new Transform(first, second, out, out)));
      sides.add(SQUARE.transformed(new Transform(second, first, out, Vec3.ZERO)));
    }
    return Mesh.concat(sides);
  }

  TestShape over(TestShape... newChildren) {
    for (TestShape child : newChildren) {
      child.parent = this;
      children.add(child);
    }
    return this;
  }

  TestShape named(String newSymbol) {
    symbol = newSymbol;
    return this;
  }

  TestShape in(Material newMaterial) {
    material = newMaterial;
    return this;
  }

  TestShape colored(double red, double green, double blue) {
    return in(material.withColor(red, green, blue));
  }

  private List<ShapeNode> leaves() {
    return isLeaf()
        ? List.of(this)
        : children.stream().flatMap(child -> ((TestShape) child).leaves().stream()).toList();
  }

  @Override
  public String symbol() {
    return symbol;
  }

  @Override
  public SourceSpan span() {
    throw new UnsupportedOperationException("drawing needs no source");
  }

  @Override
  public Optional<SourceSpan> ruleSpan() {
    return Optional.empty();
  }

  @Override
  public Map<String, Value> parameters() {
    return Map.of();
  }

  @Override
  public boolean isLeaf() {
    return children.isEmpty();
  }

  @Override
  public Optional<ShapeNode> parent() {
    return Optional.ofNullable(parent);
  }

  @Override
  public List<ShapeNode> children() {
    return children;
  }

  @Override
  public Mesh mesh() {
    return mesh;
  }

  @Override
  public Transform transform() {
    return Transform.scaling(size).then(scope().toTransform());
  }

  @Override
  public Material material() {
    return material;
  }

  @Override
  public Frame pivot() {
    return Frame.IDENTITY;
  }

  @Override
  public Frame scope() {
    return new Frame(corner, Rotation.NONE);
  }

  @Override
  public Vec3 scopeSize() {
    return size;
  }

  @Override
  public Map<String, Value> attributes() {
    return Map.of();
  }
}
