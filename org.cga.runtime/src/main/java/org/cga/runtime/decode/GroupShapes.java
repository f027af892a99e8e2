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
import org.cga.runtime.internal.derive.PlaceSeeds;
import org.cga.runtime.resource.Resource;

/** Turns the groups of a 3D model into initial shapes. */
final class GroupShapes {
  private GroupShapes() {}

  /**
   * A shape for each group, named after it. Faces in no group are named after the file. Of several,
   * each has a seed of its own.
   */
  static List<InitialShape> of(Resource file, Mesh mesh) throws FormatException {
    if (mesh.isEmpty()) {
      throw new FormatException(file, "the file holds no geometry");
    }
    String fileName = file.name().replaceFirst("\\.[^.]*$", "");
    if (mesh.faces().isEmpty()) {
      return List.of(InitialShape.builder(fileName, mesh).build());
    }
    Map<String, List<Face>> groups = new LinkedHashMap<>();
    for (Face face : mesh.faces()) {
      groups.computeIfAbsent(face.surface().group(), group -> new ArrayList<>()).add(face);
    }
    List<InitialShape> shapes = new ArrayList<>();
    groups.forEach(
        (group, faces) -> {
          String name = group.isEmpty() ? fileName : group;
          Mesh geometry = mesh.withOnly(faces);
          int seed = groups.size() == 1 ? 0 : PlaceSeeds.of(geometry, Optional.empty());
          shapes.add(InitialShape.builder(name, geometry).seed(seed).build());
        });
    return shapes;
  }
}
