package org.cga.formats.internal.fbx;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.Omissions;
import org.cga.formats.internal.transform.Matrices;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Resource;

/** Walks an FBX scene. Each model with a mesh becomes a group. */
final class SceneReader {
  private static final int MOST_DEPTH = 500;
  private static final double METRES_PER_UNIT = 0.01;
  private static final List<String> ROTATION_ORDERS =
      List.of("XYZ", "XZY", "YZX", "YXZ", "ZXY", "ZYX");

  private final Resource file;
  private final FbxProperties settings;
  private final FbxObjects objects;
  private final MaterialReader materials;
  private final AssetMesh mesh;
  private final Omissions omissions;
  private final List<Placed> placedMeshes = new ArrayList<>();
  private final Set<Long> visited = new HashSet<>();

  private record Placed(FbxNode model, FbxNode geometry, Transform transform) {}

  SceneReader(Resource file, FbxNode root, DecodeContext context) {
    this.file = file;
    settings = FbxProperties.of(root.child("GlobalSettings"));
    objects = new FbxObjects(root);
    omissions = new Omissions(file, context);
    materials = new MaterialReader(file, objects, context, omissions);
    mesh = new AssetMesh(file);
  }

  Mesh read() throws FormatException {
    readModels(FbxObjects.ROOT, toWorld(), 0);
    for (Placed placed : placedMeshes) {
      new GeometryReader(file, placed.geometry, materials.of(placed.model))
          .addTo(mesh, mesh.newGroup(placed.model.objectName()), placed.transform);
    }
    if (!objects.all("AnimationCurve").isEmpty()) {
      omissions.ignore(Omissions.ANIMATIONS);
    }
    if (!objects.all("Deformer").isEmpty()) {
      omissions.ignore("skins and blend shapes");
    }
    return mesh.build();
  }

  private void expect(Placed placed) throws FormatException {
    String kind = placed.geometry.text(2);
    if (kind.equals("Line") || kind.equals("NurbsCurve")) {
      omissions.ignore(Omissions.LINES);
    } else if (kind.contains("Nurb") || kind.equals("Patch")) {
      omissions.lack(
          "'"
              + placed.model.objectName()
              + "' is a free-form surface, which cannot be read; export it as polygons");
    } else {
      if (!placed.geometry.all("LayerElementColor").isEmpty()) {
        omissions.ignore(Omissions.VERTEX_COLORS);
      }
      for (FbxNode record : placed.geometry.children()) {
        FbxDecoder.expect(mesh, record.name(), record.numbers().length);
      }
      placedMeshes.add(placed);
    }
  }

  private Transform toWorld() {
    Vec3 right = direction("CoordAxis", Axis.X);
    Vec3 up = direction("UpAxis", Axis.Y);
    Vec3 front = direction("FrontAxis", Axis.Z);
    Function<Axis, Vec3> imageOf = axis -> new Vec3(right.get(axis), up.get(axis), front.get(axis));
    Transform upright =
        new Transform(
            imageOf.apply(Axis.X), imageOf.apply(Axis.Y), imageOf.apply(Axis.Z), Vec3.ZERO);
    double metres = settings.number("UnitScaleFactor").orElse(1.0) * METRES_PER_UNIT;
    Transform scaling = Transform.scaling(Vec3.ONE.times(metres));
    return upright.determinant() == 0 ? scaling : scaling.then(upright);
  }

  Axis upAxis() {
    return axis("UpAxis", Axis.Y);
  }

  private Axis axis(String setting, Axis usual) {
    List<Axis> axes = List.of(Axis.values());
    return settings
        .number(setting)
        .map(index -> axes.get(Math.floorMod(index.intValue(), 3)))
        .orElse(usual);
  }

  private Vec3 direction(String setting, Axis usual) {
    return axis(setting, usual)
        .unit()
        .times(settings.number(setting + "Sign").orElse(1.0) < 0 ? -1 : 1);
  }

  private void readModels(long parent, Transform parentPlaced, int depth) throws FormatException {
    if (depth > MOST_DEPTH) {
      throw new FormatException(file, "models are nested more than " + MOST_DEPTH + " deep");
    }
    for (FbxNode model : objects.below(parent, "Model")) {
      long id = model.whole(0);
      if (!visited.add(id)) {
        continue;
      }
      FbxProperties properties = FbxProperties.of(model);
      Transform placed = localTransform(properties).then(parentPlaced);
      for (FbxNode geometry : objects.below(id, "Geometry")) {
        expect(new Placed(model, geometry, meshTransform(properties).then(placed)));
      }
      readModels(id, placed, depth + 1);
    }
  }

  /**
   * Scaling and rotation each have a pivot and an offset; two more rotations enclose the latter.
   */
  private static Transform localTransform(FbxProperties model) {
    Function<String, Vec3> vector = name -> model.vector(name).orElse(Vec3.ZERO);
    Transform scaling = Transform.scaling(model.vector("Lcl Scaling").orElse(Vec3.ONE));
    int order =
        Math.floorMod(model.number("RotationOrder").orElse(0.0).intValue(), ROTATION_ORDERS.size());
    Rotation rotation = Rotation.ofEulerAngles(vector.apply("PostRotation")).inverse();
    for (String letter : ROTATION_ORDERS.get(order).split("", 3)) {
      Axis axis = Axis.valueOf(letter);
      rotation = rotation.then(Rotation.about(axis, vector.apply("Lcl Rotation").get(axis)));
    }
    rotation = rotation.then(Rotation.ofEulerAngles(vector.apply("PreRotation")));
    return about(vector.apply("ScalingPivot"), scaling)
        .then(Transform.translation(vector.apply("ScalingOffset")))
        .then(about(vector.apply("RotationPivot"), Matrices.of(rotation)))
        .then(
            Transform.translation(
                vector.apply("RotationOffset").plus(vector.apply("Lcl Translation"))));
  }

  private static Transform about(Vec3 pivot, Transform transform) {
    return Transform.translation(pivot.negated())
        .then(transform)
        .then(Transform.translation(pivot));
  }

  /** What moves a model's mesh, but not its children. */
  private static Transform meshTransform(FbxProperties model) {
    Rotation rotation = Rotation.ofEulerAngles(model.vector("GeometricRotation").orElse(Vec3.ZERO));
    Frame frame = new Frame(model.vector("GeometricTranslation").orElse(Vec3.ZERO), rotation);
    return Transform.scaling(model.vector("GeometricScaling").orElse(Vec3.ONE))
        .then(frame.toTransform());
  }
}
