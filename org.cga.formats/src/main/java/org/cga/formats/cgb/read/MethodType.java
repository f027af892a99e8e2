package org.cga.formats.cgb.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.runtime.value.ValueType;

/** The descriptors of a method's parameters and result. */
record MethodType(List<String> parameters, String result) {
  private static final String TYPE = "\\[?(?:[DZI]|L[^;()]++;)";
  private static final Pattern PARAMETER = Pattern.compile(TYPE);
  private static final Pattern WHOLE =
      Pattern.compile("\\(((?:" + TYPE + "){0,255}+)\\)(V|" + TYPE + ")");
  private static final Map<String, ValueType> VALUES = new HashMap<>();

  static {
    for (ValueType type : ValueType.values()) {
      VALUES.put(Descriptors.of(type), type);
      // Compiler 1.12 has the JVM's own arrays.
      VALUES.put("[" + Descriptors.of(type.elementType()), type.arrayType());
    }
  }

  static MethodType of(String descriptor) {
    Matcher parts = WHOLE.matcher(descriptor);
    if (!parts.matches()) {
      throw new Refusal("rules have no method of the type " + descriptor);
    }
    return new MethodType(
        PARAMETER.matcher(parts.group(1)).results().map(MatchResult::group).toList(),
        parts.group(2));
  }

  static ValueType valueType(String descriptor) {
    ValueType type = VALUES.get(descriptor);
    if (type == null) {
      throw new Refusal("rules have no values of the type " + descriptor);
    }
    return type;
  }

  List<ValueType> valueTypes() {
    return parameters.stream().map(MethodType::valueType).toList();
  }

  boolean isVoid() {
    return result.equals("V");
  }

  /** The descriptor as later compilers spell it. */
  String modern() {
    return parameters.stream().map(MethodType::modern).collect(Collectors.joining("", "(", ")"))
        + modern(result);
  }

  private static String modern(String descriptor) {
    return VALUES.containsKey(descriptor) ? Descriptors.of(VALUES.get(descriptor)) : descriptor;
  }
}
