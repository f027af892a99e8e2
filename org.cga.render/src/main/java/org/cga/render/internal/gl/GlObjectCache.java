package org.cga.render.internal.gl;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.Stream;

/** OpenGL objects, by the identity of what they were made from, for as long as that is wanted. */
final class GlObjectCache<K> {
  private final IdentityHashMap<K, Integer> names = new IdentityHashMap<>();
  private final IntConsumer deleter;

  GlObjectCache(IntConsumer deleter) {
    this.deleter = deleter;
  }

  int get(K source, IntSupplier upload) {
    return names.computeIfAbsent(source, unused -> upload.getAsInt());
  }

  void keepOnly(Stream<K> wanted) {
    Set<K> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    wanted.forEach(kept::add);
    for (K source : new ArrayList<>(names.keySet())) {
      if (!kept.contains(source)) {
        deleter.accept(names.remove(source));
      }
    }
  }
}
