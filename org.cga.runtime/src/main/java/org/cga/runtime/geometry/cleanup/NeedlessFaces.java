package org.cga.runtime.geometry.cleanup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.topology.Topology;

/** Removes faces that repeat another or are too small. */
public final class NeedlessFaces {
  private NeedlessFaces() {}

  /**
   * Keeps the first of the faces that have the same edges, whichever way they look, unless they
   * differ in their tags or texture coordinates.
   */
  public static Mesh removeDuplicates(Mesh mesh) {
    Topology topology = Topology.of(mesh);
    Map<List<Integer>, List<Face>> keptByEdges = new HashMap<>();
    List<Face> kept = new ArrayList<>();
    for (int index = 0; index < mesh.faces().size(); index++) {
      Face face = mesh.faces().get(index);
      List<Integer> edges =
          topology.faceEdgesOf(index).stream()
              .map(use -> topology.edgeOf(use).index())
              .sorted()
              .toList();
      List<Face> alike = keptByEdges.computeIfAbsent(edges, key -> new ArrayList<>());
      if (alike.stream().noneMatch(earlier -> repeats(face, earlier))) {
        alike.add(face);
        kept.add(face);
      }
    }
    return MeshEditor.withFaces(mesh, kept);
  }

  private static boolean repeats(Face face, Face earlier) {
    Map<Integer, Corner> earlierCorners = new HashMap<>();
    earlier.corners().forEach(corner -> earlierCorners.put(corner.vertex(), corner));
    return face.surface().tags().equals(earlier.surface().tags())
        && face.corners().stream()
            .allMatch(corner -> Seams.agree(corner, earlierCorners.get(corner.vertex())));
  }

  public static Mesh removeSmall(Mesh mesh, double greatestArea) {
    return MeshEditor.withFaces(
        mesh, mesh.faces().stream().filter(face -> mesh.area(face) > greatestArea).toList());
  }
}
