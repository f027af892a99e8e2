package org.cga.runtime.resource;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;

/** A workspace whose files are byte arrays. */
final class MemoryWorkspace implements Workspace {
  private static final AtomicInteger SERIAL_NUMBERS = new AtomicInteger();

  private final int serialNumber = SERIAL_NUMBERS.incrementAndGet();
  private final SortedMap<String, byte[]> files = new TreeMap<>();

  MemoryWorkspace(Map<String, byte[]> files) {
    files.forEach((path, content) -> this.files.put(path, content.clone()));
  }

  @Override
  public Optional<Resource> find(String path) {
    if (files.containsKey(path)) {
      return Optional.of(new Entry(this, path));
    }
    return files.keySet().stream()
        .filter(spelling -> WorkspacePaths.areAlike(spelling, path))
        .findFirst()
        .map(spelling -> new Entry(this, spelling));
  }

  @Override
  public List<String> filesBelow(String folder) {
    String prefix = folder.endsWith("/") ? folder : folder + "/";
    return files.keySet().stream()
        .filter(path -> path.regionMatches(true, 0, prefix, 0, prefix.length()))
        .toList();
  }

  private record Entry(MemoryWorkspace workspace, String path) implements Resource {
    @Override
    public URI uri() {
      try {
        return new URI("memory", "workspace" + workspace.serialNumber, path, null, null);
      } catch (URISyntaxException problem) {
        throw new IllegalStateException("not an absolute path: " + path, problem);
      }
    }

    @Override
    public byte[] read() {
      return workspace.files.get(path).clone();
    }

    @Override
    public String revision() {
      return "constant";
    }
  }
}
