package org.cga.formats.internal.collada;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.MappedMaterial;
import org.cga.formats.internal.read.Omissions;
import org.cga.formats.internal.read.TriangleRun;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.xml.XmlElement;

/** The faces of one COLLADA geometry, read once and placed any number of times. */
final class GeometryReader {
  static final Set<String> FACE_LISTS =
      Set.of("triangles", "polylist", "polygons", "trifans", "tristrips");

  private final ColladaSource source;
  private final Omissions omissions;
  private final Map<String, List<Vec3>> tables = new HashMap<>();
  private final List<BoundFace> faces = new ArrayList<>();
  private final Set<String> symbols = new LinkedHashSet<>();
  private List<Vec3> positions = List.of();

  private record BoundFace(List<List<Corner>> rings, String materialSymbol, List<String> uvSets) {}

  /** A table of values, and where in each corner's indices the one into it stands. */
  private record Input(List<Vec3> table, int offset) {}

  GeometryReader(ColladaSource source, XmlElement geometry, Omissions omissions)
      throws FormatException {
    this.source = source;
    this.omissions = omissions;
    if (geometry.child("spline").isPresent()) {
      omissions.ignore(Omissions.LINES);
    } else if (geometry.child("brep").isPresent()) {
      omissions.lack(
          "the <brep> of '" + geometry.attribute("id") + "' cannot be read; export it as polygons");
    }
    for (XmlElement list : geometry.child("mesh").map(XmlElement::children).orElse(List.of())) {
      if (FACE_LISTS.contains(list.name())) {
        readFaces(list, new CornerReader(list));
      } else if (list.name().startsWith("line")) {
        omissions.ignore(Omissions.LINES);
      }
    }
  }

  Set<String> materialSymbols() {
    return symbols;
  }

  void addTo(AssetMesh mesh, String group, Map<String, MappedMaterial> materials, Transform placed)
      throws FormatException {
    int[] vertices = new int[positions.size()];
    for (int index = 0; index < vertices.length; index++) {
      vertices[index] = mesh.sharedVertex(placed.applyToPoint(positions.get(index)));
    }
    for (BoundFace face : faces) {
      MappedMaterial material = materials.get(face.materialSymbol);
      List<List<Corner>> rings =
          face.rings.stream()
              .map(
                  ring ->
                      ring.stream()
                          .map(
                              it ->
                                  it.withVertex(vertices[it.vertex()])
                                      .withUvs(material.pick(face.uvSets, it.uvs())))
                          .toList())
              .toList();
      mesh.addFace(rings, group, material.material(), placed);
    }
  }

  private void readFaces(XmlElement list, CornerReader corners) throws FormatException {
    String symbol = list.attribute("material");
    symbols.add(symbol);
    for (XmlElement child : list.children()) {
      if (child.name().equals("p")) {
        for (List<Corner> outline : outlines(list, corners.read(child))) {
          faces.add(new BoundFace(List.of(outline), symbol, corners.uvSets));
        }
      } else if (child.name().equals("ph") && child.child("p").isPresent()) {
        List<List<Corner>> rings = new ArrayList<>();
        rings.add(corners.read(child.child("p").get()));
        for (XmlElement hole : child.children("h")) {
          rings.add(corners.read(hole));
        }
        faces.add(new BoundFace(rings, symbol, corners.uvSets));
      }
    }
  }

  private List<List<Corner>> outlines(XmlElement list, List<Corner> run) throws FormatException {
    return switch (list.name()) {
      case "polygons" -> List.of(run);
      case "polylist" -> cutByCounts(list, run);
      case "trifans" -> TriangleRun.FAN.triangles(run);
      case "tristrips" -> TriangleRun.STRIP.triangles(run);
      default -> TriangleRun.SEPARATE.triangles(run);
    };
  }

  private List<List<Corner>> cutByCounts(XmlElement list, List<Corner> run) throws FormatException {
    XmlElement counts =
        list.child("vcount").orElseThrow(() -> source.failure(list, "lacks <vcount>"));
    List<List<Corner>> outlines = new ArrayList<>();
    int start = 0;
    for (double count : source.numbers(counts)) {
      if (!(count >= 0 && count <= run.size() - start)) {
        throw source.failure(list, "has fewer indices than its <vcount> says");
      }
      outlines.add(run.subList(start, start + (int) count));
      start += (int) count;
    }
    return outlines;
  }

  /** The elements of a source, with zero for components that it lacks. */
  private List<Vec3> table(String url) throws FormatException {
    if (tables.containsKey(url)) {
      return tables.get(url);
    }
    XmlElement owner = source.require("source", url);
    Optional<XmlElement> array = owner.child("float_array");
    Optional<XmlElement> accessor = owner.child("technique_common", "accessor");
    if (array.isEmpty() || accessor.isEmpty()) {
      throw source.failure(owner, "lacks a <float_array> or an <accessor>");
    }
    double[] numbers = source.numbers(array.get());
    int stride = smallCount(accessor.get(), "stride", 1);
    List<Vec3> table = new ArrayList<>();
    for (int first = smallCount(accessor.get(), "offset", 0);
        first + stride <= numbers.length;
        first += stride) {
      double second = stride > 1 ? numbers[first + 1] : 0;
      table.add(new Vec3(numbers[first], second, stride > 2 ? numbers[first + 2] : 0));
    }
    tables.put(url, table);
    return table;
  }

  private int smallCount(XmlElement element, String attribute, int least) throws FormatException {
    double count = source.attribute(element, attribute, least);
    if (!(count >= least && count <= AssetMesh.MOST_CORNERS)) {
      throw source.failure(element, "has an impossible " + attribute);
    }
    return (int) count;
  }

  /** Turns the indices of a list of faces into corners. */
  private final class CornerReader {
    private final XmlElement list;
    private final Map<String, Input> inputs = new HashMap<>();
    private final List<String> uvSets = new ArrayList<>();
    private int indicesPerCorner = 1;

    CornerReader(XmlElement list) throws FormatException {
      this.list = list;
      for (XmlElement input : list.children("input")) {
        int offset = smallCount(input, "offset", 0);
        indicesPerCorner = Math.max(indicesPerCorner, offset + 1);
        boolean isVertex = input.attribute("semantic").equals("VERTEX");
        for (XmlElement part :
            isVertex
                ? source.require("vertices", input.attribute("source")).children("input")
                : List.of(input)) {
          addInput(part, offset);
        }
      }
      Input vertices = inputs.get("POSITION");
      if (vertices == null || !(positions.isEmpty() || positions.equals(vertices.table))) {
        throw source.failure(list, "does not use the positions of its mesh");
      }
      positions = vertices.table;
    }

    private void addInput(XmlElement input, int offset) throws FormatException {
      String semantic = input.attribute("semantic");
      if (semantic.equals("TEXCOORD") && uvSets.size() < Uvs.SET_COUNT) {
        inputs.put(semantic + uvSets.size(), new Input(table(input.attribute("source")), offset));
        uvSets.add(input.attribute("set"));
      } else if (semantic.equals("POSITION") || semantic.equals("NORMAL")) {
        inputs.putIfAbsent(semantic, new Input(table(input.attribute("source")), offset));
      } else if (semantic.equals("COLOR")) {
        omissions.ignore(Omissions.VERTEX_COLORS);
      }
    }

    List<Corner> read(XmlElement element) throws FormatException {
      double[] indices = source.numbers(element);
      List<Corner> corners = new ArrayList<>();
      for (int first = 0; first + indicesPerCorner <= indices.length; first += indicesPerCorner) {
        if (lookUp("POSITION", indices, first).isEmpty()) {
          throw source.failure(list, "names a vertex that does not exist");
        }
        Uvs uvs = Uvs.NONE;
        for (int set = 0; set < uvSets.size(); set++) {
          Optional<Vec3> uv = lookUp("TEXCOORD" + set, indices, first);
          uvs = uv.isPresent() ? uvs.with(set, AssetMesh.uv(uv.get().x(), uv.get().y())) : uvs;
        }
        int vertex = (int) indices[first + inputs.get("POSITION").offset];
        corners.add(
            AssetMesh.corner(vertex, uvs, lookUp("NORMAL", indices, first).orElse(Vec3.ZERO)));
      }
      return corners;
    }

    private Optional<Vec3> lookUp(String semantic, double[] indices, int first) {
      Input input = inputs.get(semantic);
      double index = input == null ? -1 : indices[first + input.offset];
      boolean exists = index >= 0 && index < input.table.size();
      return exists ? Optional.of(input.table.get((int) index)) : Optional.empty();
    }
  }
}
