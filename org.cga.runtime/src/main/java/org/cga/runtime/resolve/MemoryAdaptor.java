package org.cga.runtime.resolve;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives URIs to byte arrays. It holds them for as long as it lives, so make your own and add it to
 * the extensions of a {@link ResolveMap}. Thread-safe.
 */
public final class MemoryAdaptor implements Adaptor {
  private static final String SCHEME = "memory";

  private final Map<URI, byte[]> contents = new ConcurrentHashMap<>();

  /** A new URI for a copy of the content. The extension of the name tells its format. */
  public URI add(String fileName, byte[] content) {
    try {
      URI uri = new URI(SCHEME, UUID.randomUUID().toString(), "/" + fileName, null, null);
      contents.put(uri, content.clone());
      return uri;
    } catch (URISyntaxException unusable) {
      throw new IllegalArgumentException("'" + fileName + "' is no file name", unusable);
    }
  }

  @Override
  public String name() {
    return "Memory";
  }

  @Override
  public List<String> schemes() {
    return List.of(SCHEME);
  }

  @Override
  public byte[] read(URI uri) throws IOException {
    byte[] content = contents.get(uri);
    if (content == null) {
      throw new NoSuchFileException(uri.toString());
    }
    return content.clone();
  }

  @Override
  public String revision(URI uri) {
    return "constant";
  }

  @Override
  public String displayName(URI uri) {
    return SCHEME + ":" + uri.getPath();
  }
}
