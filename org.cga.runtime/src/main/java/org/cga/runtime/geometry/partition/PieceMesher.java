package org.cga.runtime.geometry.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.FaceField;

/**
 * Lifts pieces of the faces of one mesh back into space. They keep the surface of their face, its
 * warp, and its texture coordinates and normals. Pieces share the vertices at which they meet.
 */
public final class PieceMesher {
  private final MeshBuilder builder = new MeshBuilder();
  private final MeshBuilder.Copier copier;
  private final Map<FlatFace, Lifter> lifters = new HashMap<>();

  public PieceMesher(Mesh source) {
    copier = builder.copierFrom(source);
  }

  /** The mesh of pieces that all come from faces of one mesh. */
  public static Mesh meshOf(List<FacePiece> pieces) {
    if (pieces.isEmpty()) {
      return Mesh.EMPTY;
    }
    PieceMesher mesher = new PieceMesher(pieces.get(0).source().mesh());
    pieces.forEach(mesher::add);
    return mesher.build();
  }

  public void add(FacePiece piece) {
    Lifter lifter = lifters.computeIfAbsent(piece.source(), Lifter::new);
    List<List<Corner>> rings = new ArrayList<>();
    for (List<FacePiece.Side> ring : piece.rings()) {
      rings.add(
          ring.stream()
              .map(side -> lifter.cornerAt(side.start()).withEdgeTags(side.tags()))
              .toList());
    }
    builder.addFace(Face.ofRings(rings, piece.source().face().surface()));
  }

  /** Adds a face of the source as it is. */
  public void addWhole(Face face) {
    copier.addFace(face);
  }

  public Mesh build() {
    return builder.build();
  }

  private final class Lifter {
    private final FlatFace face;
    private final FaceField field;
    private final double[] heights;
    private final boolean inPlane;
    private final Map<Vec2, Corner> corners = new HashMap<>();

    Lifter(FlatFace face) {
      this.face = face;
      field = new FaceField(face.face(), face.polygon());
      heights = new double[face.edges().size()];
      Frame plane = face.plane().frame();
      Arrays.setAll(heights, index -> plane.toLocal(face.mesh().position(face.corner(index))).z());
      inPlane =
          Arrays.stream(heights)
              .allMatch(height -> Math.abs(height) < Tolerances.CLOSE_TIE_SHARE * face.size());
    }

    Corner cornerAt(Vec2 point) {
      return corners.computeIfAbsent(point, this::newCorner);
    }

    private Corner newCorner(Vec2 point) {
      OptionalInt old = face.cornerNear(point, Tolerances.CLOSE_TIE_SHARE * face.size());
      if (old.isPresent()) {
        return copier.corner(face.corner(old.getAsInt()));
      }
      double height = inPlane ? 0 : field.valueAt(point, index -> heights[index]);
      return field.cornerAt(point, builder.addVertex(face.plane().lift(point, height)));
    }
  }
}
