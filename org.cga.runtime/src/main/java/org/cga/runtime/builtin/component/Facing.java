package org.cga.runtime.builtin.component;

import java.util.function.Predicate;
import org.cga.runtime.catalog.Keyword;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.shape.CoordinateSystem;

/** The selectors that go by the direction of a component's normal. */
public enum Facing implements Keyword {
  FRONT(CoordinateSystem.SCOPE, along(Axis.Z, 1)),
  BACK(CoordinateSystem.SCOPE, along(Axis.Z, -1)),
  LEFT(CoordinateSystem.SCOPE, along(Axis.X, -1)),
  RIGHT(CoordinateSystem.SCOPE, along(Axis.X, 1)),
  TOP(CoordinateSystem.SCOPE, along(Axis.Y, 1)),
  BOTTOM(CoordinateSystem.SCOPE, along(Axis.Y, -1)),
  SIDE(CoordinateSystem.SCOPE, tilted(-78.75, 78.75)),
  VERTICAL(CoordinateSystem.SCOPE, tilted(-11.25, 11.25)),
  HORIZONTAL(CoordinateSystem.SCOPE, tilted(-78.75, 78.75).negate()),
  ASLANT(CoordinateSystem.SCOPE, tilted(11.25, 78.75)),
  NUTANT(CoordinateSystem.SCOPE, tilted(-78.75, -11.25)),
  OBJECT_FRONT(CoordinateSystem.OBJECT, along(Axis.Z, 1)),
  OBJECT_BACK(CoordinateSystem.OBJECT, along(Axis.Z, -1)),
  OBJECT_LEFT(CoordinateSystem.OBJECT, along(Axis.X, -1)),
  OBJECT_RIGHT(CoordinateSystem.OBJECT, along(Axis.X, 1)),
  OBJECT_TOP(CoordinateSystem.OBJECT, along(Axis.Y, 1)),
  OBJECT_BOTTOM(CoordinateSystem.OBJECT, along(Axis.Y, -1)),
  OBJECT_SIDE(CoordinateSystem.OBJECT, normal -> mainAxis(normal) != Axis.Y),
  WORLD_SOUTH(CoordinateSystem.WORLD, along(Axis.Z, 1)),
  WORLD_NORTH(CoordinateSystem.WORLD, along(Axis.Z, -1)),
  WORLD_WEST(CoordinateSystem.WORLD, along(Axis.X, -1)),
  WORLD_EAST(CoordinateSystem.WORLD, along(Axis.X, 1)),
  WORLD_UP(CoordinateSystem.WORLD, along(Axis.Y, 1)),
  WORLD_DOWN(CoordinateSystem.WORLD, along(Axis.Y, -1)),
  WORLD_SIDE(CoordinateSystem.WORLD, normal -> mainAxis(normal) != Axis.Y);

  private final CoordinateSystem system;

  @SuppressWarnings("ImmutableEnumChecker") // The tests are pure functions.
  private final Predicate<Vec3> test;

  Facing(CoordinateSystem system, Predicate<Vec3> test) {
    this.system = system;
    this.test = test;
  }

  @Override
  public String keyword() {
    return Keyword.dotted(this);
  }

  CoordinateSystem system() {
    return system;
  }

  /** The normal is a unit vector in this selector's system, or zero, which faces nowhere. */
  boolean accepts(Vec3 normal) {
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
