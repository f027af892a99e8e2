package org.cga.formats.tiles;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.encode.PreparedModel.Instance;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * Lays one model from its flat map onto the ellipsoid, in the {@link Globe#frameAt frame} of its
 * own place. The ground is a surface of the second degree through six true points, which follows
 * the map's turn and scale and the earth's curve at a small part of the cost of projecting.
 */
final class Draping {
  /** In metres; long enough for rounded degrees not to matter. */
  private static final double LEAST_STEP = 50;

  private final Vec2 place;
  private final Vec3 middle;
  private final double step;
  private final Vec3 alongX;
  private final Vec3 alongZ;
  private final Vec3 bendX;
  private final Vec3 bendZ;
  private final Vec3 twist;
  private final Vec3 tiltX;
  private final Vec3 tiltZ;

  /** The samples lie a step to the east, west, south, north and south-east on the map. */
  private Draping(Vec2 place, Vec3 middle, double step, List<Frame> samples) {
    this.place = place;
    this.middle = middle;
    this.step = step;
    Vec3 east = samples.get(0).origin();
    Vec3 south = samples.get(2).origin();
    bendX = east.towards(samples.get(1).origin(), 0.5);
    bendZ = south.towards(samples.get(3).origin(), 0.5);
    alongX = east.minus(bendX);
    alongZ = south.minus(bendZ);
    twist = samples.get(4).origin().minus(east).minus(south);
    tiltX = samples.get(0).rotation().y().minus(Vec3.UNIT_Y);
    tiltZ = samples.get(2).rotation().y().minus(Vec3.UNIT_Y);
  }

  /**
   * Empty if the map has no longitudes and latitudes there.
   *
   * @param lift the height above the ellipsoid at which the world's y is zero
   */
  static Optional<Draping> of(PreparedModel model, Georeference map, double lift) {
    Mesh lot = model.source().initialShape().geometry();
    Vec3 anchor = lot.isEmpty() ? model.origin() : lot.bounds().center();
    Vec3 middle = anchor.minus(model.origin()).with(Axis.Y, -model.origin().y() - lift);
    double step = Math.max(LEAST_STEP, reach(model, middle));
    Optional<Vec2> place = map.toLongitudeLatitude(anchor);
    if (place.isEmpty()) {
      return Optional.empty();
    }
    Frame intoOwn = Globe.frameAt(place.get()).inverse();
    List<Vec3> ways =
        List.of(
            Vec3.UNIT_X,
            Vec3.UNIT_X.negated(),
            Vec3.UNIT_Z,
            Vec3.UNIT_Z.negated(),
            new Vec3(1, 0, 1));
    List<Frame> samples =
        ways.stream()
            .flatMap(way -> map.toLongitudeLatitude(anchor.plus(way.times(step))).stream())
            .map(degrees -> Globe.frameAt(degrees).within(intoOwn))
            .toList();
    return samples.size() < ways.size()
        ? Optional.empty()
        : Optional.of(new Draping(place.get(), middle, step, samples));
  }

  private static double reach(PreparedModel model, Vec3 middle) {
    double reach = 0;
    for (Instance instance : model.instances()) {
      for (Part part : instance.prototype().parts()) {
        Bounds box = part.indexed().bounds();
        for (Vec3 corner : List.of(box.min(), box.max())) {
          Vec3 way = instance.frame().toOuter(corner.times(instance.scale())).minus(middle);
          reach = Math.max(reach, Math.max(Math.abs(way.x()), Math.abs(way.z())));
        }
      }
    }
    return reach;
  }

  /** The longitude and latitude of the middle of the initial shape. */
  Vec2 place() {
    return place;
  }

  Vec3 point(Vec3 inModel) {
    double east = (inModel.x() - middle.x()) / step;
    double south = (inModel.z() - middle.z()) / step;
    return alongX
        .plus(bendX.times(east))
        .plus(twist.times(south))
        .times(east)
        .plus(alongZ.plus(bendZ.times(south)).times(south))
        .plus(upAt(inModel).times(inModel.y() - middle.y()));
  }

  private Vec3 upAt(Vec3 inModel) {
    Vec3 way = inModel.minus(middle).times(1 / step);
    return Vec3.UNIT_Y.plus(tiltX.times(way.x())).plus(tiltZ.times(way.z()));
  }

  /** How directions turn, near the middle. */
  Rotation turn() {
    return Rotation.withY(Vec3.UNIT_Y, alongX);
  }

  Placement place(Instance instance, int prototype) {
    Frame frame = instance.frame();
    Rotation own = frame.rotation();
    Vec3 stretch = new Vec3(stretchOf(own.x()), stretchOf(own.y()), stretchOf(own.z()));
    Rotation turn = Rotation.withY(upAt(frame.origin()), alongX);
    return new Placement(
        prototype,
        instance.scale().times(stretch),
        new Frame(point(frame.origin()), own.then(turn)));
  }

  private double stretchOf(Vec3 axis) {
    Vec3 level = alongX.times(axis.x()).plus(alongZ.times(axis.z())).times(1 / step);
    return level.plus(Vec3.UNIT_Y.times(axis.y())).length();
  }
}
