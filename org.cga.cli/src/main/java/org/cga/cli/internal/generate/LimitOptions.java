package org.cga.cli.internal.generate;

import java.util.Map;
import java.util.Optional;
import org.cga.cli.internal.CommandFailure;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.Limits;
import org.cga.runtime.message.RunCode;
import picocli.CommandLine.Option;

/** The flags for threads, and for how much the rules may do for one initial shape. */
public final class LimitOptions {
  private static final Map<RunCode, String> FLAGS_BY_CODE =
      Map.of(
          RunCode.RULE_DEPTH_LIMIT,
          "--max-depth",
          RunCode.SHAPE_LIMIT,
          "--max-shapes",
          RunCode.CALL_DEPTH_LIMIT,
          "--max-call-depth",
          RunCode.CALL_LIMIT,
          "--max-calls",
          RunCode.ARRAY_LIMIT,
          "--max-array-size",
          RunCode.STRING_LIMIT,
          "--max-string-length",
          RunCode.MESH_LIMIT,
          "--max-mesh-size",
          RunCode.FACE_LIMIT,
          "--max-faces",
          RunCode.OUTPUT_LIMIT,
          "--max-output");

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many initial shapes are derived at once (default: one per processor).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--max-depth",
      paramLabel = "N",
      description = "The longest chain of rules (default: ${DEFAULT-VALUE}).")
  private int ruleDepth = Limits.DEFAULT.ruleDepth();

  @Option(
      names = "--max-shapes",
      paramLabel = "N",
      description = "The most shapes in one tree (default: ${DEFAULT-VALUE}).")
  private long shapes = Limits.DEFAULT.shapes();

  @Option(
      names = "--max-call-depth",
      paramLabel = "N",
      description = "The deepest nesting of function calls (default: ${DEFAULT-VALUE}).")
  private int callDepth = Limits.DEFAULT.callDepth();

  @Option(
      names = "--max-calls",
      paramLabel = "N",
      description = "The most function calls (default: ${DEFAULT-VALUE}).")
  private long calls = Limits.DEFAULT.calls();

  @Option(
      names = "--max-array-size",
      paramLabel = "N",
      description = "The most elements in an array (default: ${DEFAULT-VALUE}).")
  private int arraySize = Limits.DEFAULT.arraySize();

  @Option(
      names = "--max-string-length",
      paramLabel = "N",
      description = "The most characters in a string (default: ${DEFAULT-VALUE}).")
  private int stringLength = Limits.DEFAULT.stringLength();

  @Option(
      names = "--max-mesh-size",
      paramLabel = "N",
      description = "The most faces or vertices in one shape (default: ${DEFAULT-VALUE}).")
  private int meshSize = Limits.DEFAULT.meshSize();

  @Option(
      names = "--max-faces",
      paramLabel = "N",
      description = "The most faces in one model (default: ${DEFAULT-VALUE}).")
  private long faces = Limits.DEFAULT.faces();

  @Option(
      names = "--max-output",
      paramLabel = "N",
      description = "The most characters printed and reported (default: ${DEFAULT-VALUE}).")
  private long output = Limits.DEFAULT.output();

  /** The flag that raises the limit which a diagnostic is about. */
  static Optional<String> flagFor(Diagnostic diagnostic) {
    return RunCode.of(diagnostic.code()).map(FLAGS_BY_CODE::get);
  }

  public Generator.Builder generator() {
    try {
      return Generator.builder()
          .threads(threads)
          .limits(
              new Limits(
                  ruleDepth,
                  shapes,
                  callDepth,
                  calls,
                  arraySize,
                  stringLength,
                  meshSize,
                  faces,
                  output));
    } catch (IllegalArgumentException invalid) {
      throw CommandFailure.wrongUsage(invalid.getMessage());
    }
  }
}
