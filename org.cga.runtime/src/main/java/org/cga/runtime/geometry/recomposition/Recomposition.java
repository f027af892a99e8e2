package org.cga.runtime.geometry.recomposition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec3;

/**
 * Makes one mesh of fragments.
 *
 * <p>Vertices that come from one connected body and coincide at rest become one, which takes the
 * sum of their moves. A vertex that lies on another fragment's edge is inserted there. A loose edge
 * or point that is part of a face is taken up by it, and decides its tags.
 */
public final class Recomposition {
  /** The joined mesh, and where each of its vertices would be at rest. */
  public record Result(Mesh mesh, List<Vec3> atRest) {}

  /** Two vertices of the result, whichever way round. */
  private record Pair(int lower, int higher) {
    static Pair of(Corner one, Corner other) {
      return new Pair(
          Math.min(one.vertex(), other.vertex()), Math.max(one.vertex(), other.vertex()));
    }
  }

  private final Joints joints;
  private final MeshBuilder builder = new MeshBuilder();
  private final Map<Integer, Integer> vertexOfJoint = new HashMap<>();
  private final List<Vec3> atRest = new ArrayList<>();
  private final Map<Pair, LooseEdge> looseEdges = new LinkedHashMap<>();
  private final Set<Pair> faceEdges = new HashSet<>();

  private Recomposition(Mesh original, List<Fragment> fragments) {
    joints = new Joints(original, fragments);
  }

  /** A fragment that was subdivided must come before those that came of it. */
  public static Result of(Mesh original, List<Fragment> fragments) {
    List<Mesh> kept =
        fragments.stream()
            .filter(it -> it.role() == Fragment.Role.KEPT)
            .map(Fragment::atRest)
            .toList();
    return new Recomposition(original, fragments).join(Mesh.concat(kept));
  }

  private Result join(Mesh all) {
    // Numbering the vertices of faces first keeps their order from one modification to the next.
    all.faces().forEach(face -> face.mapRings(ring -> joinedRing(ring)));
    all.looseEdges().forEach(edge -> addLooseEdge(edge));
    all.faces().forEach(face -> addFace(face));
    looseEdges.forEach(
        (ends, edge) -> {
          if (!faceEdges.contains(ends)) {
            builder.addLooseEdge(edge);
          }
        });
    Set<Integer> retagged = new HashSet<>();
    for (Corner point : all.loosePoints()) {
      int count = atRest.size();
      int vertex = vertexAt(joints.ofKept(point.vertex()));
      if (vertex == count) {
        builder.addLoosePoint(point.withVertex(vertex));
      }
      retagged.add(vertex);
      builder.tagVertex(vertex, all.vertexTags(point.vertex()));
    }
    for (int source = 0; source < all.positions().size(); source++) {
      int vertex = vertexOfJoint.getOrDefault(joints.ofKept(source), -1);
      if (vertex >= 0 && !retagged.contains(vertex)) {
        builder.tagVertex(vertex, all.vertexTags(source));
      }
    }
    return new Result(builder.build(), atRest);
  }

  private void addLooseEdge(LooseEdge edge) {
    List<Corner> chain = joinedEdge(edge.start(), edge.end());
    chain.add(edge.end().withVertex(vertexAt(joints.ofKept(edge.end().vertex()))));
    for (int index = 1; index < chain.size(); index++) {
      LooseEdge link = new LooseEdge(chain.get(index - 1), chain.get(index));
      looseEdges.merge(Pair.of(link.start(), link.end()), link, Recomposition::withTagsOfBoth);
    }
  }

  private static LooseEdge withTagsOfBoth(LooseEdge first, LooseEdge second) {
    Tags tags = first.start().edgeTags().plus(second.start().edgeTags());
    return new LooseEdge(first.start().withEdgeTags(tags), first.end());
  }

  private void addFace(Face face) {
    List<List<Corner>> rings = new ArrayList<>();
    for (List<Corner> source : face.rings()) {
      List<Corner> ring = joinedRing(source);
      if (ring.size() >= 3) {
        rings.add(takingUpLooseEdges(ring));
      } else if (rings.isEmpty()) {
        return;
      }
    }
    builder.addFace(Face.ofRings(rings, face.surface()));
  }

  private List<Corner> takingUpLooseEdges(List<Corner> ring) {
    List<Corner> tagged = new ArrayList<>();
    for (int index = 0; index < ring.size(); index++) {
      Corner corner = ring.get(index);
      Pair ends = Pair.of(corner, ring.get((index + 1) % ring.size()));
      faceEdges.add(ends);
      tagged.add(
          looseEdges.containsKey(ends)
              ? corner.withEdgeTags(looseEdges.get(ends).start().edgeTags())
              : corner);
    }
    return tagged;
  }

  private List<Corner> joinedRing(List<Corner> ring) {
    List<Corner> joined = new ArrayList<>();
    for (int index = 0; index < ring.size(); index++) {
      joined.addAll(joinedEdge(ring.get(index), ring.get((index + 1) % ring.size())));
    }
    return joined;
  }

  /** The corners along an edge, without its end; none if it has no length. */
  private List<Corner> joinedEdge(Corner start, Corner end) {
    int first = joints.ofKept(start.vertex());
    int last = joints.ofKept(end.vertex());
    List<Corner> corners = new ArrayList<>();
    if (first != last) {
      corners.add(start.withVertex(vertexAt(first)));
      joints
          .between(first, last)
          .forEach(stop -> corners.add(start.towards(end, stop.share(), vertexAt(stop.joint()))));
    }
    return corners;
  }

  private int vertexAt(int joint) {
    return vertexOfJoint.computeIfAbsent(
        joint,
        unused -> {
          atRest.add(joints.atRest(joint));
          return builder.addVertex(joints.moved(joint));
        });
  }
}
