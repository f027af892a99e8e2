package org.cga.runtime.decode;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.InitialShape;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.resource.Resource;

/** Turns the groups of a 3D model into initial shapes. */
final class GroupShapes {
  private GroupShapes() {}

  /**
   * A shape for each group, named after it. Faces in no group are named after the file. The seed of
   * each comes from where it lies.
   */
  static List<InitialShape> of(Resource file, Mesh mesh) throws FormatException {
    if (mesh.isEmpty()) {
      throw new FormatException(file, "the file holds no geometry");
    }
    String fileName = file.name().replaceFirst("\\.[^.]*$", "");
    if (mesh.faces().isEmpty()) {
      return List.of(shape(fileName, mesh));
    }
    Map<String, List<Face>> groups = new LinkedHashMap<>();
    for (Face face : mesh.faces()) {
      groups.computeIfAbsent(face.surface().group(), group -> new ArrayList<>()).add(face);
    }
    List<InitialShape> shapes = new ArrayList<>();
    groups.forEach(
        (group, faces) -> {
          String name = group.isEmpty() ? fileName : group;
          shapes.add(shape(name, mesh.withOnly(faces)));
        });
    return shapes;
  }

  private static InitialShape shape(String name, Mesh geometry) {
    return InitialShape.builder(name, geometry)
        .id(name)
        .seed(PlaceSeeds.of(geometry, Optional.empty()))
        .build();
  }
}
