package org.cga.formats.internal.fbx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.MappedMaterial;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Resource;

/** The polygons of one FBX mesh, with their normals, UVs and materials. */
final class GeometryReader {
  private final Resource file;
  private final FbxNode geometry;
  private final List<MappedMaterial> materials;
  private final Layer normals;
  private final List<Layer> uvs = new ArrayList<>();
  private final List<String> uvNames = new ArrayList<>();
  private final Layer materialIndices;

  /** A corner by its position among all corners, its vertex and its polygon. */
  private record Place(int corner, int vertex, int polygon) {}

  /** Values that are given per corner, vertex or polygon, or once; directly or through indices. */
  private static final class Layer {
    private final String mapping;
    private final double[] values;
    private final double[] indices;
    private final int width;

    Layer(FbxNode element, String valuesName, String indicesName, int width) {
      boolean isDirect = element.child("ReferenceInformationType").text(0).equals("Direct");
      this.mapping = element.child("MappingInformationType").text(0);
      this.values = element.child(valuesName).numbers();
      this.indices = isDirect ? new double[0] : element.child(indicesName).numbers();
      this.width = width;
    }

    Optional<Vec3> at(Place place) {
      int index =
          switch (mapping) {
            case "ByPolygonVertex" -> place.corner;
            case "ByPolygon" -> place.polygon;
            case "AllSame" -> 0;
            default -> place.vertex;
          };
      if (indices.length > 0) {
        index = index < indices.length ? (int) indices[index] : -1;
      }
      if (index < 0 || index >= values.length / width) {
        return Optional.empty();
      }
      double[] components = Arrays.copyOfRange(values, index * width, index * width + 3);
      return Optional.of(new Vec3(components[0], components[1], components[2]));
    }
  }

  GeometryReader(Resource file, FbxNode geometry, List<MappedMaterial> materials) {
    this.file = file;
    this.geometry = geometry;
    this.materials = materials;
    normals = new Layer(geometry.child("LayerElementNormal"), "Normals", "NormalsIndex", 3);
    for (FbxNode element : geometry.all("LayerElementUV").stream().limit(Uvs.SET_COUNT).toList()) {
      uvs.add(new Layer(element, "UV", "UVIndex", 2));
      uvNames.add(element.child("Name").text(0));
    }
    materialIndices = new Layer(geometry.child("LayerElementMaterial"), "Materials", "", 1);
  }

  void addTo(AssetMesh mesh, String group, Transform placed) throws FormatException {
    double[] coordinates = geometry.child("Vertices").numbers();
    int[] vertices = new int[coordinates.length / 3];
    for (int index = 0; index < vertices.length; index++) {
      Vec3 position =
          new Vec3(coordinates[3 * index], coordinates[3 * index + 1], coordinates[3 * index + 2]);
      vertices[index] = mesh.addVertex(placed.applyToPoint(position));
    }
    double[] corners = geometry.child("PolygonVertexIndex").numbers();

    List<Corner> outline = new ArrayList<>();
    int polygon = 0;
    for (int corner = 0; corner < corners.length; corner++) {
      // The last index of a polygon has all its bits flipped.
      int stored = (int) corners[corner];
      Place place = new Place(corner, stored < 0 ? ~stored : stored, polygon);
      if (place.vertex >= vertices.length) {
        throw new FormatException(
            file, "the mesh '" + group + "' names a vertex that does not exist");
      }
      MappedMaterial material = materialAt(place);
      Uvs cornerUvs = material.pick(uvNames, uvsAt(place));
      outline.add(
          AssetMesh.corner(vertices[place.vertex], cornerUvs, normals.at(place).orElse(Vec3.ZERO)));
      if (stored < 0) {
        mesh.addFace(List.of(outline), group, material.material(), placed);
        outline.clear();
        polygon++;
      }
    }
  }

  private Uvs uvsAt(Place place) {
    Uvs all = Uvs.NONE;
    for (int channel = 0; channel < uvs.size(); channel++) {
      Optional<Vec3> uv = uvs.get(channel).at(place);
      all = uv.isPresent() ? all.with(channel, AssetMesh.uv(uv.get().x(), uv.get().y())) : all;
    }
    return all;
  }

  private MappedMaterial materialAt(Place place) {
    int index = (int) materialIndices.at(place).orElse(Vec3.ZERO).x();
    return index >= 0 && index < materials.size() ? materials.get(index) : MappedMaterial.PLAIN;
  }
}
