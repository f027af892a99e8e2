package org.cga.runtime.geometry.topology;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Vec3;

/**
 * Parts the bodies of a closed mesh where they only touch along an edge, so that every edge belongs
 * to exactly two faces. Nothing moves.
 */
public final class NonManifoldEdges {
  private final Mesh mesh;
  private final Topology topology;

  /** Over the face edges, each standing for its start corner: those that share a vertex. */
  private final DisjointSets fans;

  private final List<Seam> seams = new ArrayList<>();

  /** Two faces that meet at an edge with the inside of a body between them. */
  private record Seam(FaceEdge forwards, FaceEdge backwards) {}

  private NonManifoldEdges(Topology topology) {
    this.mesh = topology.mesh();
    this.topology = topology;
    this.fans = new DisjointSets(topology.faceEdges().size());
  }

  /** The mesh itself if it is open, or if no edge has more than two faces. */
  public static Mesh parted(Mesh mesh) {
    Topology topology = Topology.of(mesh);
    NonManifoldEdges contacts = new NonManifoldEdges(topology);
    if (topology.isClosed() || !topology.edges().stream().allMatch(contacts::pairUp)) {
      return mesh;
    }
    return contacts.rebuilt();
  }

  /** False if the faces at the edge do not come in pairs. */
  private boolean pairUp(MeshEdge edge) {
    List<FaceEdge> backwards = new ArrayList<>(edge.faceEdges());
    backwards.removeIf(use -> use.start().vertex() == edge.start());
    if (2 * backwards.size() != edge.faceEdges().size()) {
      return false;
    }
    for (FaceEdge use : edge.faceEdges()) {
      if (use.start().vertex() == edge.start()) {
        FaceEdge partner =
            Collections.min(backwards, Comparator.comparingDouble(it -> angleBehind(use, it)));
        backwards.remove(partner);
        fans.join(use.index(), partner.next());
        fans.join(use.next(), partner.index());
        seams.add(new Seam(use, partner));
      }
    }
    return true;
  }

  /** Grows with the angle from one face to another about their edge, through the first's back. */
  private double angleBehind(FaceEdge use, FaceEdge other) {
    Vec3 towardsOther = intoFace(other);
    return StrictMath.atan2(normalOf(use).dot(towardsOther), -intoFace(use).dot(towardsOther));
  }

  private Vec3 normalOf(FaceEdge use) {
    return mesh.normal(mesh.faces().get(use.face()));
  }

  private Vec3 intoFace(FaceEdge use) {
    return normalOf(use).cross(mesh.position(use.end()).minus(mesh.position(use.start())));
  }

  private Mesh rebuilt() {
    MeshBuilder builder = new MeshBuilder();
    Map<Integer, Integer> vertexOfFan = new HashMap<>();
    for (int vertex = 0; vertex < mesh.positions().size(); vertex++) {
      for (FaceEdge use : topology.leaving(vertex)) {
        int copy =
            vertexOfFan.computeIfAbsent(
                fans.find(use.index()), fan -> builder.addVertex(mesh.position(use.start())));
        builder.tagVertex(copy, mesh.vertexTags(vertex));
      }
    }
    Map<Integer, Integer> middles = middles(builder);
    for (int face = 0; face < mesh.faces().size(); face++) {
      Map<Integer, List<Corner>> rings = new TreeMap<>();
      for (FaceEdge use : topology.faceEdgesOf(face)) {
        List<Corner> ring = rings.computeIfAbsent(use.ring(), unused -> new ArrayList<>());
        ring.add(use.start().withVertex(vertexOfFan.get(fans.find(use.index()))));
        if (middles.containsKey(use.index())) {
          ring.add(use.start().towards(use.end(), 0.5, middles.get(use.index())));
        }
      }
      builder.addFace(Face.ofRings(List.copyOf(rings.values()), mesh.faces().get(face).surface()));
    }
    return builder.build();
  }

  /** By face edge: a vertex that tells two seams apart which are still joined at both ends. */
  private Map<Integer, Integer> middles(MeshBuilder builder) {
    Map<Integer, Integer> middles = new HashMap<>();
    Set<List<Integer>> seen = new HashSet<>();
    for (Seam seam : seams) {
      FaceEdge use = seam.forwards;
      if (!seen.add(List.of(fans.find(use.index()), fans.find(use.next())))) {
        int middle =
            builder.addVertex(mesh.position(use.start()).towards(mesh.position(use.end()), 0.5));
        middles.put(use.index(), middle);
        middles.put(seam.backwards.index(), middle);
      }
    }
    return middles;
  }
}
