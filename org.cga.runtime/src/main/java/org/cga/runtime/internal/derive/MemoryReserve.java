package org.cga.runtime.internal.derive;

import java.lang.ref.SoftReference;

/**
 * Notices that the heap is running out while there is still room, so that a derivation fails and
 * not some other thread of the host. The collector gives up a softly held block just before it
 * would throw an {@link OutOfMemoryError}.
 */
final class MemoryReserve {
  private static final Runtime HEAP = Runtime.getRuntime();
  private static final int BYTES = (int) Math.min(HEAP.maxMemory() / 16, 64 << 20);
  private static final long LEAST_ROOM = 3L * BYTES;

  private static SoftReference<byte[]> block = new SoftReference<>(null);
  private static boolean held;

  private MemoryReserve() {}

  static synchronized boolean isUsedUp() {
    if (block.get() != null || room() > HEAP.maxMemory() / 2) {
      return false;
    }
    boolean wasTaken = held;
    if (wasTaken && room() <= LEAST_ROOM) {
      // A block also goes after long disuse, and the heap may then be full of mere garbage.
      HEAP.gc();
    }
    held = room() > LEAST_ROOM;
    if (held) {
      block = new SoftReference<>(new byte[BYTES]);
    }
    return wasTaken && !held;
  }

  private static long room() {
    return HEAP.maxMemory() - HEAP.totalMemory() + HEAP.freeMemory();
  }
}
