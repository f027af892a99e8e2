package org.cga.formats.internal.obj;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.Census;
import org.cga.formats.internal.read.Omissions;
import org.cga.formats.internal.read.Statements;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.resource.Resource;

/** The reading of one OBJ file. */
final class ObjReader {
  private static final int MOST_FACE_WARNINGS = 3;

  /** Statements that change nothing that CGA could hold, or only prepare for others. */
  private static final Pattern WITHOUT_EFFECT =
      Pattern.compile(
          "s|mg|vp|cstype|deg|bmat|step|parm|trim|hole|scrv|sp|end|con|curv2|ctech|stech");

  private final Resource file;
  private final Omissions omissions;
  private final DecodeContext context;
  private final Statements statement;
  private final AssetMesh mesh;
  private final List<Uvs> uvs = new ArrayList<>();
  private final List<Vec3> normals = new ArrayList<>();
  private final Materials library;

  /**
   * Until the end, as a library may be named late, a face has only the line that chose its
   * material.
   */
  private Material chosen = Material.DEFAULT;

  /** Two objects may each have a group of one name; this holds those of the current object. */
  private final Map<String, String> groupsOfObject = new HashMap<>();

  private int vertexCount;
  private int brokenFaces;
  private boolean hasOtherLines;
  private String object = "";
  private String group = "";

  ObjReader(Resource file, DecodeContext context) throws IOException {
    this.file = file;
    this.context = context;
    this.library = new Materials(file, context);
    this.omissions = new Omissions(file, context);
    this.mesh = new AssetMesh(file);
    Census.ofLines(
        file,
        (letter, length, words) -> {
          if (length == 1) {
            mesh.expect(letter == 'v' ? 1 : 0, letter == 'f' ? words - 1 : 0);
          }
        });
    this.statement = Statements.of(file);
  }

  Mesh read() throws IOException {
    while (statement.next()) {
      switch (statement.keyword()) {
        case "v" -> readVertex();
        case "vt" -> readUv();
        case "vn" ->
            normals.add(new Vec3(statement.number(1), statement.number(2), statement.number(3)));
        case "f" -> readFace();
        case "o" -> startObject();
        case "g" -> group = statement.name(1);
        case "usemtl" -> choose();
        case "mtllib" -> library.addLibraries(statement.name(1));
        case "l", "p" -> omissions.ignore(Omissions.LINES);
        case "curv" -> omissions.ignore("curves");
        case "surf" -> omissions.lack("free-form surfaces cannot be read; export them as polygons");
        default -> skipStatement();
      }
    }
    if (hasOtherLines && vertexCount == 0) {
      throw new FormatException(file, "the content is no OBJ, or has no vertices");
    }
    if (brokenFaces > MOST_FACE_WARNINGS) {
      omissions.lack(brokenFaces + " faces are left out in all");
    }
    return withMaterials(mesh.build());
  }

  private void skipStatement() {
    if (!WITHOUT_EFFECT.matcher(statement.keyword()).matches() && !hasOtherLines) {
      hasOtherLines = true;
      context.warn(
          statement.located("ignored: this line, and any others that are no statement of a mesh"));
    }
  }

  private void readVertex() throws FormatException {
    vertexCount = mesh.addVertex(statement.point(1)) + 1;
    if (statement.size() > 6) {
      omissions.ignore(Omissions.VERTEX_COLORS);
    }
  }

  private void readUv() throws FormatException {
    double v = statement.size() > 2 ? statement.number(2) : 0;
    uvs.add(Uvs.of(AssetMesh.uv(statement.number(1), v)));
  }

  private void startObject() {
    object = statement.name(1);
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
      omissions.ignore("faces with fewer than three corners");
      return;
    }
    String name = groupsOfObject.computeIfAbsent(group.isEmpty() ? object : group, mesh::newGroup);
    mesh.addFace(List.of(outline), name, chosen);
  }

  private void skipFace(String problem) {
    if (++brokenFaces <= MOST_FACE_WARNINGS) {
      context.lack(statement.located(problem));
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

  private void choose() {
    String line = statement.wholeRest(1);
    chosen = line.isEmpty() ? Material.DEFAULT : Material.DEFAULT.with(MaterialText.NAME, line);
  }

  private Mesh withMaterials(Mesh plain) throws IOException {
    Map<Material, Material> materials = new HashMap<>(Map.of(Material.DEFAULT, Material.DEFAULT));
    Map<Surface, Surface> surfaces = new HashMap<>();
    for (Face face : plain.faces()) {
      Material named = face.surface().material();
      if (!materials.containsKey(named)) {
        materials.put(named, library.named(named.get(MaterialText.NAME)));
      }
      surfaces.computeIfAbsent(
          face.surface(), surface -> surface.withMaterial(materials.get(named)));
    }
    library.linkUnusedLibraries();
    return materials.size() == 1
        ? plain
        : plain.mapFaces(face -> face.withSurface(surfaces.get(face.surface())));
  }
}
