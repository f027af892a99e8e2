package org.cga.runtime.resource;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Everything that a rule file may read: projects, each a folder under the root. Paths are absolute,
 * with forward slashes and no {@code ..}, as in {@code /Town/assets/door.obj}. Thread-safe.
 */
public interface Workspace {
  /** Why a path that leaves the workspace is refused, to follow that path in a message. */
  String OUTSIDE = "lies outside the project and its libraries; --library allows a further folder";

  /**
   * The file with this path. If there is none, one whose path differs in letter case only is taken;
   * its {@link Resource#path} then gives the true spelling.
   */
  Optional<Resource> find(String path);

  /** If there is a file that {@link #find} withholds: why, to follow its path in a message. */
  default Optional<String> refusal(String path) {
    return Optional.empty();
  }

  /** The sorted paths of all files at any depth below a folder, such as {@code /Town/assets}. */
  List<String> filesBelow(String folder);

  /** A workspace of the given files, by path. */
  static Workspace inMemory(Map<String, byte[]> files) {
    return new MemoryWorkspace(files);
  }
}
