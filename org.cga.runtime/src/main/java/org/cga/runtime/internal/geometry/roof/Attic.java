package org.cga.runtime.internal.geometry.roof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.internal.geometry.Supervisor;
import org.cga.runtime.internal.geometry.panel.Panel;
import org.cga.runtime.internal.geometry.planar.FacePlane;
import org.cga.runtime.internal.geometry.planar.JtsPolygons;
import org.cga.runtime.internal.geometry.planar.Polygon;
import org.cga.runtime.internal.geometry.planar.Segment;
import org.cga.runtime.internal.geometry.spatial.BoxTree;
import org.cga.runtime.internal.geometry.triangulation.Triangulator;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The space between the floor of a roof and the parts of its slopes that lie above that floor. */
final class Attic {
  /** The sine of the angle within which a face stands upright on the floor. */
  private static final double UPRIGHT = 1e-6;

  /** Shorter distances are none, as a share of the floor's size. */
  private static final double NOISE = 1e-7;

  /** The part of the floor under one plane of the roof. */
  private record Bay(Polygon plan, Plane ceiling) {
    double heightAt(Vec2 point) {
      return -ceiling.signedDistance(Panel.above(point, 0)) / ceiling.normal().z();
    }

    double volume() {
      Geometry area = JtsPolygons.toJts(plan);
      return area.getArea() * heightAt(JtsPolygons.fromJts(area.getCentroid().getCoordinate()));
    }

    Bounds bounds() {
      return Bounds.of(plan.outline().stream().map(point -> Panel.above(point, 0)).toList());
    }

    boolean covers(Vec2 point) {
      return SimplePointInAreaLocator.isContained(
          JtsPolygons.toJts(point), JtsPolygons.toJts(plan));
    }
  }

  /** The mean plane of the floor, seen from the roof. */
  private final FacePlane ground;

  private final Geometry outline;
  private final double noise;
  private final List<Bay> bays = new ArrayList<>();

  Attic(Mesh mesh, Face floor, List<Face> roof) {
    List<Vec3> corners = mesh.positionsOf(floor.corners());
    Vec3 up = mesh.normal(floor).negated();
    ground = new FacePlane(new Frame(mean(corners), Rotation.withZ(up, Vec3.UNIT_X)));
    outline = valid(ground.project(mesh, floor));
    noise = NOISE * Bounds.of(corners).size().length();
    for (Face face : roof) {
      Supervisor.checkIn();
      if (mesh.normal(face).dot(up) > UPRIGHT) {
        addSlope(mesh, face);
      }
    }
  }

  private void addSlope(Mesh mesh, Face slope) {
    List<Vec3> corners = mesh.positionsOf(slope.corners());
    Vec3 middle = mean(corners);
    Plane plane = Plane.through(middle, mesh.normal(slope));
    if (corners.stream().allMatch(corner -> Math.abs(plane.signedDistance(corner)) <= noise)) {
      addBays(ground.project(mesh, slope), plane);
    } else if (corners.size() == 4 && isFanOfFace(corners, middle)) {
      // Neither diagonal is preferred, as in the volume of a closed mesh.
      for (int index = 0; index < 4; index++) {
        addTriangle(corners.get(index), corners.get((index + 1) % 4), middle);
      }
    } else {
      int[] indices = Triangulator.indices(ground.project(mesh, slope));
      for (int first = 0; first < indices.length; first += 3) {
        addTriangle(
            corners.get(indices[first]),
            corners.get(indices[first + 1]),
            corners.get(indices[first + 2]));
      }
    }
  }

  private boolean isFanOfFace(List<Vec3> corners, Vec3 middle) {
    return Segment.ofRing(corners.stream().map(ground::project).toList()).stream()
        .allMatch(side -> side.direction().cross(ground.project(middle).minus(side.start())) > 0);
  }

  private void addTriangle(Vec3 first, Vec3 second, Vec3 third) {
    Vec3 normal = second.minus(first).cross(third.minus(first)).normalized();
    if (normal.dot(ground.normal()) > UPRIGHT) {
      addBays(
          Polygon.of(List.of(ground.project(first), ground.project(second), ground.project(third))),
          Plane.through(first, normal));
    }
  }

  private void addBays(Polygon plan, Plane plane) {
    Geometry within = OverlayNGRobust.overlay(valid(plan), outline, OverlayNG.INTERSECTION);
    Plane ceiling = plane.within(ground.frame().inverse());
    for (Polygon piece : JtsPolygons.polygonsOf(within)) {
      if (piece.area() > noise * Math.sqrt(outline.getArea())) {
        bays.add(new Bay(piece, ceiling));
      }
    }
  }

  private static Geometry valid(Polygon polygon) {
    return GeometryFixer.fix(JtsPolygons.toJts(polygon));
  }

  private static Vec3 mean(List<Vec3> points) {
    return points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / points.size());
  }

  boolean isEmpty() {
    return bays.isEmpty();
  }

  double signedVolume() {
    return bays.stream().mapToDouble(Bay::volume).sum();
  }

  /** The ceiling and the floor of each bay, and a wall wherever no other bay follows. */
  Mesh surface() {
    MeshBuilder builder = new MeshBuilder();
    BoxTree<Bay> index = new BoxTree<>(bays, Bay::bounds);
    for (Bay bay : bays) {
      Supervisor.checkIn();
      Function<Vec2, Vec3> top = point -> ground.lift(point, bay.heightAt(point));
      Function<Vec2, Vec3> foot = point -> ground.lift(point, 0);
      addFace(builder, bay.plan, top, false);
      addFace(builder, bay.plan, foot, true);
      for (Segment side : Segment.ofPolygon(bay.plan)) {
        Vec2 outwards = new Vec2(side.direction().y(), -side.direction().x());
        Vec2 beyond = side.middle().plus(outwards.times(10 * noise));
        Bounds there = new Bounds(Panel.above(beyond, 0), Panel.above(beyond, 0));
        if (!index.anyNear(there, 0, other -> other.covers(beyond))) {
          builder.addPolygon(
              List.of(
                  foot.apply(side.start()),
                  foot.apply(side.end()),
                  top.apply(side.end()),
                  top.apply(side.start())),
              List.of());
        }
      }
    }
    return builder.build();
  }

  private static void addFace(
      MeshBuilder builder, Polygon plan, Function<Vec2, Vec3> toSpace, boolean looksDown) {
    List<List<Vec3>> rings = new ArrayList<>();
    for (List<Vec2> ring : plan.rings()) {
      List<Vec3> points = new ArrayList<>(ring.stream().map(toSpace).toList());
      if (looksDown) {
        Collections.reverse(points);
      }
      rings.add(points);
    }
    builder.addPolygon(rings.get(0), rings.subList(1, rings.size()));
  }
}
