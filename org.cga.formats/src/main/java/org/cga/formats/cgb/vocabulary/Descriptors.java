package org.cga.formats.cgb.vocabulary;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.value.ValueType;

/** The JVM's names for the types of compiled rules. */
public final class Descriptors {
  /** The package of the runtime's classes, with its last slash. */
  public static final String PACKAGE = "com/esri/gc/";

  /** The class whose static methods are the built-ins. */
  public static final String BUILTINS = PACKAGE + "Builtins";

  public static final String STRING = "Ljava/lang/String;";
  public static final String SPLIT_NODE = ofClass("SplitNode");

  private Descriptors() {}

  /** For a class of the runtime, by its simple name. */
  public static String ofClass(String name) {
    return "L" + PACKAGE + name + ";";
  }

  public static String of(ValueType type) {
    return switch (type) {
      case FLOAT -> "D";
      case BOOL -> "Z";
      case STRING -> STRING;
      case FLOAT_ARRAY -> ofClass("FloatArray");
      case BOOL_ARRAY -> ofClass("BoolArray");
      case STRING_ARRAY -> ofClass("StringArray");
    };
  }

  /** The types one after another, without parentheses. */
  public static String of(List<ValueType> types) {
    return types.stream().map(Descriptors::of).collect(Collectors.joining());
  }

  public static Optional<ValueType> typeOf(String descriptor) {
    return Stream.of(ValueType.values()).filter(type -> of(type).equals(descriptor)).findFirst();
  }
}
