package org.cga.scene.python;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.Flaw;
import org.cga.runtime.Generator;
import org.cga.runtime.Limits;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.encode.Export;
import org.cga.scene.Exports;

/** What a request says of any run, be it of a rule file or of a scene. */
final class RunSettings {
  private static final Map<String, BiFunction<Limits, Integer, Limits>> LIMITS =
      Map.of(
          "max_depth", Limits::withRuleDepth,
          "max_shapes", Limits::withShapes,
          "max_call_depth", Limits::withCallDepth,
          "max_calls", Limits::withCalls,
          "max_array_size", Limits::withArraySize,
          "max_string_length", Limits::withStringLength,
          "max_mesh_size", Limits::withMeshSize,
          "max_faces", Limits::withFaces,
          "max_output", Limits::withOutput);

  static final String ALLOW_FAILURES = "allow_failures";

  private final Request request;

  RunSettings(Request request) {
    this.request = request;
  }

  /** The keyword in Python for a flag of the command line. */
  static String keywordOf(String flag) {
    return flag.replaceFirst("^--", "").replace('-', '_');
  }

  Generator.Builder generator(ContentLoader loader) {
    Limits limits = Limits.DEFAULT;
    for (Map.Entry<String, BiFunction<Limits, Integer, Limits>> limit : LIMITS.entrySet()) {
      Optional<Integer> given = request.wholeNumber(limit.getKey());
      limits = given.isPresent() ? limit.getValue().apply(limits, given.get()) : limits;
    }
    Generator.Builder generator = Generator.builder().loader(loader).limits(limits);
    request.wholeNumber("threads").ifPresent(generator::threads);
    return generator;
  }

  boolean keepsGeometry() {
    return request.flag("geometry");
  }

  boolean writesFiles() {
    return !request.paths("to").isEmpty();
  }

  boolean allowsFailures() {
    return request.flag(ALLOW_FAILURES);
  }

  Set<Flaw> acceptedFlaws() {
    return Stream.of(Flaw.values())
        .filter(flaw -> request.flag(keywordOf(flaw.flag())))
        .collect(Collectors.toSet());
  }

  List<Export> exports() {
    return Exports.to(request.paths("to"), request.texts("options")).stream()
        .map(export -> export.accepting(acceptedFlaws()))
        .toList();
  }
}
