package org.cga.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.debug.Profile;
import org.cga.runtime.debug.Trace;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;

/**
 * What the rules made of one initial shape.
 *
 * @param origin the world position of the model coordinates in which the shapes are given
 * @param leaves the shapes that make up the model, in tree order; none if it failed
 * @param tree the root of the shape tree if that was kept; after a failure, as far as it grew
 * @param attributes the values that the attributes had at the start
 * @param reports what was reported, by key, in the order of first use
 * @param printed what was printed, an entry per call, level by level of the shape tree
 * @param trace every step, if the generator was told to trace
 * @param profile what each rule cost, if the generator was told to profile
 */
public record Model(
    InitialShape initialShape,
    Vec3 origin,
    List<ShapeNode> leaves,
    Optional<ShapeNode> tree,
    Map<String, Value> attributes,
    Map<String, Report> reports,
    List<Printed> printed,
    List<Diagnostic> diagnostics,
    Optional<Trace> trace,
    Optional<Profile> profile) {
  /** One call of {@code print}, with the shape whose rule made it if the tree was kept. */
  public record Printed(String text, SourceSpan span, Optional<ShapeNode> shape) {}

  public boolean failed() {
    return diagnostics.stream().anyMatch(Diagnostic::isError);
  }

  /** What is known to be wrong with the leaves and reports. A model that failed has none. */
  public List<Flaw.Finding> flaws() {
    if (failed()) {
      return List.of();
    }
    return diagnostics.stream()
        .flatMap(
            problem ->
                problem
                    .flaw()
                    .map(flaw -> new Flaw.Finding(flaw, problem.span() + ": " + problem.message()))
                    .stream())
        .toList();
  }

  @Override
  public String toString() {
    return "Model of " + initialShape.name() + " with " + leaves.size() + " leaves";
  }
}
