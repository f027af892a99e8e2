package org.cga.runtime.builtin.component;

import java.util.function.Predicate;
import org.cga.runtime.catalog.Keyword;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.shape.CoordinateSpace;

/** The selectors that go by the direction of a component's normal. */
public enum Facing implements Keyword {
  FRONT(CoordinateSpace.SCOPE, along(Axis.Z, 1)),
  BACK(CoordinateSpace.SCOPE, along(Axis.Z, -1)),
  LEFT(CoordinateSpace.SCOPE, along(Axis.X, -1)),
  RIGHT(CoordinateSpace.SCOPE, along(Axis.X, 1)),
  TOP(CoordinateSpace.SCOPE, along(Axis.Y, 1)),
  BOTTOM(CoordinateSpace.SCOPE, along(Axis.Y, -1)),
  SIDE(CoordinateSpace.SCOPE, tilted(-78.75, 78.75)),
  VERTICAL(CoordinateSpace.SCOPE, tilted(-11.25, 11.25)),
  HORIZONTAL(CoordinateSpace.SCOPE, tilted(-78.75, 78.75).negate()),
  ASLANT(CoordinateSpace.SCOPE, tilted(11.25, 78.75)),
  NUTANT(CoordinateSpace.SCOPE, tilted(-78.75, -11.25)),
  OBJECT_FRONT(CoordinateSpace.OBJECT, along(Axis.Z, 1)),
  OBJECT_BACK(CoordinateSpace.OBJECT, along(Axis.Z, -1)),
  OBJECT_LEFT(CoordinateSpace.OBJECT, along(Axis.X, -1)),
  OBJECT_RIGHT(CoordinateSpace.OBJECT, along(Axis.X, 1)),
  OBJECT_TOP(CoordinateSpace.OBJECT, along(Axis.Y, 1)),
  OBJECT_BOTTOM(CoordinateSpace.OBJECT, along(Axis.Y, -1)),
  OBJECT_SIDE(CoordinateSpace.OBJECT, normal -> mainAxis(normal) != Axis.Y),
  WORLD_SOUTH(CoordinateSpace.WORLD, along(Axis.Z, 1)),
  WORLD_NORTH(CoordinateSpace.WORLD, along(Axis.Z, -1)),
  WORLD_WEST(CoordinateSpace.WORLD, along(Axis.X, -1)),
  WORLD_EAST(CoordinateSpace.WORLD, along(Axis.X, 1)),
  WORLD_UP(CoordinateSpace.WORLD, along(Axis.Y, 1)),
  WORLD_DOWN(CoordinateSpace.WORLD, along(Axis.Y, -1)),
  WORLD_SIDE(CoordinateSpace.WORLD, normal -> mainAxis(normal) != Axis.Y);

  private final CoordinateSpace system;

  @SuppressWarnings("ImmutableEnumChecker") // The tests are pure functions.
  private final Predicate<Vec3> test;

  Facing(CoordinateSpace system, Predicate<Vec3> test) {
    this.system = system;
    this.test = test;
  }

  @Override
  public String keyword() {
    return Keyword.dotted(this);
  }

  CoordinateSpace system() {
    return system;
  }

  /** The normal is a unit vector in this selector's system, or zero, which faces nowhere. */
  public boolean accepts(Vec3 normal) {
    return normal.dot(normal) > 0 && test.test(normal);
  }

  private static Predicate<Vec3> along(Axis axis, int sign) {
    return normal -> normal.get(axis) * sign > 0 && mainAxis(normal) == axis;
  }

  /** At 45 degrees y goes before z, and z before x. */
  private static Axis mainAxis(Vec3 normal) {
    double x = Math.abs(normal.x());
    double z = Math.abs(normal.z());
    if (Math.abs(normal.y()) + Tolerances.PARALLEL >= Math.max(x, z)) {
      return Axis.Y;
    }
    return z + Tolerances.PARALLEL >= x ? Axis.Z : Axis.X;
  }

  /** Normals that rise from the xz plane by more than one angle and at most by the other. */
  private static Predicate<Vec3> tilted(double above, double atMost) {
    double lowest = Angles.sine(above) + Tolerances.PARALLEL;
    double highest = Angles.sine(atMost) + Tolerances.PARALLEL;
    return normal -> normal.y() > lowest && normal.y() <= highest;
  }
}
