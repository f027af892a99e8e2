package org.cga.formats.internal.collada;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.transform.Matrices;
import org.cga.formats.internal.transform.Quaternion;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.internal.xml.XmlElement;
import org.cga.runtime.material.Material;

/** Walks a COLLADA scene. Each placed geometry becomes a group, named after its node. */
final class SceneReader {
  private static final int MOST_DEPTH = 500;
  private static final int MOST_NODES = 1_000_000;

  private final ColladaSource source;
  private final MaterialReader materials;
  private final AssetMesh mesh;
  private final Map<String, GeometryReader> geometries = new HashMap<>();
  private int nodeCount;

  SceneReader(ColladaSource source, DecodeContext context) {
    this.source = source;
    this.materials = new MaterialReader(source, context);
    this.mesh = new AssetMesh(source.file());
  }

  Mesh read() throws FormatException {
    Optional<XmlElement> scene =
        source
            .root()
            .child("scene", "instance_visual_scene")
            .flatMap(instance -> source.find("visual_scene", instance.attribute("url")))
            .or(() -> source.root().child("library_visual_scenes", "visual_scene"));
    if (scene.isPresent()) {
      readNode(scene.get(), toWorld(), 0);
    }
    return mesh.build();
  }

  private Transform toWorld() throws FormatException {
    Optional<XmlElement> unit = source.root().child("asset", "unit");
    double metres = unit.isPresent() ? source.attribute(unit.get(), "meter", 1) : 1;
    Rotation upright =
        switch (source.root().child("asset", "up_axis").map(XmlElement::text).orElse("")) {
          case "Z_UP" -> Rotation.about(Axis.X, -90);
          case "X_UP" -> Rotation.about(Axis.Z, 90);
          default -> Rotation.NONE;
        };
    return Transform.scaling(Vec3.ONE.times(metres)).then(Matrices.of(upright));
  }

  private void readNode(XmlElement node, Transform parent, int depth) throws FormatException {
    if (depth > MOST_DEPTH) {
      throw source.failure(node, "holds itself, or is nested more than " + MOST_DEPTH + " deep");
    }
    if (++nodeCount > MOST_NODES) {
      throw new FormatException(source.file(), "the scene has more than " + MOST_NODES + " nodes");
    }
    Transform placed = parent;
    for (XmlElement child : node.children()) {
      placed = transformOf(child).then(placed);
    }
    for (XmlElement child : node.children()) {
      String url = child.attribute("url");
      switch (child.name()) {
        case "node" -> readNode(child, placed, depth + 1);
        case "instance_node" -> readNode(source.require("node", url), placed, depth + 1);
        case "instance_geometry" -> readGeometry(url, child, node, placed);
        case "instance_controller" -> readSkin(child, node, placed);
        default -> {}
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
      default -> Transform.IDENTITY;
    };
  }

  private Vec3 vector(XmlElement step) throws FormatException {
    double[] numbers = source.numbers(step, 3);
    return new Vec3(numbers[0], numbers[1], numbers[2]);
  }

  /** A skinned mesh is taken in the pose in which it was bound. */
  private void readSkin(XmlElement instance, XmlElement node, Transform placed)
      throws FormatException {
    Optional<XmlElement> skin =
        source.require("controller", instance.attribute("url")).child("skin");
    if (skin.isPresent()) {
      Optional<XmlElement> pose = skin.get().child("bind_shape_matrix");
      Transform bound =
          pose.isPresent()
              ? Matrices.fromRows(source.numbers(pose.get(), 16)).then(placed)
              : placed;
      readGeometry(skin.get().attribute("source"), instance, node, bound);
    }
  }

  private void readGeometry(String url, XmlElement instance, XmlElement node, Transform placed)
      throws FormatException {
    if (!geometries.containsKey(url)) {
      geometries.put(url, new GeometryReader(source, source.require("geometry", url)));
    }
    Map<String, Material> bound = new HashMap<>();
    for (XmlElement binding : instance.descendants()) {
      if (binding.name().equals("instance_material")) {
        bound.put(binding.attribute("symbol"), materials.of(binding.attribute("target")));
      }
    }
    String name =
        Stream.of(node.attribute("name"), node.attribute("id"), url.replace("#", ""))
            .filter(candidate -> !candidate.isEmpty())
            .findFirst()
            .orElse("");
    geometries.get(url).addTo(mesh, mesh.newGroup(name), bound, placed);
  }
}
