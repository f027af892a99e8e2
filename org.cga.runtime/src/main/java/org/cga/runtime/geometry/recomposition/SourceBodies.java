package org.cga.runtime.geometry.recomposition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.spatial.BoxTree;
import org.cga.runtime.geometry.spatial.VertexPool;
import org.cga.runtime.geometry.topology.DisjointSets;
import org.cga.runtime.geometry.triangulation.Triangulator;
import org.cga.runtime.supervision.Supervisor;

/**
 * Finds the connected body of the original mesh that each vertex of some fragments came from, so
 * that bodies which only touch are not joined. A piece belongs to the body on whose faces it lies
 * at rest, looking the same way. Bodies that share a piece equally become one.
 */
final class SourceBodies {
  /** A body whose claim on a piece is this near to the best one shares the piece. */
  private static final double SAME_CLAIM = 1e-3;

  private record Triangle(List<Vec3> corners, Vec3 normal, Vec3 faceNormal, int body) {
    boolean holds(Vec3 point) {
      for (int side = 0; side < 3; side++) {
        Vec3 way = corners.get((side + 1) % 3).minus(corners.get(side)).normalized();
        if (way.cross(point.minus(corners.get(side))).dot(normal) < -Tolerances.SAME_POINT) {
          return false;
        }
      }
      return Math.abs(point.minus(corners.get(0)).dot(normal)) <= Tolerances.SAME_POINT;
    }
  }

  private final Mesh pieces;
  private final BoxTree<Triangle> triangles;

  /** Over the vertices of the pieces, and after them those of the original. */
  private final DisjointSets families;

  /** For each piece, by its first vertex, how much speaks for each body. */
  private final Map<Integer, Map<Integer, Double>> claims = new TreeMap<>();

  private SourceBodies(Mesh original, DisjointSets bodies, Mesh pieces) {
    this.pieces = pieces;
    List<Triangle> all = new ArrayList<>();
    for (Face face : original.faces()) {
      int body = pieces.positions().size() + bodies.find(face.outline().get(0).vertex());
      Vec3 faceNormal = original.normal(face);
      for (Face triangle : Triangulator.triangles(original, face)) {
        if (original.area(triangle) > 0) {
          all.add(
              new Triangle(
                  original.positionsOf(triangle.outline()),
                  original.normal(triangle),
                  faceNormal,
                  body));
        }
      }
    }
    triangles = new BoxTree<>(all, triangle -> Bounds.of(triangle.corners));
    families = connected(pieces, original.positions().size());
  }

  /** For each vertex of the pieces, a number that it shares with those it may be joined to. */
  static int[] of(Mesh original, Mesh pieces) {
    DisjointSets bodies = connected(original, 0);
    int count = pieces.positions().size();
    if (IntStream.range(0, original.positions().size()).map(bodies::find).distinct().count() < 2) {
      return new int[count];
    }
    SourceBodies sourceBodies = new SourceBodies(original, bodies, pieces);
    sourceBodies.collectClaims();
    sourceBodies.joinStrays();
    sourceBodies.settleClaims();
    return IntStream.range(0, count).map(sourceBodies.families::find).toArray();
  }

  private static DisjointSets connected(Mesh mesh, int further) {
    DisjointSets sets = new DisjointSets(mesh.positions().size() + further);
    for (Face face : mesh.faces()) {
      face.corners().forEach(corner -> sets.join(face.outline().get(0).vertex(), corner.vertex()));
    }
    mesh.looseEdges().forEach(edge -> sets.join(edge.start().vertex(), edge.end().vertex()));
    return sets;
  }

  private void collectClaims() {
    for (Face face : pieces.faces()) {
      Vec3 normal = pieces.normal(face);
      for (Face triangle : Triangulator.triangles(pieces, face)) {
        List<Vec3> corners = pieces.positionsOf(triangle.outline());
        Vec3 middle = corners.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / 3);
        claim(face.outline().get(0), middle, normal);
      }
      // What was built on a face may touch the body in its corners alone.
      face.corners().forEach(corner -> claim(corner, pieces.position(corner), Vec3.ZERO));
    }
    for (LooseEdge edge : pieces.looseEdges()) {
      Vec3 middle = pieces.position(edge.start()).towards(pieces.position(edge.end()), 0.5);
      claim(edge.start(), middle, edge.start().normal());
    }
    pieces.loosePoints().forEach(point -> claim(point, pieces.position(point), point.normal()));
  }

  private void claim(Corner ofPiece, Vec3 point, Vec3 normal) {
    Supervisor.checkIn();
    Map<Integer, Set<Vec3>> normalsOfBody = new TreeMap<>();
    for (Triangle triangle : triangles.near(new Bounds(point, point), Tolerances.SAME_POINT)) {
      if (triangle.holds(point)) {
        normalsOfBody
            .computeIfAbsent(triangle.body, body -> new LinkedHashSet<>())
            .add(triangle.faceNormal);
      }
    }
    for (Map.Entry<Integer, Set<Vec3>> body : normalsOfBody.entrySet()) {
      // Lying on a body speaks for it, whichever way the two look.
      double weight =
          2 + body.getValue().stream().reduce(Vec3.ZERO, Vec3::plus).normalized().dot(normal);
      claims
          .computeIfAbsent(families.find(ofPiece.vertex()), piece -> new TreeMap<>())
          .merge(body.getKey(), weight, Double::sum);
    }
  }

  /** A piece that lies on no body, as the top of an extrusion, goes with all that it meets. */
  private void joinStrays() {
    VertexPool places = new VertexPool(Tolerances.SAME_POINT);
    Map<Integer, List<Integer>> piecesAt = new TreeMap<>();
    for (int vertex = 0; vertex < pieces.positions().size(); vertex++) {
      int place = places.add(pieces.positions().get(vertex));
      piecesAt.computeIfAbsent(place, unused -> new ArrayList<>()).add(families.find(vertex));
    }
    for (List<Integer> meeting : piecesAt.values()) {
      if (!meeting.stream().allMatch(claims::containsKey)) {
        joinAll(meeting);
      }
    }
  }

  private void settleClaims() {
    claims.forEach(
        (piece, byBody) -> {
          double best = Collections.max(byBody.values());
          byBody.forEach(
              (body, claim) -> {
                if (claim > best - SAME_CLAIM) {
                  families.join(piece, body);
                }
              });
        });
  }

  private void joinAll(List<Integer> members) {
    members.forEach(member -> families.join(members.get(0), member));
  }
}
