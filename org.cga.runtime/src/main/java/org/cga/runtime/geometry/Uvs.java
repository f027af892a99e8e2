package org.cga.runtime.geometry;

import java.util.Arrays;
import java.util.Objects;

/** The texture coordinates of one corner in each of the ten UV sets; any set may be absent. */
public final class Uvs {
  public static final int SET_COUNT = 10;
  public static final Uvs NONE = new Uvs(new Vec2[0]);

  /** Null where a set is absent; never ends in null. */
  private final Vec2[] sets;

  private Uvs(Vec2[] sets) {
    int length = sets.length;
    while (length > 0 && sets[length - 1] == null) {
      length--;
    }
    this.sets = length == sets.length ? sets : Arrays.copyOf(sets, length);
  }

  /** Coordinates in the first set only. */
  public static Uvs of(Vec2 uv) {
    return NONE.with(0, uv);
  }

  public boolean isEmpty() {
    return sets.length == 0;
  }

  public boolean has(int set) {
    return set < sets.length && sets[set] != null;
  }

  /** The coordinates in a set; zero where it is absent. */
  public Vec2 get(int set) {
    return has(set) ? sets[set] : Vec2.ZERO;
  }

  public Uvs with(int set, Vec2 uv) {
    Objects.checkIndex(set, SET_COUNT);
    Vec2[] changed = Arrays.copyOf(sets, Math.max(sets.length, set + 1));
    changed[set] = Objects.requireNonNull(uv);
    return new Uvs(changed);
  }

  public Uvs without(int set) {
    if (!has(set)) {
      return this;
    }
    Vec2[] changed = sets.clone();
    changed[set] = null;
    return new Uvs(changed);
  }

  /** The coordinates at {@code share} of the way to {@code other}, in the sets that both have. */
  public Uvs towards(Uvs other, double share) {
    if (isEmpty()) {
      return this;
    }
    Vec2[] mixed = new Vec2[sets.length];
    for (int set = 0; set < mixed.length; set++) {
      if (has(set) && other.has(set)) {
        mixed[set] = sets[set].towards(other.sets[set], share);
      }
    }
    return new Uvs(mixed);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Uvs uvs && Arrays.equals(sets, uvs.sets);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(sets);
  }

  @Override
  public String toString() {
    return Arrays.toString(sets);
  }
}
