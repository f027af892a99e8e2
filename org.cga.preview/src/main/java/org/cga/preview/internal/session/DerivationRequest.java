package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cga.scene.document.Layer;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneFile;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.document.Source;

/**
 * Everything that decides a live model, besides the content of files.
 *
 * @param file the scene or the rule file
 * @param scenarios the one that is shown, and then any that stands beside it
 * @param traced the shape that is being debugged
 * @param detailed a shape that gets its whole model, however large the scene is
 */
public record DerivationRequest(
    Path file,
    SceneDocument scene,
    List<Optional<String>> scenarios,
    Variants variants,
    Optional<ShapeKey> traced,
    Optional<ShapeKey> detailed) {
  /** False for a rule file on its own. */
  public boolean isScene() {
    return SceneFile.isScene(file);
  }

  /** Whether both stand on the same ground, so that one camera suits both. */
  public boolean hasSameGround(DerivationRequest other) {
    return file.equals(other.file)
        && variants == other.variants
        && (isScene() || sources().equals(other.sources()));
  }

  private List<Source> sources() {
    return scene.layers().stream().map(Layer::source).toList();
  }
}
