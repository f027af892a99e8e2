package org.cga.lang.ide.faces;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.Sequence;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Tolerances;

/**
 * The largest shape that a leaf is a flat piece of. Tiles line up across its pieces only if they
 * are set up in its rule.
 *
 * @param bodyAt where the operations of that rule start
 * @param projections how many the file sets up
 */
record Wall(String text, int bodyAt, long projections) {
  /** Empty if no rule of the file is for such a shape. */
  static Optional<Wall> of(RuleUnit unit, ShapeNode leaf) {
    long projections =
        TokenList.of(unit).code().stream()
            .filter(it -> it.text().equals("setupProjection"))
            .count();
    return Stream.iterate(leaf.parent(), Optional::isPresent, up -> up.flatMap(ShapeNode::parent))
        .flatMap(Optional::stream)
        .takeWhile(shape -> liesInPlaneOf(shape, leaf))
        .flatMapToInt(shape -> bodyOf(unit, shape).stream())
        .mapToObj(start -> new Wall(unit.source().text(), start, projections))
        .reduce((inner, outer) -> outer);
  }

  /** What makes the wall set up a texture; empty where that could disturb another projection. */
  Optional<List<Edit>> setUp(Treatment.Texture texture) {
    if (!texture.isAbsolute()) {
      return Optional.empty();
    }
    if (projections == 0) {
      String gap =
          Lines.isFirst(text, bodyAt) ? Lines.breakOf(text) + Lines.indentation(text, bodyAt) : " ";
      return Optional.of(List.of(Edit.insert(bodyAt, texture.setUp() + gap)));
    }
    boolean isSetUp = projections == 1 && text.startsWith(texture.setUp(), bodyAt);
    return isSetUp ? Optional.of(List.of()) : Optional.empty();
  }

  private static boolean liesInPlaneOf(ShapeNode shape, ShapeNode leaf) {
    return Spot.axesOf(shape.scopeSize()).equals(Spot.axesOf(leaf.scopeSize()))
        && Stream.of(Axis.values())
            .allMatch(
                axis ->
                    shape
                            .scope()
                            .toTransform()
                            .applyToDirection(axis.unit())
                            .distanceTo(leaf.scope().toTransform().applyToDirection(axis.unit()))
                        < Tolerances.SLIGHT_TILT);
  }

  private static OptionalInt bodyOf(RuleUnit unit, ShapeNode shape) {
    return shape
                    .ruleSpan()
                    .filter(span -> span.file().equals(unit.file()))
                    .flatMap(span -> Nodes.at(unit.model(), span.offset()))
                    .map(Nodes::elementOf)
                    .orElse(null)
                instanceof RuleDefinition rule
            && rule.getBody() instanceof Sequence body
        ? OptionalInt.of(Nodes.span(body).start())
        : OptionalInt.empty();
  }
}
