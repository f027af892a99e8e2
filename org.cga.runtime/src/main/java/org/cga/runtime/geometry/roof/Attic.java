package org.cga.runtime.geometry.roof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.panel.Panel;
import org.cga.runtime.geometry.partition.Straightener;
import org.cga.runtime.geometry.planar.FaceField;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;
import org.cga.runtime.geometry.spatial.BoxTree;
import org.cga.runtime.supervision.Supervisor;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** The space between the floor of a roof and the parts of its slopes that lie above that floor. */
final class Attic {
  /** The part of the floor under one face of the roof. */
  private record Bay(Polygon plan, ToDoubleFunction<Vec2> height) {
    Vec3 ceilingAt(Vec2 point) {
      return Panel.above(point, height.applyAsDouble(point));
    }

    /** A warped ceiling counts as in {@link Mesh#signedVolume}. */
    double volume() {
      List<List<Vec3>> rings =
          plan.rings().stream().map(ring -> ring.stream().map(this::ceilingAt).toList()).toList();
      Vec3 middle = mean(rings.stream().flatMap(List::stream).toList());
      double sum = 0;
      for (List<Vec3> ring : rings) {
        for (int index = 0; index < ring.size(); index++) {
          Vec3 start = ring.get(index);
          Vec3 end = ring.get((index + 1) % ring.size());
          double area = start.minus(middle).cross(end.minus(middle)).z() / 2;
          sum += area * (start.z() + end.z() + middle.z()) / 3;
        }
      }
      return sum;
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

  Attic(Mesh floors, Face floor, Mesh roof) {
    List<Vec3> corners = floors.positionsOf(floor.corners());
    Vec3 up = floors.normal(floor).negated();
    ground = new FacePlane(new Frame(mean(corners), Rotation.withZ(up, Vec3.UNIT_X)));
    outline = valid(ground.project(floors, floor));
    noise = Tolerances.NEGLIGIBLE_SHARE * Bounds.of(corners).size().length();
    for (Face face : roof.faces()) {
      if (roof.normal(face).dot(up) > Tolerances.SAME_DIRECTION) {
        addBays(roof, face);
      }
    }
  }

  private void addBays(Mesh roof, Face slope) {
    Supervisor.checkIn();
    Polygon plan = ground.project(roof, slope);
    FaceField field = new FaceField(slope, plan);
    List<Vec3> corners = roof.positionsOf(slope.corners());
    ToDoubleFunction<Vec2> height =
        point -> field.valueAt(point, index -> ground.frame().toLocal(corners.get(index)).z());
    Geometry within = OverlayNGRobust.overlay(valid(plan), outline, OverlayNG.INTERSECTION);
    for (Polygon piece : JtsPolygons.polygonsOf(within)) {
      if (piece.area() > noise * Math.sqrt(outline.getArea())) {
        // The overlay leaves points in line, which would weigh in a warped ceiling.
        Straightener.straightened(piece, point -> isCorner(point, plan), noise)
            .ifPresent(plain -> bays.add(new Bay(plain, height)));
      }
    }
  }

  private boolean isCorner(Vec2 point, Polygon plan) {
    return plan.outline().stream().anyMatch(corner -> corner.distanceTo(point) <= noise);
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
      Function<Vec2, Vec3> top = point -> ground.lift(point, bay.height.applyAsDouble(point));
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
