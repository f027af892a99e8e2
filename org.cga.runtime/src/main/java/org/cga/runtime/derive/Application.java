package org.cga.runtime.derive;

import java.util.List;
import java.util.function.Function;
import org.cga.runtime.closure.Successor;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.internal.context.Lineage;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.value.Value;

/**
 * What applying a rule to a shape did beside making its children, and what it learnt from outside
 * that shape. With this, a later derivation can tell whether it would do the same, and do it.
 *
 * @param events in the order in which they happened
 */
record Application(Budget.Cost cost, List<Event> events) {
  /** Something that a rule learnt or did. */
  sealed interface Event {}

  /** A question about the initial shape or its surroundings. The answer may be null. */
  record Asked(Function<Derivation, ?> question, Object answer) implements Event {}

  /** The rule of a successor was applied at once. Each is listed once. */
  record Inlined(Successor successor) implements Event {}

  /** The {@link MeshMemo} was asked for an edit at a size. */
  record Edited(MeshMemo.Edit edit, Vec3 size, MeshMemo.Result result) implements Event {}

  /** A shape was left for queries to find. */
  record Noted(Shape shape, String label, Lineage lineage) implements Event {}

  record Reported(String key, Value value) implements Event {}

  record Printed(String text, SourceSpan span) implements Event {}

  record Warned(SourceSpan span, RunCode code, String message) implements Event {}
}
