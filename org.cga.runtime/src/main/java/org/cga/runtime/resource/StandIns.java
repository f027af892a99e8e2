package org.cga.runtime.resource;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;

/** The installed stand-in libraries. None is asked for its folder before a path names it. */
final class StandIns {
  static final List<StandInLibrary> ALL =
      ServiceLoader.load(StandInLibrary.class, StandInLibrary.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  private StandIns() {}

  static Optional<Path> folderNamed(String name) {
    return ALL.stream()
        .filter(library -> WorkspacePaths.areAlike(library.name(), name))
        .findFirst()
        .map(StandInLibrary::folder);
  }

  static Optional<Path> folderAround(Path location) {
    for (Path name : location) {
      Optional<Path> folder = folderNamed(name.toString()).filter(location::startsWith);
      if (folder.isPresent()) {
        return folder;
      }
    }
    return Optional.empty();
  }
}
