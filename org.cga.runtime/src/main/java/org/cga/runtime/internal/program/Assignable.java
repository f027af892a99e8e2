package org.cga.runtime.internal.program;

import org.cga.runtime.internal.derive.Call;
import org.cga.runtime.value.Value;

/** What {@code set} can write. */
@FunctionalInterface
public interface Assignable {
  /** Changes the current shape. The value has the type of this attribute. */
  void assign(Call call, Value value);
}
