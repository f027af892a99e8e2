package org.cga.runtime;

/**
 * How much the rules may do for one initial shape before it fails.
 *
 * @param ruleDepth the longest chain of rules
 * @param shapes the number of shapes in the tree
 * @param callDepth the deepest nesting of function calls and inlined rules
 * @param calls the number of calls of the rule file's own functions
 * @param arraySize the number of elements in an array
 * @param stringLength the number of characters in a string
 * @param meshSize the number of faces, or of vertices, in one shape's geometry
 * @param faces the number of faces of all leaves, with an instance counted each time
 * @param output the number of characters that are printed or kept in reports
 */
public record Limits(
    int ruleDepth,
    long shapes,
    int callDepth,
    long calls,
    int arraySize,
    int stringLength,
    int meshSize,
    long faces,
    long output) {
  public static final Limits DEFAULT =
      new Limits(
          10_000,
          2_000_000,
          10_000,
          200_000_000,
          100_000,
          10_000_000,
          1_000_000,
          200_000_000,
          50_000_000);

  public Limits {
    if (ruleDepth < 1
        || shapes < 1
        || callDepth < 1
        || calls < 1
        || arraySize < 1
        || stringLength < 1
        || meshSize < 1
        || faces < 1
        || output < 1) {
      throw new IllegalArgumentException("every limit must be at least 1");
    }
  }

  public Limits withRuleDepth(int limit) {
    return new Limits(
        limit, shapes, callDepth, calls, arraySize, stringLength, meshSize, faces, output);
  }

  public Limits withShapes(long limit) {
    return new Limits(
        ruleDepth, limit, callDepth, calls, arraySize, stringLength, meshSize, faces, output);
  }

  public Limits withCallDepth(int limit) {
    return new Limits(
        ruleDepth, shapes, limit, calls, arraySize, stringLength, meshSize, faces, output);
  }

  public Limits withCalls(long limit) {
    return new Limits(
        ruleDepth, shapes, callDepth, limit, arraySize, stringLength, meshSize, faces, output);
  }

  public Limits withArraySize(int limit) {
    return new Limits(
        ruleDepth, shapes, callDepth, calls, limit, stringLength, meshSize, faces, output);
  }

  public Limits withStringLength(int limit) {
    return new Limits(
        ruleDepth, shapes, callDepth, calls, arraySize, limit, meshSize, faces, output);
  }

  public Limits withMeshSize(int limit) {
    return new Limits(
        ruleDepth, shapes, callDepth, calls, arraySize, stringLength, limit, faces, output);
  }

  public Limits withFaces(long limit) {
    return new Limits(
        ruleDepth, shapes, callDepth, calls, arraySize, stringLength, meshSize, limit, output);
  }

  public Limits withOutput(long limit) {
    return new Limits(
        ruleDepth, shapes, callDepth, calls, arraySize, stringLength, meshSize, faces, limit);
  }
}
