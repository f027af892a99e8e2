package org.cga.render.handles;

import java.util.List;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.info.HandleInfo;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;

/**
 * A handle of an attribute on one model.
 *
 * @param choices the values that a selector or a toggle goes through
 */
public record Handle(AttributeInfo attribute, HandleInfo info, Value value, List<Value> choices) {
  /** Whether its type can edit such a value. */
  public boolean fits() {
    return switch (info.type()) {
      case LINEAR, MOVE, ANGULAR ->
          value instanceof FloatValue number && Double.isFinite(number.value());
      case TOGGLE -> choices.size() == 2;
      case SELECTOR -> !choices.isEmpty();
      case COLOR -> value instanceof StringValue;
    };
  }

  /** Whether it is the same annotation, in this model or a later one. */
  public boolean isSameAs(Handle other) {
    return attribute.name().equals(other.attribute.name()) && info.equals(other.info);
  }

  double number() {
    return ((FloatValue) value).value();
  }

  /**
   * Of shapes with its symbol, those that it is attached to. Without a count of arguments, that is
   * the rule that takes none, if it has any shapes.
   */
  List<ShapeNode> targetsAmong(List<ShapeNode> shapes) {
    HandleInfo.Target target = info.target();
    List<ShapeNode> ofKind =
        shapes.stream()
            .filter(shape -> target.isLeaf() ? shape.isLeaf() : !isAnonymous(shape))
            .toList();
    List<ShapeNode> exact =
        ofKind.stream().filter(shape -> takes(shape, target.arguments().orElse(0))).toList();
    return exact.isEmpty() && target.arguments().isEmpty() ? ofKind : exact;
  }

  /** A leaf keeps no arguments, so that of an undefined rule passes for any count. */
  private static boolean takes(ShapeNode shape, int count) {
    ShapeNode ruled = isAnonymous(shape) ? shape.parent().orElseThrow() : shape;
    return ruled.isLeaf() || ruled.parameters().size() == count;
  }

  private static boolean isAnonymous(ShapeNode shape) {
    return shape.isLeaf()
        && shape.parent().filter(it -> it.symbol().equals(shape.symbol())).isPresent();
  }
}
