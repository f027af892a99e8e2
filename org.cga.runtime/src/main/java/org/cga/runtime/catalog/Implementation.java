package org.cga.runtime.catalog;

import java.util.Optional;
import java.util.function.Function;
import org.cga.runtime.derive.Call;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** What runs when a built-in is called. It is shared between threads, so it keeps no state. */
public sealed interface Implementation {
  Optional<ValueType> resultType();

  /** An operation. */
  @FunctionalInterface
  non-sealed interface Effect extends Implementation {
    void run(Call call);

    @Override
    default Optional<ValueType> resultType() {
      return Optional.empty();
    }
  }

  /** A function that gives a float. */
  @FunctionalInterface
  non-sealed interface NumberResult extends Implementation {
    double compute(Call call);

    @Override
    default Optional<ValueType> resultType() {
      return Optional.of(ValueType.FLOAT);
    }
  }

  /** A function that gives a bool. */
  @FunctionalInterface
  non-sealed interface BoolResult extends Implementation {
    boolean compute(Call call);

    @Override
    default Optional<ValueType> resultType() {
      return Optional.of(ValueType.BOOL);
    }
  }

  /** A function that gives a value of the stated type. */
  record ValueResult(ValueType type, Function<Call, ? extends Value> function)
      implements Implementation {
    @Override
    public Optional<ValueType> resultType() {
      return Optional.of(type);
    }
  }
}
