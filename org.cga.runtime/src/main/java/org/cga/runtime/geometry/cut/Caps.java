package org.cga.runtime.geometry.cut;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.spatial.VertexPool;

/**
 * Closes the loops that a plane cut has opened in one half of a mesh. Where faces only touch, the
 * loop is followed by position, and its cap gets vertices of its own.
 *
 * <p>A cap has no tags. If its corners stand for those of one face that was cut away, as at the end
 * of a prism, it takes that face's place, first edge, material and UVs. Any other takes its
 * material and UVs from its rim, and comes last, or first if the first face was cut away.
 */
final class Caps {
  private final Mesh source;
  private final List<List<Face>> pieces;
  private final CutVertices vertices;
  private final HalfSpace kept;

  /** An edge that a cap needs: against the direction of a face's edge on the cut. */
  private record Rim(Corner start, int end, Surface surface) {
    Link link() {
      return new Link(start.vertex(), end);
    }
  }

  private record Link(int start, int end) {
    Link reversed() {
      return new Link(end, start);
    }
  }

  private Caps(Mesh source, List<List<Face>> pieces, CutVertices vertices, HalfSpace kept) {
    this.source = source;
    this.pieces = pieces;
    this.vertices = vertices;
    this.kept = kept;
  }

  /** The faces of the half with their caps, given what is left of each face of the source. */
  static List<Face> close(
      Mesh source, List<List<Face>> pieces, CutVertices vertices, HalfSpace kept) {
    if (pieces.size() < 2) {
      return joined(pieces);
    }
    return new Caps(source, new ArrayList<>(pieces), vertices, kept).facesWithCaps();
  }

  static List<Face> joined(List<List<Face>> pieces) {
    List<Face> faces = new ArrayList<>(pieces.size() + 1);
    pieces.forEach(faces::addAll);
    return faces;
  }

  private List<Face> facesWithCaps() {
    List<Face> others = new ArrayList<>();
    for (List<List<Rim>> rings : FaceRings.nested(loops(), rim -> vertices.position(rim.start))) {
      if (!replacesFace(rings)) {
        others.add(capOf(rings));
      }
    }
    if (pieces.get(0).isEmpty() && !others.isEmpty()) {
      pieces.set(0, List.of(others.remove(0)));
    }
    pieces.add(others);
    return joined(pieces);
  }

  private List<List<Rim>> loops() {
    Set<Link> before = new HashSet<>();
    rimsOf(source.faces()).forEach(rim -> before.add(rim.link()));
    Predicate<Rim> wasOpen =
        rim -> before.contains(rim.link()) && !before.contains(rim.link().reversed());
    Cycles<Rim> connected =
        new Cycles<>(
            rimsOf(joined(pieces)), rim -> rim.start.vertex(), Rim::end, vertices::position);
    List<List<Rim>> loops = new ArrayList<>(connected.cycles());
    loops.removeIf(loop -> loop.stream().allMatch(wasOpen));
    VertexPool places = new VertexPool(Tolerances.SAME_POINT);
    Cycles<Rim> touching =
        new Cycles<>(
            connected.rest(),
            rim -> places.add(vertices.position(rim.start)),
            rim -> places.add(vertices.position(rim.end)),
            places::position);
    for (List<Rim> loop : touching.cycles()) {
      double area = FaceRings.areaVector(loop, rim -> vertices.position(rim.start)).length();
      if (area > Tolerances.SAME_POINT * Tolerances.SAME_POINT
          && !loop.stream().allMatch(wasOpen)) {
        loops.add(loop.stream().map(this::detached).toList());
      }
    }
    return loops;
  }

  private List<Rim> rimsOf(List<Face> faces) {
    List<Rim> rims = new ArrayList<>();
    for (Face face : faces) {
      for (List<Corner> ring : face.rings()) {
        Corner start = ring.get(ring.size() - 1);
        for (Corner end : ring) {
          if (vertices.isOnCut(start) && vertices.isOnCut(end)) {
            rims.add(new Rim(end, start.vertex(), face.surface()));
          }
          start = end;
        }
      }
    }
    return rims;
  }

  private Rim detached(Rim rim) {
    Corner own = rim.start.withVertex(vertices.duplicate(rim.start.vertex()));
    return new Rim(own, rim.end, rim.surface);
  }

  /** Puts the cap in the place of the cut-away face that has the same edges, if there is one. */
  private boolean replacesFace(List<List<Rim>> rings) {
    Map<Integer, Integer> standIns = new HashMap<>();
    Set<Link> links = new HashSet<>();
    for (Rim rim : rings.stream().flatMap(List::stream).toList()) {
      int replaced = vertices.replacedBy(rim.start.vertex(), kept);
      if (standIns.getOrDefault(replaced, rim.start.vertex()) != rim.start.vertex()) {
        return false;
      }
      standIns.put(replaced, rim.start.vertex());
      links.add(new Link(replaced, vertices.replacedBy(rim.end, kept)));
    }
    for (int index = 0; index < pieces.size(); index++) {
      Face face = source.faces().get(index);
      if (pieces.get(index).isEmpty()
          && standIns.containsKey(face.outline().get(0).vertex())
          && linksOf(face).equals(links)) {
        Face moved = face.mapCorners(corner -> corner.withVertex(standIns.get(corner.vertex())));
        pieces.set(index, List.of(asCap(moved)));
        return true;
      }
    }
    return false;
  }

  private static Set<Link> linksOf(Face face) {
    Set<Link> links = new HashSet<>();
    for (List<Corner> ring : face.rings()) {
      for (int index = 0; index < ring.size(); index++) {
        links.add(new Link(ring.get(index).vertex(), ring.get((index + 1) % ring.size()).vertex()));
      }
    }
    return links;
  }

  /** The face without tags and without normals of its own. */
  static Face asCap(Face face) {
    return face.mapCorners(
            corner -> new Corner(corner.vertex(), corner.uvs(), Vec3.ZERO, Tags.NONE))
        .withSurface(face.surface().withTags(Tags.NONE));
  }

  private Face capOf(List<List<Rim>> rings) {
    List<List<Corner>> corners = new ArrayList<>();
    rings.forEach(ring -> corners.add(new ArrayList<>(ring.stream().map(Rim::start).toList())));
    Collections.rotate(corners.get(0), -likeFirstEdge(corners.get(0)));
    Face cap = asCap(Face.ofRings(corners, rings.get(0).get(0).surface));
    return cap.mapCorners(corner -> corner.withUvs(inAllCorners(corner.uvs(), cap)));
  }

  /** The rim may belong to faces with different UV sets, and a face needs the same throughout. */
  private static Uvs inAllCorners(Uvs uvs, Face cap) {
    Uvs common = uvs;
    for (Iterator<Corner> others = cap.corners().iterator();
        others.hasNext() && !common.isEmpty(); ) {
      common = common.towards(others.next().uvs(), 0);
    }
    return common;
  }

  /** The edge that runs most like the source's first edge, and of those the nearest to it. */
  private int likeFirstEdge(List<Corner> outline) {
    Frame first = FacePlane.of(source, source.faces().get(0)).frame();
    IntFunction<Vec3> pointAt = index -> vertices.position(outline.get(index % outline.size()));
    ToDoubleFunction<Integer> deviation =
        index -> {
          Vec3 direction = pointAt.apply(index + 1).minus(pointAt.apply(index)).normalized();
          return Math.rint(
              (1 - Math.abs(direction.dot(first.rotation().x()))) / Tolerances.SAME_DIRECTION);
        };
    ToDoubleFunction<Integer> distance =
        index ->
            pointAt.apply(index).towards(pointAt.apply(index + 1), 0.5).distanceTo(first.origin());
    return IntStream.range(0, outline.size())
        .boxed()
        .min(Comparator.comparingDouble(deviation).thenComparingDouble(distance))
        .orElseThrow();
  }
}
