package org.cga.preview.internal.scenes;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** All scene editors share their commands, so these are handed to the one that is active. */
public final class SceneEditorContributor extends EditorActionBarContributor {
  @Override
  public void setActiveEditor(IEditorPart editor) {
    if (editor instanceof SceneEditor active) {
      active.addCommandsTo(getActionBars());
    }
  }
}
