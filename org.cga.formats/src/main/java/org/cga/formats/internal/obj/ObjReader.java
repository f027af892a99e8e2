package org.cga.formats.internal.obj;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.Statements;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.resource.Resource;

/** The reading of one OBJ file. */
final class ObjReader {
  private static final int MOST_FACE_WARNINGS = 3;

  private final Resource file;
  private final DecodeContext context;
  private final Statements statement;
  private final AssetMesh mesh;
  private final List<Uvs> uvs = new ArrayList<>();
  private final List<Vec3> normals = new ArrayList<>();
  private final Map<String, Material> materials = new HashMap<>();

  /** Two objects may each have a group of one name; this holds those of the current object. */
  private final Map<String, String> groupsOfObject = new HashMap<>();

  private int vertexCount;
  private int brokenFaces;
  private boolean hasOtherLines;
  private String object = "";
  private String group = "";
  private String materialName = "";

  ObjReader(Resource file, DecodeContext context) throws IOException {
    this.file = file;
    this.context = context;
    this.statement = Statements.of(file);
    this.mesh = new AssetMesh(file);
  }

  Mesh read() throws IOException {
    while (statement.next()) {
      switch (statement.keyword()) {
        case "v" -> vertexCount = mesh.addVertex(statement.point(1)) + 1;
        case "vt" -> readUv();
        case "vn" ->
            normals.add(new Vec3(statement.number(1), statement.number(2), statement.number(3)));
        case "f" -> readFace();
        case "o" -> startObject();
        case "g" -> group = statement.rest(1);
        case "usemtl" -> materialName = statement.rest(1);
        case "mtllib" -> readLibraries();
        default -> hasOtherLines = true;
      }
    }
    if (hasOtherLines && vertexCount == 0) {
      throw new FormatException(file, "the content is no OBJ, or has no vertices");
    }
    if (brokenFaces > MOST_FACE_WARNINGS) {
      context.warn(file.displayName() + ": " + brokenFaces + " faces are left out in all");
    }
    return mesh.build();
  }

  private void readUv() throws FormatException {
    double v = statement.size() > 2 ? statement.number(2) : 0;
    uvs.add(Uvs.of(AssetMesh.uv(statement.number(1), v)));
  }

  private void startObject() {
    object = statement.rest(1);
    group = "";
    groupsOfObject.clear();
  }

  private void readFace() throws FormatException {
    List<Corner> outline = new ArrayList<>();
    for (int index = 1; index < statement.size(); index++) {
      String[] parts = statement.word(index).split("/", -1);
      int vertex = indexOf(parts, 0, vertexCount);
      if (vertex < 0) {
        skipFace("the face is left out, since there is no vertex " + parts[0]);
        return;
      }
      int uv = indexOf(parts, 1, uvs.size());
      int normal = indexOf(parts, 2, normals.size());
      outline.add(
          AssetMesh.corner(
              vertex,
              uv < 0 ? Uvs.NONE : uvs.get(uv),
              normal < 0 ? Vec3.ZERO : normals.get(normal)));
    }
    if (outline.size() < 3) {
      skipFace("the face is left out, since it has fewer than three corners");
      return;
    }
    String name = groupsOfObject.computeIfAbsent(group.isEmpty() ? object : group, mesh::newGroup);
    mesh.addFace(List.of(outline), name, currentMaterial());
  }

  private void skipFace(String problem) {
    if (++brokenFaces <= MOST_FACE_WARNINGS) {
      context.warn(statement.located(problem));
    }
  }

  /** The index from zero that a part of a corner stands for; negative if it stands for none. */
  private int indexOf(String[] parts, int part, int count) throws FormatException {
    if (part >= parts.length || parts[part].isEmpty()) {
      return -1;
    }
    try {
      int number = Integer.parseInt(parts[part]);
      int index = number < 0 ? count + number : number - 1;
      return index < count ? index : -1;
    } catch (NumberFormatException noIndex) {
      throw statement.failure("'" + String.join("/", parts) + "' is no corner, such as 7 or 7/2/5");
    }
  }

  /** A material that no library defines still has its name. */
  private Material currentMaterial() {
    if (materialName.isEmpty()) {
      return Material.DEFAULT;
    }
    return materials.computeIfAbsent(
        materialName, name -> Material.DEFAULT.with(MaterialText.NAME, name));
  }

  /** The line holds one name with blanks in it, or several names that each end in .mtl. */
  private void readLibraries() throws IOException {
    for (String path : statement.rest(1).split("(?i)(?<=\\.mtl)\\s+", -1)) {
      Optional<Resource> library = path.isEmpty() ? Optional.empty() : context.find(file, path);
      if (library.isPresent()) {
        materials.putAll(new MtlReader(library.get(), context).read());
      }
    }
  }
}
