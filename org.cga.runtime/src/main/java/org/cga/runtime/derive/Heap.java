package org.cga.runtime.derive;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;

/**
 * Notices that the heap is running out while there is still room. A derivation can then fail before
 * the collector takes all the time, and before some other thread of the host finds no memory.
 */
final class Heap {
  private static final double FULL_SHARE = 0.95;

  private Heap() {}

  /** Whether it stays nearly full even after {@code makeRoom} and a collection. */
  static boolean isUsedUp(Runnable makeRoom) {
    Runtime runtime = Runtime.getRuntime();
    if (runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 2 || !wasFull()) {
      return false;
    }
    makeRoom.run();
    runtime.gc();
    return wasFull();
  }

  /** After the last collection of the long-lived objects: only their pool has a threshold. */
  private static boolean wasFull() {
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported()) {
        MemoryUsage left = pool.getCollectionUsage();
        if (left != null && left.getMax() > 0 && left.getUsed() > FULL_SHARE * left.getMax()) {
          return true;
        }
      }
    }
    return false;
  }
}
