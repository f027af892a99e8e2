package org.cga.render.handles;

import java.util.ArrayList;
import java.util.List;
import org.cga.render.scene.Boxes;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.info.HandleInfo;
import org.cga.runtime.info.HandleInfo.Reference;

/**
 * Where a handle is attached to a scope, in unit coordinates: the line that a linear one measures,
 * from its fixed end to the one that is dragged, or else a point.
 *
 * @param along the unit vector in the world in which the value grows, or round which it turns
 */
record Anchor(Vec3 from, Vec3 to, Vec3 along) {
  /** All that a handle's reference allows. The picture decides between them. */
  static List<Anchor> of(HandleInfo info, Box box, Picture picture) {
    Axis axis = info.axis();
    Vec3 along = box.direction(axis).times(info.isReversed() ? -1 : 1);
    List<Anchor> anchors = new ArrayList<>();
    for (Vec3 point : points(info, box, picture)) {
      if (info.type() != HandleInfo.Type.LINEAR) {
        anchors.add(new Anchor(point, point, along));
      } else if (info.reference() == Reference.RADIAL) {
        for (double end : List.of(0.0, 1.0)) {
          Vec3 hub = Box.MIDDLE.with(axis, end);
          Vec3 rim = point.with(axis, end);
          anchors.add(new Anchor(hub, rim, box.at(rim).minus(box.at(hub)).normalized()));
        }
      } else {
        double start = info.isReversed() ? 1 : 0;
        anchors.add(new Anchor(point.with(axis, start), point.with(axis, 1 - start), along));
      }
    }
    Vec3 shift = info.translate();
    return anchors.stream()
        .map(it -> new Anchor(it.from.plus(shift), it.to.plus(shift), it.along))
        .toList();
  }

  private static List<Vec3> points(HandleInfo info, Box box, Picture picture) {
    Axis axis = info.axis();
    return switch (info.reference()) {
      case CENTER -> List.of(Box.MIDDLE);
      case ORIGIN -> List.of(Vec3.ZERO);
      case EDGES ->
          Boxes.corners(new Bounds(Vec3.ZERO, Vec3.ONE)).stream()
              .map(corner -> corner.with(axis, 0.5))
              .distinct()
              .toList();
      case RADIAL -> {
        Vec3 sideways =
            box.frame().rotation().applyInverse(sideways(box, axis, picture)).times(0.5);
        yield List.of(Box.MIDDLE.plus(sideways), Box.MIDDLE.minus(sideways));
      }
    };
  }

  /** At right angles to an axis, and parallel to the picture. */
  private static Vec3 sideways(Box box, Axis axis, Picture picture) {
    Vec3 across = box.direction(axis).cross(picture.towardsEye(box.at(Box.MIDDLE)));
    return across.length() < Picture.LEAST_SHARE ? box.direction(axis.next()) : across.normalized();
  }
}
