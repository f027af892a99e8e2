package org.cga.tests.bench;

import java.util.Optional;
import org.cga.lang.CgaCompiler;
import org.cga.render.scene.Scene;
import org.cga.runtime.EarlierModels;
import org.cga.runtime.Generator;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.live.LiveScene;
import org.cga.scene.live.SceneMonitor;
import org.cga.scene.live.SceneResult;

/** A scene that is kept and drawn as the workbench does it. */
final class ShownScene {
  private static final long MOST_LEAVES = 1_000_000;

  private final ContentLoader loader = ContentLoader.standard();
  private final EarlierModels earlier = new EarlierModels();
  private final CgaCompiler compiler = new CgaCompiler();
  private final LiveScene live =
      new LiveScene(
          file -> compiler.compile(FolderWorkspace.open(file)),
          () -> Generator.builder().keepTree(true).loader(loader).reusing(earlier),
          MOST_LEAVES);
  private Scene drawn = Scene.EMPTY;

  SceneResult resultOf(SceneDocument scene) {
    return live.update(scene, Optional.empty(), SceneMonitor.NONE);
  }

  /** What the renderer takes. */
  Scene update(SceneDocument scene) {
    Scene.Builder builder = Scene.builder(loader).reusing(drawn);
    resultOf(scene).models().forEach(it -> builder.add(Workloads.sound(it)));
    drawn = builder.build();
    return drawn;
  }
}
