package org.cga.preview.internal.inspector;

import org.cga.runtime.value.Value;

/** Takes what the user enters for an attribute. */
@FunctionalInterface
interface ValueReceiver {
  /** Whether the value was taken, as it is or moved into the attribute's range. */
  boolean offer(Value value);
}
