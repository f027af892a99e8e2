package org.cga.lang.ide.grips;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Step;
import org.cga.runtime.resource.SourceSpan;

/**
 * A step, as it is found in other derivations of one text.
 *
 * @param route to the shape whose rule runs it
 * @param earlier how often that rule has run it before
 */
record Site(Route route, SourceSpan span, int earlier) {
  static Site of(Step step, Model model) {
    return new Site(
        Route.to(step.node()), step.span(), runs(step.span(), step.node(), model).indexOf(step));
  }

  Optional<Step> in(Model model) {
    return route
        .endIn(model)
        .flatMap(node -> runs(span, node, model).stream().skip(earlier).findFirst());
  }

  private static List<Step> runs(SourceSpan span, ShapeNode node, Model model) {
    return model.trace().orElseThrow().steps().stream()
        .filter(step -> step.kind() == Step.Kind.OPERATION)
        .filter(step -> step.node().equals(node) && step.span().equals(span))
        .toList();
  }
}
