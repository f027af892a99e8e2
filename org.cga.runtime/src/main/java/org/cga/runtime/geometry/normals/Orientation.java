package org.cga.runtime.geometry.normals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cleanup.MeshEditor;
import org.cga.runtime.geometry.topology.FaceEdge;
import org.cga.runtime.geometry.topology.Topology;

/** Turns faces over so that neighbours look to the same side. */
public final class Orientation {
  private Orientation() {}

  /**
   * Each connected part comes to look upwards on the whole, or outwards if it is closed or stands
   * upright. If neither decides, most of its area stays as it is. Edges of three or more faces do
   * not connect.
   */
  public static Mesh conform(Mesh mesh, Vec3 up) {
    Topology topology = Topology.of(mesh);
    List<Face> faces = new ArrayList<>(mesh.faces());
    BitSet reached = new BitSet();
    BitSet turned = new BitSet();
    for (int first = 0; first < faces.size(); first = reached.nextClearBit(first)) {
      List<Integer> part = spread(topology, first, reached, turned);
      boolean turnsAll = looksWrong(mesh, part, turned, up);
      for (int face : part) {
        if (turned.get(face) != turnsAll) {
          faces.set(face, faces.get(face).reversed());
        }
      }
    }
    return MeshEditor.withFaces(mesh, faces);
  }

  /** The faces connected to the first; marks those that must turn to agree with it. */
  private static List<Integer> spread(Topology topology, int first, BitSet reached, BitSet turned) {
    List<Integer> part = new ArrayList<>(List.of(first));
    reached.set(first);
    for (int next = 0; next < part.size(); next++) {
      for (FaceEdge edge : topology.faceEdgesOf(part.get(next))) {
        FaceEdge opposite = topology.opposite(edge).orElse(edge);
        if (!reached.get(opposite.face())) {
          boolean disagree = opposite.start().vertex() == edge.start().vertex();
          reached.set(opposite.face());
          turned.set(opposite.face(), turned.get(edge.face()) != disagree);
          part.add(opposite.face());
        }
      }
    }
    return part;
  }

  private static boolean looksWrong(Mesh mesh, List<Integer> part, BitSet turned, Vec3 up) {
    Bounds bounds = mesh.withOnly(part.stream().map(mesh.faces()::get).toList()).bounds();
    double area = 0;
    double upwards = 0;
    double outwards = 0;
    double unchanged = 0;
    for (int index : part) {
      Face face = mesh.faces().get(index);
      double sign = turned.get(index) ? -1 : 1;
      Vec3 areaVector = mesh.areaVector(face).times(sign);
      area += areaVector.length();
      upwards += areaVector.dot(up);
      outwards += areaVector.dot(mesh.position(face.outline().get(0)).minus(bounds.center()));
      unchanged += sign * areaVector.length();
    }
    // A part of which hardly any area looks up or down has no upper side.
    if (Math.abs(upwards) > Tolerances.SLIGHT_TILT * area) {
      return upwards < 0;
    }
    boolean bulges = Math.abs(outwards) > Tolerances.TIE_SHARE * area * bounds.size().length();
    return bulges ? outwards < 0 : unchanged < 0;
  }
}
