package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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
    List<Path> files = changedFiles(event.getDelta()).toList();
    if (files.stream().anyMatch(SettingsFile::isSettingsFile)) {
      UiThread.later(input::settingsFileChanged);
    }
    if (!files.stream().allMatch(SettingsFile::isSettingsFile)) {
      UiThread.later(live::sourcesChanged);
    }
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
    return changed ? Stream.of(resource.getFullPath().toPath()) : Stream.empty();
  }
}
