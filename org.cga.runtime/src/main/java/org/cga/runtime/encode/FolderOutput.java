package org.cga.runtime.encode;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.internal.resource.IoProblems;

/**
 * An output into a folder, which is made if need be. Each file is written under a temporary name
 * and replaces an older one only once all are complete. Not thread-safe.
 */
public final class FolderOutput implements Output {
  private static final System.Logger LOG = System.getLogger(FolderOutput.class.getName());

  private final Path folder;
  private final Map<Path, Draft> drafts = new LinkedHashMap<>();
  private final List<Path> written = new ArrayList<>();

  private record Draft(Path location, OutputStream stream) {}

  public FolderOutput(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  /** The output into the folder of a file. */
  public static FolderOutput beside(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return new FolderOutput(absolute.getParent() == null ? absolute : absolute.getParent());
  }

  @Override
  public OutputStream create(String path) throws IOException {
    Path target = targetOf(path);
    Path location = target.resolveSibling(".cga-" + UUID.randomUUID() + ".part");
    try {
      Files.createDirectories(target.getParent());
      OutputStream stream =
          new BufferedOutputStream(Files.newOutputStream(location, StandardOpenOption.CREATE_NEW));
      drafts.put(target, new Draft(location, stream));
      return stream;
    } catch (FileSystemException refused) {
      throw new IOException(target + ": cannot be written: " + IoProblems.cause(refused), refused);
    }
  }

  private Path targetOf(String path) throws FormatException {
    Path target = folder.resolve(path).normalize();
    if (!target.startsWith(folder) || target.equals(folder)) {
      throw new FormatException("'" + path + "' lies outside the folder " + folder);
    }
    if (Files.isDirectory(target)) {
      throw new FormatException(target + ": cannot be written: it is a folder");
    }
    if (drafts.containsKey(target)) {
      throw new FormatException(target + ": the file would be written twice");
    }
    return target;
  }

  @Override
  public void commit() throws IOException {
    for (Draft draft : drafts.values()) {
      draft.stream.close();
    }
    for (Map.Entry<Path, Draft> draft : drafts.entrySet()) {
      Files.move(draft.getValue().location, draft.getKey(), StandardCopyOption.ATOMIC_MOVE);
      written.add(draft.getKey());
    }
    drafts.clear();
  }

  @Override
  public void discard() {
    for (Draft draft : drafts.values()) {
      try {
        try {
          draft.stream.close();
        } finally {
          Files.deleteIfExists(draft.location);
        }
      } catch (IOException failure) {
        LOG.log(System.Logger.Level.DEBUG, "could not discard " + draft.location, failure);
      }
    }
    drafts.clear();
  }

  /** The committed files, in the order in which they were started. */
  public List<Path> files() {
    return List.copyOf(written);
  }
}
