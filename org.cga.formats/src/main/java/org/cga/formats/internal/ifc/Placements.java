package org.cga.formats.internal.ifc;

import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/** IFC's ways to say where something is. */
record Placements(StepFile file) {
  static final int DEEPEST = 64;

  Vec3 point(Step link) {
    return file.get(link).at(0).vector();
  }

  /** An object's placement, through all those that it is relative to. */
  Transform ofObject(Step link) {
    Transform placed = Transform.IDENTITY;
    Step next = link;
    for (int depth = 0; next instanceof Step.Link; depth++) {
      Step.Group placement = file.get(next);
      if (!placement.type().equals("IFCLOCALPLACEMENT")) {
        throw new Bodies.Unread(placement.type());
      } else if (depth > DEEPEST) {
        throw new Step.Damage("a placement is relative to itself");
      }
      placed = placed.then(axes(placement.at(1)));
      next = placement.at(0);
    }
    return placed;
  }

  /** Axes in the plane or in space; none change nothing. */
  Transform axes(Step link) {
    if (link instanceof Step.Unset) {
      return Transform.IDENTITY;
    }
    Step.Group axes = file.get(link);
    boolean isFlat = axes.type().endsWith("2D");
    Vec3 z = isFlat ? Vec3.UNIT_Z : direction(axes.at(1), Vec3.UNIT_Z);
    Vec3 x = across(z, axes.at(isFlat ? 1 : 2));
    return new Transform(x, z.cross(x), z, point(axes.at(0)));
  }

  /** A transformation operator, which may also scale and mirror. */
  Transform operator(Step link) {
    Step.Group operator = file.get(link);
    Vec3 z = direction(operator.at(4), Vec3.UNIT_Z);
    Vec3 x = across(z, operator.at(0));
    Vec3 y = z.cross(x);
    double scale = operator.has(3) ? operator.at(3).number() : 1;
    double side = Math.copySign(1, direction(operator.at(1), y).dot(y));
    return new Transform(
        x.times(scale),
        y.times(side * (operator.has(5) ? operator.at(5).number() : scale)),
        z.times(operator.has(6) ? operator.at(6).number() : scale),
        point(operator.at(2)));
  }

  Vec3 direction(Step link, Vec3 usual) {
    return link instanceof Step.Link ? point(link).normalized() : usual;
  }

  private Vec3 across(Vec3 z, Step wanted) {
    Vec3 x = direction(wanted, Math.abs(z.x()) == 1 ? Vec3.UNIT_Y : Vec3.UNIT_X);
    return x.minus(z.times(x.dot(z))).normalized();
  }
}
