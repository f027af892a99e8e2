package org.cga.runtime.shape;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.cleanup.NumericalCleanup;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** Makes an initial shape what the rules see: without doubled points, spikes and empty faces. */
public final class InitialCleanup {
  private InitialCleanup() {}

  /** Values per edge stay on their edges. A shape of which nothing would be left stays whole. */
  public static InitialShape of(InitialShape shape) {
    if (shape.geometry().faces().isEmpty() || !Double.isFinite(shape.geometry().reach())) {
      return shape;
    }
    NumericalCleanup.Result clean = NumericalCleanup.of(shape.geometry());
    if (clean.mesh().equals(shape.geometry()) || clean.mesh().faces().isEmpty()) {
      return shape;
    }
    InitialShape.Builder builder = shape.toBuilder().geometry(clean.mesh());
    shape
        .attributes()
        .forEach(
            (name, value) ->
                perEdge(name, value)
                    .ifPresent(old -> builder.attribute(name, picked(old, clean.formerEdges()))));
    return builder.build();
  }

  private static Optional<ArrayValue> perEdge(String name, Value value) {
    if (name.equals("streetWidth") && value instanceof StringValue) {
      return value
          .convertTo(ValueType.FLOAT_ARRAY)
          .map(ArrayValue.class::cast)
          .filter(widths -> widths.size() > 1);
    }
    boolean isPerEdge = name.equals("streetWidth") || name.startsWith("/edgeattr/");
    return isPerEdge && value instanceof ArrayValue array ? Optional.of(array) : Optional.empty();
  }

  private static ArrayValue picked(ArrayValue values, List<Integer> edges) {
    return ArrayValue.of(values.type(), edges.stream().map(values::element).toList());
  }
}
