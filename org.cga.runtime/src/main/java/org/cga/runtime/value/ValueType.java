package org.cga.runtime.value;

/** The six types of CGA. */
public enum ValueType {
  FLOAT("float"),
  BOOL("bool"),
  STRING("string"),
  FLOAT_ARRAY("float[]"),
  BOOL_ARRAY("bool[]"),
  STRING_ARRAY("string[]");

  private final String spelling;

  ValueType(String spelling) {
    this.spelling = spelling;
  }

  public boolean isArray() {
    return this != elementType();
  }

  /** The type of an array's elements; a simple type is its own. */
  public ValueType elementType() {
    return switch (this) {
      case FLOAT, FLOAT_ARRAY -> FLOAT;
      case BOOL, BOOL_ARRAY -> BOOL;
      case STRING, STRING_ARRAY -> STRING;
    };
  }

  /** The type of an array of this type's elements. */
  public ValueType arrayType() {
    return switch (this) {
      case FLOAT, FLOAT_ARRAY -> FLOAT_ARRAY;
      case BOOL, BOOL_ARRAY -> BOOL_ARRAY;
      case STRING, STRING_ARRAY -> STRING_ARRAY;
    };
  }

  /** 0, false or the empty string, by the element type. */
  public Value blankElement() {
    return switch (elementType()) {
      case FLOAT -> Value.of(0);
      case BOOL -> Value.of(false);
      default -> Value.of("");
    };
  }

  /** The name in CGA, such as {@code float[]}. */
  @Override
  public String toString() {
    return spelling;
  }
}
