package org.cga.preview.internal.session;

import java.util.concurrent.atomic.AtomicLong;

/**
 * A step that can be undone or redone now.
 *
 * @param order greater for a later step, of whichever history
 */
record Undoable(String label, long order, Runnable move) {
  private static final AtomicLong STEPS = new AtomicLong();

  static long nextOrder() {
    return STEPS.incrementAndGet();
  }
}
