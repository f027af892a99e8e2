package org.cga.formats.internal.usd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.Omissions;
import org.cga.formats.internal.usd.UsdLayer.Damage;
import org.cga.formats.internal.usd.UsdLayer.Field;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;

/** Walks the prims that are shown. Each mesh is a group. */
final class PrimReader {
  private static final int DEEPEST = 200;
  private static final String BINDING = "material:binding";
  private static final Pattern UNREAD =
      Pattern.compile(
          "PointInstancer|Cube|Sphere|Cylinder(_1)?|Cone|Capsule(_1)?|Plane|NurbsPatch|TetMesh|Volume");

  /** Values for the corners of a mesh, which may be shared by a face, a vertex or all. */
  private record Primvar(Field values, Field indices, String interpolation) {
    static Primvar of(Prim mesh, String name, String usual) {
      String interpolation = mesh.field(name, "interpolation").word();
      return new Primvar(
          mesh.value(name),
          mesh.value(name + ":indices"),
          interpolation.isEmpty() ? usual : interpolation);
    }

    long indexAt(int face, int corner, int vertex) {
      int position =
          switch (interpolation) {
            case "constant" -> 0;
            case "uniform" -> face;
            case "faceVarying" -> corner;
            default -> vertex;
          };
      return indices.isEmpty() ? position : (long) indices.at(position);
    }
  }

  private final AssetMesh mesh;
  private final Omissions omissions;

  PrimReader(AssetMesh mesh, Omissions omissions) {
    this.mesh = mesh;
    this.omissions = omissions;
  }

  void readChildren(Prim parent, Transform outer, Optional<Material> inherited, int depth)
      throws FormatException {
    if (depth > DEEPEST) {
      throw new Damage("it is nested too deeply, or a prim holds itself");
    }
    for (String name : parent.names("primChildren")) {
      Prim prim = parent.child(name);
      String type = prim.metadata("typeName").word();
      if (!prim.isDefined()
          || type.equals("Material")
          || prim.metadata("active").number(1) == 0
          || prim.value("visibility").word().equals("invisible")
          || prim.value("purpose").word().matches("guide|proxy")) {
        continue;
      } else if (UNREAD.matcher(type).matches()) {
        omissions.lack("prims of the type " + type + " are not read");
        continue;
      } else if (type.matches("Points|.*Curves")) {
        omissions.ignore(Omissions.LINES);
      }
      Transform placed = XformOps.of(prim).then(outer);
      Optional<Material> material = materialOf(prim).or(() -> inherited);
      if (type.equals("Mesh")) {
        readMesh(
            prim,
            mesh.newGroup(name),
            placed,
            material.orElseGet(() -> PreviewSurfaces.displayed(prim)));
      }
      readChildren(prim, placed, material, depth + 1);
    }
  }

  private Optional<Material> materialOf(Prim prim) {
    return prim.follow(BINDING, "targetPaths").map(it -> PreviewSurfaces.of(it, omissions));
  }

  private void readMesh(Prim prim, String group, Transform placed, Material usual)
      throws FormatException {
    Field points = prim.value("points");
    Field counts = prim.value("faceVertexCounts");
    Field indices = prim.value("faceVertexIndices");
    mesh.expect(points.numbers().length / 3, indices.numbers().length);
    Primvar normals =
        prim.value("primvars:normals").isEmpty()
            ? Primvar.of(prim, "normals", "vertex")
            : Primvar.of(prim, "primvars:normals", "constant");
    Primvar uvs =
        Primvar.of(
            prim,
            prim.names("properties").stream()
                .filter(it -> it.matches("(?i)primvars:(st|uv)[\\w]*"))
                .sorted()
                .findFirst()
                .orElse("primvars:st"),
            "constant");
    Map<Integer, Material> ofSubsets = subsetsOf(prim);
    boolean isLeftHanded = prim.value("orientation").word().equals("leftHanded");
    int[] vertices = new int[points.numbers().length / 3];
    for (int vertex = 0; vertex < vertices.length; vertex++) {
      vertices[vertex] = mesh.addVertex(placed.applyToPoint(points.vector(vertex)));
    }
    int corner = 0;
    for (int face = 0; face < counts.numbers().length; face++) {
      List<Corner> ring = new ArrayList<>();
      for (; ring.size() < counts.at(face); corner++) {
        int vertex = (int) indices.at(corner);
        if (vertex < 0 || vertex >= vertices.length) {
          throw new Damage("a face of '" + group + "' names a point that does not exist");
        }
        long uv = uvs.values.isEmpty() ? -1 : uvs.indexAt(face, corner, vertex);
        ring.add(
            AssetMesh.corner(
                vertices[vertex],
                uv < 0
                    ? Uvs.NONE
                    : Uvs.of(AssetMesh.uv(uvs.values.at(2 * uv), uvs.values.at(2 * uv + 1))),
                normals.values.isEmpty()
                    ? Vec3.ZERO
                    : normals.values.vector(normals.indexAt(face, corner, vertex))));
      }
      if (isLeftHanded) {
        Collections.reverse(ring);
      }
      if (ring.size() > 2) {
        mesh.addFace(List.of(ring), group, ofSubsets.getOrDefault(face, usual), placed);
      }
    }
  }

  private Map<Integer, Material> subsetsOf(Prim parent) {
    Map<Integer, Material> materials = new HashMap<>();
    for (String name : parent.names("primChildren")) {
      Prim subset = parent.child(name);
      if (subset.metadata("typeName").word().equals("GeomSubset")) {
        materialOf(subset)
            .ifPresent(
                it ->
                    Arrays.stream(subset.value("indices").numbers())
                        .forEach(face -> materials.put((int) face, it)));
      }
    }
    return materials;
  }
}
