package org.cga.scene.debug;

import java.util.function.Predicate;
import org.cga.runtime.debug.AttributeOrigin;
import org.cga.scene.SceneShape;

/**
 * Words what gave an attribute its value.
 *
 * @param isUsers whether the user chose the value that the initial shape came with, by the
 *     attribute's name. To the runtime that is the same as the shape's own.
 */
public record Origins(Predicate<String> isUsers) {
  public static Origins of(SceneShape shape) {
    return new Origins(shape.choices().attributes()::containsKey);
  }

  public String describe(AttributeOrigin origin) {
    String place = origin.span().file().name() + ":" + origin.span().line();
    return switch (origin.kind()) {
      case DEFAULT -> "default, " + place;
      case STYLE -> "style " + origin.style() + ", " + place;
      case IMPORT -> "import, " + place;
      case GIVEN -> isUsers.test(origin.name()) ? "user" : "shape";
      case SET -> "set in " + origin.step().orElseThrow().node().symbol() + ", " + place;
    };
  }
}
