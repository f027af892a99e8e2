package org.cga.scene;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Vec3;

/**
 * Gives the shapes of one layer their ids. A shape keeps that of its source, and one without is
 * known by where it lies. If the id is taken, the place is added, and as a last resort the position
 * in the layer. Not thread-safe.
 */
public final class ShapeIds {
  private static final long FNV_OFFSET = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  /** Hashes in open addressing, with 0 for a free slot: the ids of a streamed map are not kept. */
  private long[] taken = new long[64];

  private int count;

  private final Set<String> placed;

  /**
   * The shapes with a repeated id all get their place, so that an override stays with its shape in
   * any order. So does one whose id is named with a place, whether or not it repeats.
   */
  ShapeIds(Set<String> repeated, Set<String> named) {
    placed = new HashSet<>(repeated);
    for (String id : named) {
      for (int at = id.indexOf(" at "); at >= 0; at = id.indexOf(" at ", at + 1)) {
        placed.add(id.substring(0, at));
      }
    }
  }

  InitialShape identified(InitialShape shape) {
    String id = shape.id().orElseGet(() -> placeOf(shape));
    if (shape.id().isPresent() && (isTaken(id) || placed.contains(id))) {
      id += " " + placeOf(shape);
    }
    while (isTaken(id)) {
      id += " #" + (count + 1);
    }
    take(hashOf(id));
    return shape.id().equals(Optional.of(id)) ? shape : shape.toBuilder().id(id).build();
  }

  /** A shape as it is identified when an earlier one has taken its id. */
  public static InitialShape withPlace(InitialShape shape) {
    return shape
        .id()
        .map(id -> shape.toBuilder().id(id + " " + placeOf(shape)).build())
        .orElse(shape);
  }

  /** The easting and northing of the middle of its box. */
  private static String placeOf(InitialShape shape) {
    if (shape.geometry().positions().isEmpty()) {
      return "nowhere";
    }
    Vec3 middle = shape.geometry().bounds().center();
    return "at " + toCentimetres(middle.x()) + "," + toCentimetres(-middle.z());
  }

  private static String toCentimetres(double metres) {
    return BigDecimal.valueOf(Math.round(metres * 100), 2).toPlainString();
  }

  private boolean isTaken(String id) {
    return taken[slotOf(hashOf(id))] != 0;
  }

  private void take(long hash) {
    taken[slotOf(hash)] = hash;
    if (++count > taken.length / 4 * 3) {
      long[] old = taken;
      taken = new long[old.length * 2];
      for (long kept : old) {
        if (kept != 0) {
          taken[slotOf(kept)] = kept;
        }
      }
    }
  }

  /** Where the hash is, or else where it belongs. */
  private int slotOf(long hash) {
    int mask = taken.length - 1;
    int slot = Long.hashCode(hash) & mask;
    while (taken[slot] != 0 && taken[slot] != hash) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private static long hashOf(String id) {
    long hash = FNV_OFFSET;
    for (int index = 0; index < id.length(); index++) {
      hash = (hash ^ id.charAt(index)) * FNV_PRIME;
    }
    return hash == 0 ? 1 : hash;
  }
}
