package org.cga.formats.internal.collada;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.MappedMaterial;
import org.cga.formats.internal.read.Omissions;
import org.cga.formats.internal.transform.Matrices;
import org.cga.formats.internal.transform.Quaternion;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.xml.XmlElement;

/** Walks a COLLADA scene. Each placed geometry becomes a group, named after its node. */
final class SceneReader {
  private static final int MOST_DEPTH = 500;
  private static final int MOST_NODES = 1_000_000;

  private final ColladaSource source;
  private final MaterialReader materials;
  private final AssetMesh mesh;
  private final Map<String, GeometryReader> geometries = new HashMap<>();
  private final Omissions omissions;
  private final Map<XmlElement, SceneSize> sizes = new HashMap<>();

  SceneReader(ColladaSource source, DecodeContext context, AssetMesh mesh) {
    this.source = source;
    this.omissions = new Omissions(source.file(), context);
    this.materials = new MaterialReader(source, context, omissions);
    this.mesh = mesh;
  }

  /** Adds the scene to the mesh: in metres with y up, and then transformed. */
  void read(Transform placement) throws FormatException {
    Optional<XmlElement> scene =
        source
            .root()
            .child("scene", "instance_visual_scene")
            .flatMap(instance -> source.find("visual_scene", instance.attribute("url")))
            .or(() -> source.root().child("library_visual_scenes", "visual_scene"));
    if (scene.isPresent()) {
      SceneSize size = sizeOf(scene.get(), 0);
      mesh.expect(size.vertices(), size.corners());
      readNode(scene.get(), toWorld().then(placement));
    }
    if (source.root().child("library_animations", "animation").isPresent()) {
      omissions.ignore(Omissions.ANIMATIONS);
    }
  }

  private SceneSize sizeOf(XmlElement node, int depth) throws FormatException {
    if (depth > MOST_DEPTH) {
      throw source.failure(node, "holds itself, or is nested more than " + MOST_DEPTH + " deep");
    }
    if (sizes.containsKey(node)) {
      return sizes.get(node);
    }
    SceneSize size =
        node.name().equals("geometry") ? SceneSize.ofGeometry(source, node) : SceneSize.NODE;
    for (XmlElement child : node.children()) {
      Optional<XmlElement> content = contentOf(child);
      size = content.isPresent() ? size.plus(sizeOf(content.get(), depth + 1)) : size;
      mesh.checkSize(Math.max(size.vertices(), size.corners()));
      if (size.nodes() > MOST_NODES) {
        throw new FormatException(
            source.file(), "the scene has more than " + MOST_NODES + " nodes");
      }
    }
    sizes.put(node, size);
    return size;
  }

  /** The node or the geometry that a child of a node is, or places. */
  private Optional<XmlElement> contentOf(XmlElement child) throws FormatException {
    String url = child.attribute("url");
    return switch (child.name()) {
      case "node" -> Optional.of(child);
      case "instance_node" -> Optional.of(source.require("node", url));
      case "instance_geometry" -> Optional.of(source.require("geometry", url));
      case "instance_controller" -> Optional.of(source.require("geometry", baseOf(url)));
      default -> Optional.empty();
    };
  }

  /** The geometry that a controller deforms. A skin may do so through a morph. */
  private String baseOf(String controller) throws FormatException {
    String base =
        source.require("controller", controller).children().stream()
            .map(it -> it.attribute("source"))
            .filter(it -> !it.isEmpty())
            .findFirst()
            .orElse(controller);
    return source
        .find("controller", base)
        .flatMap(it -> it.child("morph"))
        .map(it -> it.attribute("source"))
        .orElse(base);
  }

  static Axis upAxisOf(XmlElement root) {
    return switch (root.child("asset", "up_axis").map(XmlElement::text).orElse("")) {
      case "Z_UP" -> Axis.Z;
      case "X_UP" -> Axis.X;
      default -> Axis.Y;
    };
  }

  private Transform toWorld() throws FormatException {
    Optional<XmlElement> unit = source.root().child("asset", "unit");
    double metres = unit.isPresent() ? source.attribute(unit.get(), "meter", 1) : 1;
    Rotation upright =
        switch (upAxisOf(source.root())) {
          case Z -> Rotation.about(Axis.X, -90);
          case X -> Rotation.about(Axis.Z, 90);
          case Y -> Rotation.NONE;
        };
    return Transform.scaling(Vec3.ONE.times(metres)).then(Matrices.of(upright));
  }

  private void readNode(XmlElement node, Transform parent) throws FormatException {
    Transform placed = parent;
    for (XmlElement child : node.children()) {
      placed = transformOf(child).then(placed);
    }
    for (XmlElement child : node.children()) {
      Optional<XmlElement> content = contentOf(child);
      if (content.isPresent() && content.get().name().equals("node")) {
        readNode(content.get(), placed);
      } else if (content.isPresent()) {
        readGeometry(content.get(), child, node, boundPose(child).then(placed));
      }
    }
  }

  private Transform transformOf(XmlElement step) throws FormatException {
    return switch (step.name()) {
      case "matrix" -> Matrices.fromRows(source.numbers(step, 16));
      case "translate" -> Transform.translation(vector(step));
      case "scale" -> Transform.scaling(vector(step));
      case "rotate" ->
          Matrices.of(Quaternion.about(vector(step), source.numbers(step, 4)[3]).toRotation());
      case "lookat" -> lookingAt(source.numbers(step, 9));
      case "skew" -> {
        if (source.numbers(step, 1)[0] != 0) {
          omissions.lack("<skew> cannot be read; export the transforms as matrices");
        }
        yield Transform.IDENTITY;
      }
      default -> Transform.IDENTITY;
    };
  }

  /** From an eye, a target and an up direction: -z points at the target. */
  private static Transform lookingAt(double[] numbers) {
    Vec3 eye = new Vec3(numbers[0], numbers[1], numbers[2]);
    Vec3 back = eye.minus(new Vec3(numbers[3], numbers[4], numbers[5])).normalized();
    Vec3 right = new Vec3(numbers[6], numbers[7], numbers[8]).cross(back).normalized();
    return new Transform(right, back.cross(right), back, eye);
  }

  private Vec3 vector(XmlElement step) throws FormatException {
    double[] numbers = source.numbers(step, 3);
    return new Vec3(numbers[0], numbers[1], numbers[2]);
  }

  /** A skinned mesh is taken in the pose in which it was bound. */
  private Transform boundPose(XmlElement instance) throws FormatException {
    if (!instance.name().equals("instance_controller")) {
      return Transform.IDENTITY;
    }
    omissions.ignore("skins and morphs");
    Optional<XmlElement> pose =
        source.require("controller", instance.attribute("url")).child("skin", "bind_shape_matrix");
    return pose.isPresent()
        ? Matrices.fromRows(source.numbers(pose.get(), 16))
        : Transform.IDENTITY;
  }

  private void readGeometry(
      XmlElement geometry, XmlElement instance, XmlElement node, Transform placed)
      throws FormatException {
    String id = geometry.attribute("id");
    if (!geometries.containsKey(id)) {
      geometries.put(id, new GeometryReader(source, geometry, omissions));
    }
    Map<String, MappedMaterial> bound = new HashMap<>();
    for (XmlElement binding : instance.descendants()) {
      if (binding.name().equals("instance_material")) {
        bound.put(binding.attribute("symbol"), materials.boundBy(binding));
      }
    }
    if (bound.size() == 1) {
      // Some tools name no symbol where there is only one.
      bound.putIfAbsent("", bound.values().iterator().next());
    }
    for (String symbol : geometries.get(id).materialSymbols()) {
      if (!bound.containsKey(symbol)) {
        bound.put(symbol, materials.unbound(symbol));
      }
    }
    String name =
        Stream.of(node.attribute("name"), node.attribute("id"), id)
            .filter(candidate -> !candidate.isEmpty())
            .findFirst()
            .orElse("");
    geometries.get(id).addTo(mesh, mesh.newGroup(name), bound, placed);
  }
}
