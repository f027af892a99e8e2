package org.cga.runtime.geometry.cleanup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.partition.Subdivision;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.geometry.planar.Polygon;

/** Rebuilds a mesh with other corners or faces over the same vertices. */
public final class MeshEditor {
  private MeshEditor() {}

  /** The mesh with other faces. Loose parts stay, and vertices that nothing uses go. */
  public static Mesh withFaces(Mesh mesh, List<Face> faces) {
    MeshBuilder builder = new MeshBuilder();
    MeshBuilder.Copier copier = builder.copierFrom(mesh);
    faces.forEach(copier::addFace);
    mesh.looseEdges().forEach(edge -> builder.addLooseEdge(edge.mapCorners(copier::corner)));
    mesh.loosePoints().forEach(point -> builder.addLoosePoint(copier.corner(point)));
    return builder.build();
  }

  /**
   * The face of rings that may visit a vertex more than once; several if its outline falls into
   * loops. Loops that enclose nothing are dropped, and so are those that lie outside the face.
   *
   * @param front the side from which outlines run counter-clockwise
   */
  static List<Face> facesOf(Mesh mesh, List<List<Corner>> rings, Vec3 front, Surface surface) {
    List<List<Corner>> outlines = new ArrayList<>();
    List<List<Corner>> holes = new ArrayList<>();
    for (List<Corner> ring : rings) {
      for (List<Corner> loop : simpleLoops(ring)) {
        double area = mesh.areaVector(new Face(loop, List.of(), surface)).dot(front);
        if (area != 0) {
          (area > 0 ? outlines : holes).add(loop);
        }
      }
    }
    List<Face> faces = new ArrayList<>();
    for (List<Corner> outline : outlines) {
      List<List<Corner>> own =
          outlines.size() == 1
              ? holes
              : holes.stream().filter(hole -> encloses(mesh, outline, hole)).toList();
      faces.add(new Face(outline, own, surface));
    }
    return faces;
  }

  private static boolean encloses(Mesh mesh, List<Corner> outline, List<Corner> hole) {
    Face face = new Face(outline, List.of(hole), Surface.PLAIN);
    Polygon flat = FacePlane.of(mesh, face).project(mesh, face);
    Vec2 inHole = Subdivision.pointInside(Polygon.of(flat.holes().get(0)));
    return JtsPolygons.toJts(Polygon.of(flat.outline()))
        .intersects(JtsPolygons.FACTORY.createPoint(JtsPolygons.toJts(inHole)));
  }

  /** The loops of at least three corners between visits to a vertex; the ring's start is first. */
  private static List<List<Corner>> simpleLoops(List<Corner> ring) {
    List<List<Corner>> loops = new ArrayList<>();
    List<Corner> path = new ArrayList<>();
    Map<Integer, Integer> placeOfVertex = new HashMap<>();
    for (Corner corner : ring) {
      Integer earlier = placeOfVertex.get(corner.vertex());
      if (earlier != null) {
        List<Corner> loop = path.subList(earlier, path.size());
        loops.add(List.copyOf(loop));
        loop.forEach(passed -> placeOfVertex.remove(passed.vertex()));
        loop.clear();
      }
      placeOfVertex.put(corner.vertex(), path.size());
      path.add(corner);
    }
    loops.add(0, path);
    return loops.stream().filter(loop -> loop.size() >= 3).toList();
  }
}
