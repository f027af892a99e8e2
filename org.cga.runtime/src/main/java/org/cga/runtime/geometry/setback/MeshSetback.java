package org.cga.runtime.geometry.setback;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.partition.FacePiece;
import org.cga.runtime.geometry.partition.FlatFace;

/** The setbacks of all faces of a mesh. */
public final class MeshSetback {
  private final List<FaceSetback> faces = new ArrayList<>();

  /** The edges of these frontages are numbered through all faces, and shared ones count twice. */
  public MeshSetback(Mesh mesh, List<Frontage> frontages) {
    NavigableMap<Integer, List<Frontage>> byEdge =
        frontages.stream()
            .collect(Collectors.groupingBy(Frontage::edge, TreeMap::new, Collectors.toList()));
    int firstEdge = 0;
    for (Face face : mesh.faces()) {
      FlatFace flat = FlatFace.of(mesh, face);
      List<Frontage> own = new ArrayList<>();
      for (List<Frontage> onEdge :
          byEdge.subMap(firstEdge, firstEdge + flat.edges().size()).values()) {
        for (Frontage it : onEdge) {
          own.add(new Frontage(it.edge() - firstEdge, it.from(), it.to(), it.depth(), it.part()));
        }
      }
      faces.add(new FaceSetback(flat, own));
      firstEdge += flat.edges().size();
    }
  }

  public List<FacePiece> piecesOf(int part) {
    return faces.stream().flatMap(face -> face.piecesOf(part).stream()).toList();
  }

  public List<FacePiece> remainder() {
    return faces.stream().flatMap(face -> face.remainder().stream()).toList();
  }

  public double remainderArea() {
    return faces.stream().mapToDouble(FaceSetback::remainderArea).sum();
  }
}
