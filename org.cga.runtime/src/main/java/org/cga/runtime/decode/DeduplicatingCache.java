package org.cga.runtime.decode;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cga.runtime.resource.Digests;
import org.cga.runtime.resource.Resource;

/** Entries by file, behind which those that depend only on their bytes are shared. */
final class DeduplicatingCache implements Cache {
  private final Cache byFile = new SoftCache();
  private final Map<Key, SoftReference<Decoded<?>>> byContent = new ConcurrentHashMap<>();

  private record Key(String digest, String extension, String purpose) {}

  @Override
  public void clear() {
    byFile.clear();
    byContent.clear();
  }

  @Override
  public <T> Decoded<T> get(Resource file, String purpose, Class<T> type, Source<T> source)
      throws IOException {
    return byFile.get(file, purpose, type, () -> shared(file, purpose, source).map(type::cast));
  }

  private Decoded<?> shared(Resource file, String purpose, Source<?> source) throws IOException {
    Key key = new Key(Digests.sha256(file.read()), file.extension(), purpose);
    Decoded<?> known = sharedEntry(key);
    if (known != null) {
      return known;
    }
    Decoded<?> loaded = source.load();
    boolean namesItsFile =
        !loaded.links().isEmpty()
            || !loaded.embedded().isEmpty()
            || !loaded.warnings().isEmpty()
            || !loaded.flaws().isEmpty();
    return namesItsFile ? loaded : share(key, loaded);
  }

  /** Another thread may have loaded a copy meanwhile; then that one counts. */
  private synchronized Decoded<?> share(Key key, Decoded<?> loaded) {
    Decoded<?> known = sharedEntry(key);
    if (known != null) {
      return known;
    }
    byContent.put(key, new SoftReference<>(loaded));
    return loaded;
  }

  private Decoded<?> sharedEntry(Key key) {
    SoftReference<Decoded<?>> entry = byContent.get(key);
    return entry == null ? null : entry.get();
  }
}
