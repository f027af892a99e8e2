package org.cga.formats.internal.fbx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.encode.PreparedMaterial;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.encode.PreparedModel.Prototype;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/** Writes all parts of a prototype as one mesh, with a material for each polygon. */
final class GeometryWriter {
  private final Prototype prototype;

  GeometryWriter(Prototype prototype) {
    this.prototype = prototype;
  }

  /** The materials in the order in which the mesh counts them. */
  static List<PreparedMaterial> materialsOf(Prototype prototype) {
    return prototype.parts().stream().map(Part::material).distinct().toList();
  }

  static String uvName(int set) {
    return "UV" + set;
  }

  void fill(FbxNode geometry) {
    List<PreparedMaterial> materials = materialsOf(prototype);
    List<Vec3> positions = new ArrayList<>();
    List<Vec3> normals = new ArrayList<>();
    IntStream.Builder polygons = IntStream.builder();
    IntStream.Builder materialIndices = IntStream.builder();
    for (Part part : prototype.parts()) {
      int material = materials.indexOf(part.material());
      IndexedMesh mesh = part.indexed();
      for (int face = 0; face < mesh.ringCount(); face++) {
        for (int corner = mesh.ringStart(face); corner < mesh.ringEnd(face); corner++) {
          int vertex = positions.size() + mesh.vertexAt(corner);
          polygons.add(corner == mesh.ringEnd(face) - 1 ? ~vertex : vertex);
          normals.add(mesh.normalOf(mesh.wedgeAt(corner)));
        }
        materialIndices.add(material);
      }
      positions.addAll(mesh.positions());
    }
    geometry.add("GeometryVersion").withWhole(124);
    geometry.add("Vertices").with(vectors(positions.stream()));
    geometry.add("PolygonVertexIndex").with(indices(polygons.build()));
    addElement(geometry, "LayerElementNormal", 0, "", "ByPolygonVertex", "Direct")
        .add("Normals")
        .with(vectors(normals.stream()));
    addElement(geometry, "LayerElementMaterial", 0, "", "ByPolygon", "IndexToDirect")
        .add("Materials")
        .with(indices(materialIndices.build()));
    List<Integer> uvSets =
        prototype.parts().stream()
            .flatMap(part -> part.uvSets().stream())
            .distinct()
            .sorted()
            .toList();
    uvSets.forEach(set -> addUvs(geometry, set, uvSets.indexOf(set)));
    addLayers(geometry, Math.max(1, uvSets.size()));
  }

  private void addUvs(FbxNode geometry, int set, int layer) {
    Map<Vec2, Integer> uvs = new LinkedHashMap<>();
    IntStream.Builder uvIndices = IntStream.builder();
    for (Part part : prototype.parts()) {
      IndexedMesh mesh = part.indexed();
      for (int corner = 0; corner < mesh.cornerCount(); corner++) {
        uvIndices.add(uvs.computeIfAbsent(mesh.uvOf(mesh.wedgeAt(corner), set), uv -> uvs.size()));
      }
    }
    FbxNode element =
        addElement(
            geometry, "LayerElementUV", layer, uvName(set), "ByPolygonVertex", "IndexToDirect");
    double[] numbers =
        uvs.keySet().stream().flatMapToDouble(uv -> DoubleStream.of(uv.x(), uv.y())).toArray();
    element.add("UV").with(new FbxValue.Numbers(numbers, false));
    element.add("UVIndex").with(indices(uvIndices.build()));
  }

  private static FbxNode addElement(
      FbxNode geometry, String type, int layer, String name, String mapping, String reference) {
    FbxNode element = geometry.add(type).withWhole(layer);
    element.add("Version").withWhole(101);
    element.add("Name").withText(name);
    element.add("MappingInformationType").withText(mapping);
    element.add("ReferenceInformationType").withText(reference);
    return element;
  }

  /** Each layer lists the elements that have its number. */
  private static void addLayers(FbxNode geometry, int count) {
    List<FbxNode> elements =
        geometry.children().stream()
            .filter(child -> child.name().startsWith("LayerElement"))
            .toList();
    for (int number = 0; number < count; number++) {
      FbxNode layer = geometry.add("Layer").withWhole(number);
      layer.add("Version").withWhole(100);
      for (FbxNode element : elements) {
        if (element.whole(0) == number) {
          FbxNode entry = layer.add("LayerElement");
          entry.add("Type").withText(element.name());
          entry.add("TypedIndex").withWhole(number);
        }
      }
    }
  }

  private static FbxValue vectors(Stream<Vec3> vectors) {
    double[] numbers =
        vectors.flatMapToDouble(it -> DoubleStream.of(it.x(), it.y(), it.z())).toArray();
    return new FbxValue.Numbers(numbers, false);
  }

  private static FbxValue indices(IntStream indices) {
    return new FbxValue.Numbers(indices.asDoubleStream().toArray(), true);
  }
}
