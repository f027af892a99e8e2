package org.cga.lang.ide.faces;

import java.util.Locale;
import org.cga.runtime.builtin.component.Facing;
import org.cga.runtime.geometry.Vec3;

/** The faces of a body, as {@code comp(f)} tells them apart when it asks in this order. */
public enum FaceKind {
  TOP("Roof"),
  BOTTOM("Base"),
  SIDE("Facade");

  private final String ruleName;

  FaceKind(String ruleName) {
    this.ruleName = ruleName;
  }

  /** The normal is in the coordinates of the body's scope. */
  static FaceKind of(Vec3 normal) {
    if (Facing.TOP.accepts(normal)) {
      return TOP;
    }
    return Facing.BOTTOM.accepts(normal) ? BOTTOM : SIDE;
  }

  public String selector() {
    return name().toLowerCase(Locale.ROOT);
  }

  String ruleName() {
    return ruleName;
  }
}
