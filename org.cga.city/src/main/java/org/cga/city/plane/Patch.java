package org.cga.city.plane;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.Value;
import org.locationtech.jts.geom.Polygon;

/**
 * An initial shape while it still lies on the map.
 *
 * @param faces each an outline, counter-clockwise, and then its holes
 */
public record Patch(
    String startRule, List<List<List<Point>>> faces, Map<String, Value> attributes) {
  /** A corner of a face. */
  public record Point(Vec2 place, Uvs uvs) {}

  /** The rings as a face, with the texture coordinates that a function gives for each place. */
  public static List<List<Point>> face(List<List<Vec2>> rings, Function<Vec2, Uvs> uvsAt) {
    return rings.stream()
        .map(ring -> ring.stream().map(place -> new Point(place, uvsAt.apply(place))).toList())
        .toList();
  }

  public List<Polygon> polygons() {
    return faces.stream()
        .map(face -> face.stream().map(ring -> ring.stream().map(Point::place).toList()).toList())
        .map(Shapes2d::polygon)
        .toList();
  }

  /**
   * The level mesh in world coordinates, for a map whose zero lies at this easting and northing.
   */
  public Mesh meshAt(Vec2 origin) {
    MeshBuilder mesh = new MeshBuilder();
    for (List<List<Point>> face : faces) {
      List<List<Corner>> rings = new ArrayList<>();
      for (List<Point> ring : face) {
        rings.add(ring.stream().map(point -> cornerOf(point, origin, mesh)).toList());
      }
      mesh.addFace(Face.ofRings(rings, Surface.PLAIN));
    }
    return mesh.build();
  }

  private static Corner cornerOf(Point point, Vec2 origin, MeshBuilder mesh) {
    Vec2 onMap = point.place.plus(origin);
    return Corner.at(mesh.sharedVertex(new Vec3(onMap.x(), 0, 0 - onMap.y()))).withUvs(point.uvs);
  }
}
