package org.cga.city.internal.citygen;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.closure.Slots;
import org.cga.runtime.closure.Successor;
import org.cga.runtime.derive.Activation;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.shape.Shape;

/**
 * A node of a cell's shape tree before it is handed to the runtime: a drawing, or the call of a
 * procedure with what it drew.
 *
 * @param definition the called procedure's place; empty for a drawing
 */
record Piece(
    String symbol,
    SourceSpan span,
    Shape shape,
    Optional<SourceSpan> definition,
    List<Piece> children) {
  /**
   * Makes this a child of the shape whose rule is running. A procedure changes the state of its
   * caller, which a rule cannot; so it has run already, and its rule only hands on the outcome.
   */
  void emit(Activation at) {
    at.setShape(shape);
    Successor successor =
        definition
            .map(
                place ->
                    Successor.of(
                        CityProgram.rule(
                            symbol, place, inner -> children.forEach(child -> child.emit(inner))),
                        span))
            .orElseGet(() -> Successor.leaf(symbol, span));
    at.emit(successor, Slots.NONE);
  }
}
