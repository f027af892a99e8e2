package org.cga.formats.internal.fbx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.resource.Resource;

/** The polygons of one FBX mesh, with their normals, first UVs and materials. */
final class GeometryReader {
  private final Resource file;
  private final FbxNode geometry;
  private final List<Material> materials;
  private final Layer normals;
  private final Layer uvs;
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

  GeometryReader(Resource file, FbxNode geometry, List<Material> materials) {
    this.file = file;
    this.geometry = geometry;
    this.materials = materials;
    normals = new Layer(geometry.child("LayerElementNormal"), "Normals", "NormalsIndex", 3);
    uvs = new Layer(geometry.child("LayerElementUV"), "UV", "UVIndex", 2);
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
    mesh.checkSize(corners.length);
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
      Uvs cornerUvs =
          uvs.at(place).map(uv -> Uvs.of(AssetMesh.uv(uv.x(), uv.y()))).orElse(Uvs.NONE);
      outline.add(
          AssetMesh.corner(vertices[place.vertex], cornerUvs, normals.at(place).orElse(Vec3.ZERO)));
      if (stored < 0) {
        mesh.addFace(List.of(outline), group, materialAt(place), placed);
        outline.clear();
        polygon++;
      }
    }
  }

  private Material materialAt(Place place) {
    int index = (int) materialIndices.at(place).orElse(Vec3.ZERO).x();
    return index >= 0 && index < materials.size() ? materials.get(index) : Material.DEFAULT;
  }
}
