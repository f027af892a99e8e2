package org.cga.runtime.closure;

import org.cga.runtime.derive.Call;
import org.cga.runtime.value.Value;

/** What {@code set} can write. */
@FunctionalInterface
public interface Assignable {
  /** Changes the current shape. The value has the type of this attribute. */
  void assign(Call call, Value value);
}
