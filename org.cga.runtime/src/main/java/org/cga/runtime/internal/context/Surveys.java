package org.cga.runtime.internal.context;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;

/**
 * What neighbours see of initial shapes, each kept until the last shape within reach of it is done.
 * Past a share of the heap, those go first that were used longest ago. One that is gone is derived
 * again if need be. Thread-safe.
 */
final class Surveys {
  private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 6;

  private static final class Kept {
    private final OccluderSet scene;
    private final long bytes;
    private int lastAsker;

    Kept(OccluderSet scene, int lastAsker) {
      this.scene = scene;
      this.bytes = scene.estimatedBytes();
      this.lastAsker = lastAsker;
    }
  }

  private record Expiry(int lastAsker, int position) {}

  /** By position, the one that was used longest ago first. */
  private final Map<Integer, Kept> kept = new LinkedHashMap<>(16, 0.75f, true);

  private final Queue<Expiry> expiries =
      new PriorityQueue<>(Comparator.comparingInt(Expiry::lastAsker));

  /** By the position of each shape that is being derived, those that it has asked for. */
  private final NavigableMap<Integer, Map<Integer, OccluderSet>> inUse = new TreeMap<>();

  private long bytes;

  /** Says that a shape is about to be derived, and that all before it have begun. */
  synchronized void begin(int asker) {
    inUse.put(asker, new HashMap<>());
    while (!expiries.isEmpty() && expiries.peek().lastAsker < inUse.firstKey()) {
      int position = expiries.remove().position;
      Kept known = kept.get(position);
      if (known != null && known.lastAsker < inUse.firstKey()) {
        bytes -= kept.remove(position).bytes;
      } else if (known != null) {
        expiries.add(new Expiry(known.lastAsker, position));
      }
    }
  }

  synchronized void end(int asker) {
    inUse.remove(asker);
  }

  /** What an asker is given stays at hand for it until it ends. */
  synchronized Optional<OccluderSet> find(int position, int asker) {
    Map<Integer, OccluderSet> own = inUse.getOrDefault(asker, new HashMap<>());
    Kept known = kept.get(position);
    if (known != null) {
      known.lastAsker = Math.max(known.lastAsker, asker);
      own.put(position, known.scene);
    }
    return Optional.ofNullable(own.get(position));
  }

  synchronized boolean holds(int position) {
    return kept.containsKey(position);
  }

  void keep(int position, OccluderSet scene, int asker, int lastAsker) {
    Kept added = new Kept(scene, Math.max(asker, lastAsker));
    synchronized (this) {
      inUse.getOrDefault(asker, new HashMap<>()).put(position, scene);
      if (kept.putIfAbsent(position, added) == null) {
        bytes += added.bytes;
        expiries.add(new Expiry(added.lastAsker, position));
      }
      for (Iterator<Kept> oldest = kept.values().iterator(); bytes > MOST_BYTES; oldest.remove()) {
        bytes -= oldest.next().bytes;
      }
    }
  }
}
