package org.cga.lang.types;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cga.runtime.value.ValueType;

/** The type of an expression, as far as it is known. */
public enum Type {
  FLOAT(ValueType.FLOAT),
  BOOL(ValueType.BOOL),
  STRING(ValueType.STRING),
  FLOAT_ARRAY(ValueType.FLOAT_ARRAY),
  BOOL_ARRAY(ValueType.BOOL_ARRAY),
  STRING_ARRAY(ValueType.STRING_ARRAY),
  /** Depends on a parameter, or follows from an error. It fits everywhere. */
  UNKNOWN(null),
  /** The result of a recursive call whose function is still being inferred. */
  PENDING(null);

  private final ValueType valueType;

  Type(ValueType valueType) {
    this.valueType = valueType;
  }

  public static Type of(ValueType type) {
    return switch (type) {
      case FLOAT -> FLOAT;
      case BOOL -> BOOL;
      case STRING -> STRING;
      case FLOAT_ARRAY -> FLOAT_ARRAY;
      case BOOL_ARRAY -> BOOL_ARRAY;
      case STRING_ARRAY -> STRING_ARRAY;
    };
  }

  /** The one type among some possibilities, else unknown. */
  static Type common(Collection<ValueType> possibilities) {
    Set<ValueType> distinct = Set.copyOf(possibilities);
    return distinct.size() == 1 ? of(distinct.iterator().next()) : UNKNOWN;
  }

  public boolean isKnown() {
    return valueType != null;
  }

  /** Only for a known type. */
  public ValueType valueType() {
    return Objects.requireNonNull(valueType, "the type is not known");
  }

  boolean mayBe(ValueType type) {
    return valueType == null || valueType == type;
  }

  public boolean conflictsWith(Type other) {
    return isKnown() && other.isKnown() && this != other;
  }

  List<ValueType> possibilities() {
    return isKnown() ? List.of(valueType) : List.of(ValueType.values());
  }

  /** "a float", "a string array": for messages. */
  public String phrase() {
    return isKnown()
        ? "a " + valueType.elementType() + (valueType.isArray() ? " array" : "")
        : "a value";
  }
}
