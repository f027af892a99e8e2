package org.cga.runtime.geometry.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.geometry.topology.FaceEdge;
import org.cga.runtime.geometry.topology.Topology;
import org.cga.runtime.supervision.Supervisor;

/**
 * Removes vertices by merging each into a neighbour, always where the surface moves least (Garland
 * and Heckbert's quadric error). Faces stay polygons, and the vertices that are left stay in place.
 * No face is turned over and a closed mesh stays closed, so fewer vertices than asked for may go.
 * Tags and loose parts are dropped.
 */
public final class EdgeCollapser {
  /** How much more it costs to move a border than a surface. */
  private static final double BORDER_WEIGHT = 10;

  /** Where the surface does not move at all, this makes short edges go first. */
  private static final double LENGTH_WEIGHT = 1e-9;

  /** The cosine of the greatest angle by which one collapse may tilt a face. */
  private static final double LEAST_AGREEMENT = 0.2;

  private record Collapse(double cost, int from, int to, int age) {}

  private final Mesh mesh;
  private final List<Face> faces;
  private final List<Set<Integer>> facesAt = new ArrayList<>();
  private final Quadric[] quadrics;

  /** By vertex, how often its surroundings changed; a collapse planned earlier is out of date. */
  private final int[] ages;

  private final PriorityQueue<Collapse> queue =
      new PriorityQueue<>(
          Comparator.comparingDouble(Collapse::cost)
              .thenComparingInt(Collapse::from)
              .thenComparingInt(Collapse::to));

  private EdgeCollapser(Mesh mesh) {
    this.mesh = mesh;
    faces = new ArrayList<>(mesh.faces());
    ages = new int[mesh.positions().size()];
    quadrics = new Quadric[ages.length];
    Arrays.fill(quadrics, Quadric.NONE);
    mesh.positions().forEach(position -> facesAt.add(new TreeSet<>()));
    Topology topology = Topology.of(mesh);
    List<Vec3> areaVectors = faces.stream().map(mesh::areaVector).toList();
    for (FaceEdge edge : topology.faceEdges()) {
      Vec3 start = mesh.position(edge.start());
      Vec3 areaVector = areaVectors.get(edge.face());
      facesAt.get(edge.start().vertex()).add(edge.face());
      charge(edge.start(), Quadric.of(Plane.through(start, areaVector), areaVector.length()));
      if (isBorder(topology, edge)) {
        Vec3 way = mesh.position(edge.end()).minus(start);
        Quadric fence =
            Quadric.of(Plane.through(start, way.cross(areaVector)), BORDER_WEIGHT * way.dot(way));
        charge(edge.start(), fence);
        charge(edge.end(), fence);
      }
    }
  }

  /** The mesh with up to {@code share} of its vertices removed. */
  public static Mesh reduce(Mesh mesh, double share) {
    EdgeCollapser collapser = new EdgeCollapser(mesh);
    int vertices = mesh.positions().size();
    IntStream.range(0, vertices).forEach(collapser::plan);
    for (long left = Math.round(share * vertices); left > 0 && !collapser.queue.isEmpty(); ) {
      if (collapser.carryOut(collapser.queue.remove())) {
        left--;
      }
    }
    List<Face> remaining =
        collapser.faces.stream()
            .filter(face -> !isGone(face))
            .map(EdgeCollapser::untagged)
            .toList();
    return mesh.withVertexTags(vertex -> Tags.NONE).withOnly(remaining);
  }

  private static Face untagged(Face face) {
    return face.withSurface(face.surface().withTags(Tags.NONE))
        .mapCorners(corner -> corner.withEdgeTags(Tags.NONE));
  }

  /** Whether the surface, its material or its texture ends at an edge. */
  private boolean isBorder(Topology topology, FaceEdge edge) {
    Optional<FaceEdge> opposite = topology.opposite(edge);
    return opposite.isEmpty()
        || !opposite.get().end().uvs().equals(edge.start().uvs())
        || !faces
            .get(opposite.get().face())
            .surface()
            .material()
            .equals(faces.get(edge.face()).surface().material());
  }

  private void charge(Corner corner, Quadric quadric) {
    quadrics[corner.vertex()] = quadrics[corner.vertex()].plus(quadric);
  }

  private void plan(int from) {
    ages[from]++;
    for (int to : usesOfEdgesAt(from).keySet()) {
      Vec3 target = mesh.positions().get(to);
      double length = target.distanceTo(mesh.positions().get(from));
      double cost = quadrics[from].at(target) + LENGTH_WEIGHT * length * length;
      queue.add(new Collapse(cost, from, to, ages[from]));
    }
  }

  /** By neighbour, how many faces have the edge to it. */
  private Map<Integer, Integer> usesOfEdgesAt(int vertex) {
    Map<Integer, Integer> uses = new TreeMap<>();
    for (int face : facesAt.get(vertex)) {
      for (List<Corner> ring : faces.get(face).rings()) {
        for (int index = 0; index < ring.size(); index++) {
          int start = ring.get(index).vertex();
          int end = ring.get((index + 1) % ring.size()).vertex();
          if ((start == vertex) != (end == vertex)) {
            uses.merge(start == vertex ? end : start, 1, Integer::sum);
          }
        }
      }
    }
    return uses;
  }

  private boolean carryOut(Collapse collapse) {
    if (collapse.age != ages[collapse.from] || !keepsTopology(collapse.from, collapse.to)) {
      return false;
    }
    Map<Integer, Face> changed = new TreeMap<>();
    for (int index : facesAt.get(collapse.from)) {
      Face before = faces.get(index);
      Face after = before.mapRings(ring -> merged(ring, collapse.from, collapse.to));
      if (!isGone(after) && !isSound(before, after)) {
        return false;
      }
      changed.put(index, after);
    }
    Set<Integer> neighbours = usesOfEdgesAt(collapse.from).keySet();
    changed.forEach(this::replace);
    quadrics[collapse.to] = quadrics[collapse.to].plus(quadrics[collapse.from]);
    ages[collapse.from]++;
    neighbours.forEach(this::plan);
    return true;
  }

  private void replace(int index, Face face) {
    faces.get(index).corners().forEach(corner -> facesAt.get(corner.vertex()).remove(index));
    faces.set(index, face);
    if (!isGone(face)) {
      face.corners().forEach(corner -> facesAt.get(corner.vertex()).add(index));
    }
  }

  /**
   * Two vertices may share a neighbour only across a triangle that vanishes, and its tip must keep
   * enough edges. A vertex on the border may move only along it.
   */
  private boolean keepsTopology(int from, int to) {
    Supervisor.checkIn();
    Map<Integer, Integer> edgesAtFrom = usesOfEdgesAt(from);
    if (edgesAtFrom.containsValue(1) && edgesAtFrom.getOrDefault(to, 0) != 1) {
      return false;
    }
    Set<Integer> shared = new TreeSet<>(edgesAtFrom.keySet());
    shared.retainAll(usesOfEdgesAt(to).keySet());
    for (int tip : shared) {
      boolean vanishes =
          facesAt.get(tip).stream()
              .filter(face -> facesAt.get(from).contains(face) && facesAt.get(to).contains(face))
              .anyMatch(face -> faces.get(face).corners().size() == 3);
      Map<Integer, Integer> edgesAtTip = usesOfEdgesAt(tip);
      if (!vanishes || edgesAtTip.size() <= (edgesAtTip.containsValue(1) ? 2 : 3)) {
        return false;
      }
    }
    return true;
  }

  private List<Corner> merged(List<Corner> ring, int from, int to) {
    List<Corner> corners = new ArrayList<>();
    for (int index = 0; index < ring.size(); index++) {
      Corner corner = ring.get(index);
      int before = ring.get((index + ring.size() - 1) % ring.size()).vertex();
      int after = ring.get((index + 1) % ring.size()).vertex();
      if (corner.vertex() != from) {
        corners.add(corner);
      } else if (before != to && after != to) {
        corners.add(movedCorner(corner, to));
      }
    }
    return corners;
  }

  /** The corner takes its new texture coordinates from a face that shares its old ones. */
  private Corner movedCorner(Corner corner, int to) {
    for (int face : facesAt.get(corner.vertex())) {
      List<Corner> corners = faces.get(face).corners();
      Optional<Corner> target = corners.stream().filter(other -> other.vertex() == to).findFirst();
      if (target.isPresent()
          && corners.stream()
              .anyMatch(
                  other -> other.vertex() == corner.vertex() && other.uvs().equals(corner.uvs()))) {
        return corner.withVertex(to).withUvs(target.get().uvs());
      }
    }
    return corner.withVertex(to);
  }

  private boolean isSound(Face before, Face after) {
    Supervisor.checkIn();
    List<Corner> corners = after.corners();
    return corners.stream().map(Corner::vertex).distinct().count() == corners.size()
        && after.holes().stream().allMatch(hole -> hole.size() >= 3)
        && mesh.normal(after).dot(mesh.normal(before)) > LEAST_AGREEMENT
        && (corners.size() == 3
            || JtsPolygons.toJts(FacePlane.of(mesh, after).project(mesh, after)).isValid());
  }

  private static boolean isGone(Face face) {
    return face.outline().size() < 3;
  }
}
