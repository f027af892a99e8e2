package org.cga.runtime.derive;

import java.util.BitSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.internal.context.Encounters;

/**
 * The models that came of surveying initial shapes before their turn. Most often a shape's queries
 * find no neighbour, and then that is its model. They take a bounded share of the heap.
 * Thread-safe.
 */
final class SurveyedModels {
  private static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 8;
  private static final long BYTES_PER_LEAF = 500;
  private static final long BYTES_PER_FACE = 400;

  /** The first pass is present if the model comes of a second one. */
  record Surveyed(Model model, Optional<Node> firstPass, Encounters encounters) {}

  private record Held(Surveyed surveyed, long bytes) {}

  private final NavigableMap<Integer, Held> held = new TreeMap<>();
  private final BitSet begun = new BitSet();
  private long bytes;

  /** If there is no room, those go whose turn is farthest off. */
  void offer(int position, Surveyed surveyed) {
    Held added = new Held(surveyed, estimatedBytes(surveyed.model));
    synchronized (this) {
      if (!begun.get(position) && held.putIfAbsent(position, added) == null) {
        bytes += added.bytes;
      }
      while (bytes > MOST_BYTES) {
        bytes -= held.pollLastEntry().getValue().bytes;
      }
    }
  }

  /** To be called at the turn of each shape. */
  synchronized Optional<Surveyed> take(int position) {
    begun.set(position);
    Optional<Held> found = Optional.ofNullable(held.remove(position));
    bytes -= found.map(Held::bytes).orElse(0L);
    return found.map(Held::surveyed);
  }

  private static long estimatedBytes(Model model) {
    long faces = 0;
    for (ShapeNode leaf : model.leaves()) {
      faces += ((Node) leaf).shape().isInstanced() ? 0 : leaf.mesh().faces().size();
    }
    return BYTES_PER_LEAF * (model.leaves().size() + 8L) + BYTES_PER_FACE * faces;
  }
}
