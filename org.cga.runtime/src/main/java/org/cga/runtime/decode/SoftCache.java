package org.cga.runtime.decode;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.net.URI;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cga.runtime.resource.Resource;

/** Entries by file, held softly. Threads that want the same entry wait for one to make it. */
final class SoftCache implements Cache {
  private final Map<Key, Slot> slots = new ConcurrentHashMap<>();

  private record Key(URI uri, String path, String purpose) {}

  @Override
  public <T> Decoded<T> get(Resource file, String purpose, Class<T> type, Source<T> source)
      throws IOException {
    Slot slot = slots.computeIfAbsent(new Key(file.uri(), file.path(), purpose), key -> new Slot());
    return slot.get(file, source).map(type::cast);
  }

  @Override
  public void clear() {
    slots.clear();
  }

  private static final class Slot {
    private SoftReference<Decoded<?>> entry = new SoftReference<>(null);
    private String revision = "";

    synchronized Decoded<?> get(Resource file, Source<?> source) throws IOException {
      String currentRevision = file.revision();
      Decoded<?> kept = entry.get();
      if (kept == null
          || !revision.equals(currentRevision)
          || !kept.linksHoldIn(file.workspace())) {
        kept = source.load();
        entry = new SoftReference<>(kept);
        revision = currentRevision;
      }
      return kept;
    }
  }
}
