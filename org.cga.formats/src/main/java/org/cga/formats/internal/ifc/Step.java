package org.cga.formats.internal.ifc;

import java.util.List;
import org.cga.runtime.geometry.Vec3;

/** A value in a STEP file. Asking one for what it is not throws a {@link Damage}. */
sealed interface Step {
  /** Something that the schema does not allow. */
  final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1;

    Damage(String message) {
      super(message);
    }
  }

  record Unset() implements Step {}

  record Real(double value) implements Step {}

  /** A string, or the word of an enumeration. */
  record Text(String value) implements Step {}

  record Link(long id) implements Step {}

  /** An instance, a value with its type, or with no type a list. */
  record Group(String type, List<Step> items) implements Step {
    Step at(int index) {
      return index < items.size() ? items.get(index) : new Unset();
    }

    boolean has(int index) {
      return !(at(index) instanceof Unset);
    }
  }

  default double number() {
    if (this instanceof Real real) {
      return real.value;
    } else if (this instanceof Group typed
        && !typed.type.isEmpty()
        && typed.at(0) instanceof Real real) {
      return real.value;
    }
    throw new Damage("a number is missing");
  }

  /** Empty for anything else. */
  default String text() {
    return this instanceof Text text ? text.value : "";
  }

  default List<Step> list() {
    if (this instanceof Group group) {
      return group.items;
    }
    throw new Damage("a list is missing");
  }

  /** Two or three numbers. */
  default Vec3 vector() {
    List<Step> numbers = list();
    if (numbers.size() < 2) {
      throw new Damage("a point has too few numbers");
    }
    return new Vec3(
        numbers.get(0).number(),
        numbers.get(1).number(),
        numbers.size() > 2 ? numbers.get(2).number() : 0);
  }
}
