package org.cga.lang.ui.projects;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.Generator;
import org.cga.runtime.Limits;

/** The limits on one initial shape, as the preferences hold them. Each key is its flag. */
public enum RuleLimit {
  DEPTH("max-depth", "Chain of rules", Limits::ruleDepth, Limits::withRuleDepth),
  SHAPES("max-shapes", "Shapes in the tree", Limits::shapes, Limits::withShapes),
  MESH_SIZE("max-mesh-size", "Faces of one shape or asset", Limits::meshSize, Limits::withMeshSize),
  FACES("max-faces", "Faces of all leaves", Limits::faces, Limits::withFaces),
  CALL_DEPTH("max-call-depth", "Nesting of calls", Limits::callDepth, Limits::withCallDepth),
  CALLS("max-calls", "Calls of functions", Limits::calls, Limits::withCalls),
  ARRAY_SIZE("max-array-size", "Elements of an array", Limits::arraySize, Limits::withArraySize),
  STRING_LENGTH(
      "max-string-length",
      "Characters of a string",
      Limits::stringLength,
      Limits::withStringLength),
  OUTPUT("max-output", "Characters printed and reported", Limits::output, Limits::withOutput);

  private final String key;
  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // Method references have no state.
  private final ToLongFunction<Limits> getter;

  @SuppressWarnings("ImmutableEnumChecker")
  private final BiFunction<Limits, Integer, Limits> setter;

  RuleLimit(
      String key,
      String label,
      ToLongFunction<Limits> getter,
      BiFunction<Limits, Integer, Limits> setter) {
    this.key = key;
    this.label = label;
    this.getter = getter;
    this.setter = setter;
  }

  /** The start of every generator in the workbench: it has the limits that were chosen. */
  public static Generator.Builder generator() {
    Limits limits = Limits.DEFAULT;
    for (RuleLimit limit : values()) {
      int stored = limit.stored();
      limits = stored > 0 ? limit.setter.apply(limits, stored) : limits;
    }
    return Generator.builder().limits(limits);
  }

  /** Those that the preferences set, by their keys. */
  public static Map<String, Integer> chosen() {
    return Stream.of(values())
        .filter(limit -> limit.stored() > 0)
        .collect(Collectors.toMap(RuleLimit::key, RuleLimit::stored));
  }

  private int stored() {
    return CgaPreferences.node().getInt(key, 0);
  }

  static boolean isKey(String key) {
    return Stream.of(values()).anyMatch(limit -> limit.key.equals(key));
  }

  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  public int usual() {
    return Math.toIntExact(getter.applyAsLong(Limits.DEFAULT));
  }
}
