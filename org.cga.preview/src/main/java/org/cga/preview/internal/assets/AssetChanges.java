package org.cga.preview.internal.assets;

import java.util.stream.Stream;
import org.cga.lang.paths.AssetKind;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;

/** Tells when assets of the open projects come, go or change. The work runs on any thread. */
record AssetChanges(Runnable work) implements IResourceChangeListener {
  static AssetChanges listen(Runnable work) {
    AssetChanges listener = new AssetChanges(work);
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    return listener;
  }

  void stop() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    if (touchesAssets(event.getDelta())) {
      work.run();
    }
  }

  private static boolean touchesAssets(IResourceDelta delta) {
    IResource resource = delta.getResource();
    if (resource.getType() != IResource.FILE) {
      return (delta.getFlags() & IResourceDelta.OPEN) != 0
          || Stream.of(delta.getAffectedChildren()).anyMatch(AssetChanges::touchesAssets);
    }
    return AssetKind.of(resource.getName()).isPresent()
        && (delta.getKind() != IResourceDelta.CHANGED
            || (delta.getFlags() & IResourceDelta.CONTENT) != 0);
  }
}
