package org.cga.runtime.resource;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Locale;
import java.util.Optional;

/** A file in a {@link Workspace}. Thread-safe; resources that stand for one file are equal. */
public interface Resource {
  /** The absolute workspace path, such as {@code /Town/assets/door.obj}. */
  String path();

  /** Where the bytes come from. */
  URI uri();

  /** The workspace through which the files that this one names are found. */
  Workspace workspace();

  byte[] read() throws IOException;

  /** The bytes as a stream, for a file that may be too large to hold. */
  default InputStream open() throws IOException {
    return new ByteArrayInputStream(read());
  }

  /** A token that changes whenever the content does; caches compare it. */
  String revision();

  /** For a rule file that came with an imported package or compiled file: that file. */
  default Optional<Resource> container() {
    return Optional.empty();
  }

  /** How messages name this file. */
  default String displayName() {
    return path();
  }

  /** The last part of the path. */
  default String name() {
    return path().substring(path().lastIndexOf('/') + 1);
  }

  /** What follows the last dot of the name, in lower case; empty if there is no dot. */
  default String extension() {
    int dot = name().lastIndexOf('.');
    return dot < 0 ? "" : name().substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The file with this path from this one's folder, as an OBJ file names its materials. */
  default Optional<Resource> sibling(String relativePath) {
    return WorkspacePaths.resolve(WorkspacePaths.folderOf(path()), relativePath)
        .flatMap(workspace()::find);
  }
}
