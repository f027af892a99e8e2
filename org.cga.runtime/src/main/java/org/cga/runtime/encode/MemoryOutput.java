package org.cga.runtime.encode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.cga.runtime.extension.FormatException;

/** An output that keeps its files as byte arrays. Not thread-safe. */
public final class MemoryOutput implements Output {
  private final Map<String, ByteArrayOutputStream> started = new LinkedHashMap<>();
  private final Set<String> stale = new HashSet<>();
  private final Map<String, byte[]> files = new LinkedHashMap<>();

  @Override
  public OutputStream create(String path) throws IOException {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    if (started.putIfAbsent(path, content) != null) {
      throw new FormatException(path + ": the file would be written twice");
    }
    return content;
  }

  @Override
  public void remove(String path) {
    stale.add(path);
  }

  @Override
  public void commit() {
    files.keySet().removeAll(stale);
    started.forEach((path, content) -> files.put(path, content.toByteArray()));
    discard();
  }

  @Override
  public void discard() {
    stale.clear();
    started.clear();
  }

  /** The committed files by path, in the order in which they were started. */
  public Map<String, byte[]> files() {
    return Collections.unmodifiableMap(files);
  }
}
