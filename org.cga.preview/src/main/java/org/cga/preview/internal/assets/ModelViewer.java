package org.cga.preview.internal.assets;

import java.io.IOException;
import org.cga.lang.ide.assets.AssetFacts;
import org.cga.lang.ide.assets.Specimens;
import org.cga.lang.paths.AssetKind;
import org.cga.lang.ui.editor.Reading;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.resource.Resource;
import org.eclipse.swt.widgets.Composite;

/** Shows a 3D model in its own size, or a material on a ball. */
public final class ModelViewer extends SceneViewer {
  private volatile Specimens.Pose pose = Specimens.Pose.PLAIN;

  @Override
  void addButtons(Composite buttons) {
    if (AssetKind.fits(getEditorInput().getName(), Parameter.Content.MODEL)) {
      addSwitch(
          buttons,
          "zUp",
          "Stands the model up, as i(path, zUp) does",
          on -> take(new Specimens.Pose(on, pose.showsUvs())));
      addSwitch(
          buttons,
          "UV grid",
          "Shows UV set 0 with a grid in place of the textures",
          on -> take(new Specimens.Pose(pose.standsUp(), on)));
    }
  }

  @Override
  Reading read(Resource file) throws IOException {
    return reading(AssetFacts.of(file, loader), specimens.of(file, pose));
  }

  private void take(Specimens.Pose other) {
    pose = other;
    readAgain();
  }
}
