package org.cga.runtime.decode;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.util.Optional;
import org.cga.runtime.extension.Extension;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.log.Log;
import org.cga.runtime.resource.Resource;

/** Entries by file, behind which decoded models and images are kept in a folder. */
final class DiskCache implements Cache {
  /** Of the layout of an entry. The code's print makes sure of that too, but says nothing. */
  private static final int VERSION = 1;

  private final Cache inMemory = new SoftCache();
  private final CacheFolder folder;

  DiskCache(CacheFolder folder) {
    this.folder = folder;
  }

  @Override
  public void clear() {
    inMemory.clear();
  }

  @Override
  public <T> Decoded<T> get(Resource file, String purpose, Class<T> type, Source<T> source)
      throws IOException {
    return inMemory.get(file, purpose, type, () -> stored(file, purpose, type, source));
  }

  private <T> Decoded<T> stored(Resource file, String purpose, Class<T> type, Source<T> source)
      throws IOException {
    Optional<String> code =
        type == Asset.class || type == Image.class ? codeOf(source) : Optional.empty();
    if (code.isEmpty()) {
      return source.load();
    }
    String revision = file.revision();
    String key =
        String.join("\n", "version " + VERSION, code.get(), purpose, EntryWriter.identityOf(file));
    Optional<Decoded<?>> kept = folder.read(key).flatMap(entry -> EntryReader.read(file, entry));
    if (kept.isPresent()) {
      Log.log(Level.DEBUG, () -> "took " + file.displayName() + " from the cache");
      return kept.get().map(type::cast);
    }
    Decoded<T> decoded = source.load();
    Optional<byte[]> entry = EntryWriter.write(file, decoded);
    // A file that changed meanwhile is no longer the one that the entry names.
    if (revision.equals(file.revision()) && decoded.linksHoldIn(file.workspace())) {
      entry.ifPresent(content -> folder.write(key, content));
    }
    return decoded;
  }

  /** A decoder that was made by hand may have settings, which nothing here could tell apart. */
  private static Optional<String> codeOf(Source<?> source) {
    if (source instanceof Decoding<?> decoding
        && Extensions.installed().all(Extension.class).contains(decoding.decoder())) {
      return CodePrint.of(decoding.decoder().getClass());
    }
    return Optional.empty();
  }
}
