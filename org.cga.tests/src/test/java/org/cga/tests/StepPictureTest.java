package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.cga.render.NoOpenGlException;
import org.cga.render.OffscreenContext;
import org.cga.render.Renderer;
import org.cga.render.scene.Scene;
import org.cga.render.view.Camera;
import org.cga.render.view.Display;
import org.cga.render.view.View;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.debug.Step;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Image;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.junit.jupiter.api.Test;

/** What the renderer draws round a debugger's step. */
class StepPictureTest {
  @Test
  void aWaitingShapeIsWholeHoweverFarBeforeTheCurrentOneItLies() throws NoOpenGlException {
    Model model =
        Rules.derive(
            Generator.builder().trace(true),
            "one = 1\nLot --> extrude(9) [ s(1, 1, 1) Small ] Large.\nSmall --> t(one, 0, 0)");
    Step inFunction =
        model.trace().orElseThrow().timeline().stream()
            .filter(step -> step.call().isPresent())
            .findFirst()
            .orElseThrow();
    Scene scene = Scene.builder(ContentLoader.standard()).add(model, List.of(), Vec3.ZERO).build();
    Camera camera = new Camera(new Vec3(0, 0, -20), 0, 0, 80, false);
    View view = new View(scene, camera, Display.DEFAULT, scene.highlight(inFunction), 200, 200);
    Vec2 nearEdge = view.project(new Vec3(8, 9, 0)).orElseThrow();

    try (OffscreenContext context = OffscreenContext.open();
        Renderer renderer = context.newRenderer()) {
      Image picture = renderer.render(view);
      int x = (int) nearEdge.x();
      int y = (int) nearEdge.y();
      int sky = picture.pixel(x, y - 4) & 0xff;
      assertThat(List.of(y - 1, y, y + 1))
          .anyMatch(row -> (picture.pixel(x, row) & 0xff) < sky - 12);
    }
  }
}
