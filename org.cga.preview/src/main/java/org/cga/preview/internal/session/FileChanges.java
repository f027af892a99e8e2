package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cga.lang.ui.projects.Locations;
import org.cga.scene.document.SceneFile;
import org.cga.scene.settings.SettingsFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;

/** Tells the live model when files of the workspace change on disk. */
final class FileChanges implements IResourceChangeListener {
  private final PreviewInput input;
  private final LiveModel live;

  FileChanges(PreviewInput input, LiveModel live) {
    this.input = input;
    this.live = live;
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    if (changesProjects(event.getDelta())) {
      UiThread.later(live::sourcesChanged);
    }
    List<Path> files = changedFiles(event.getDelta()).toList();
    if (files.stream().anyMatch(SettingsFile::isSettingsFile)) {
      UiThread.later(input::settingsFileChanged);
    }
    List<Path> sources = files.stream().filter(FileChanges::mayBeSource).toList();
    if (!sources.isEmpty()) {
      UiThread.later(() -> live.filesChanged(sources));
    }
  }

  /** Each open project is a library, so any path may now mean another file. */
  private static boolean changesProjects(IResourceDelta delta) {
    return Stream.of(delta.getAffectedChildren())
        .anyMatch(
            it ->
                it.getKind() != IResourceDelta.CHANGED
                    || (it.getFlags() & IResourceDelta.OPEN) != 0);
  }

  /** A scene's editor watches its own file. */
  static boolean mayBeSource(Path file) {
    return !SettingsFile.isSettingsFile(file) && !SceneFile.isScene(file);
  }

  private static Stream<Path> changedFiles(IResourceDelta delta) {
    IResource resource = delta.getResource();
    if (resource.getName().startsWith(".")) {
      return Stream.empty();
    }
    if (resource.getType() != IResource.FILE) {
      return Stream.of(delta.getAffectedChildren()).flatMap(FileChanges::changedFiles);
    }
    boolean changed =
        delta.getKind() != IResourceDelta.CHANGED
            || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
    return changed ? Locations.of(resource).stream() : Stream.empty();
  }
}
