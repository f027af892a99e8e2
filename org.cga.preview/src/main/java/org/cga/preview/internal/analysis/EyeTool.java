package org.cga.preview.internal.analysis;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.widgets.ModelCanvas;
import org.cga.preview.internal.widgets.MouseTool;
import org.cga.render.scene.Pick;
import org.cga.render.view.Camera;
import org.cga.render.view.View;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.analysis.Visibility;
import org.cga.scene.site.Ground;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.services.IServiceLocator;

/** Takes the click that places the eye of a view: at a person's height above what is clicked. */
public final class EyeTool implements MouseTool {
  /** So that an eye at a wall is outside it, in metres. */
  private static final double STEP_BACK = 0.3;

  private final ModelCanvas picture;
  private final LiveAnalysis analysis;
  private final LiveModel live;
  private boolean isOn;

  public EyeTool(ModelCanvas picture, IServiceLocator services) {
    this.picture = picture;
    analysis = services.getService(LiveAnalysis.class);
    live = services.getService(LiveModel.class);
    analysis.attach(picture.canvas(), this::follow);
    follow();
  }

  private void follow() {
    if (isOn != analysis.placesEye()) {
      isOn = analysis.placesEye();
      Canvas canvas = picture.canvas();
      canvas.setCursor(isOn ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_CROSS) : null);
    }
  }

  @Override
  public boolean click(Event release) {
    boolean takes = isOn && release.button == 1;
    if (takes) {
      eyeAt(picture.view(), release.x, release.y)
          .ifPresent(eye -> analysis.choose(choice -> choice.seenFrom(Optional.of(eye))));
    }
    return takes;
  }

  @Override
  public boolean key(Event press) {
    boolean takes = isOn && press.keyCode == SWT.ESC;
    if (takes) {
      analysis.setPlacesEye(false);
    }
    return takes;
  }

  private Optional<Vec3> eyeAt(View view, int x, int y) {
    Camera camera = view.camera();
    Vec3 through = view.unproject(x, y);
    Vec3 sight = camera.parallel() ? camera.axes().z().negated() : through.minus(camera.eye());
    double level = view.scene().groundLevel();
    Ground ground =
        live.model()
            .map(model -> model.result().ground())
            .filter(terrain -> !terrain.isLevel())
            .orElse(new Ground(anywhere -> level, level, level));
    Optional<Vec3> onGround =
        ground
            .seenAlong(through, sight, camera.parallel() ? Double.NEGATIVE_INFINITY : -1)
            .map(ground::at);
    Vec3 back = sight.normalized().with(Axis.Y, 0).times(-STEP_BACK);
    return Stream.concat(view.pick(x, y).map(Pick::point).stream(), onGround.stream())
        .min(Comparator.comparingDouble(sight::dot))
        .map(point -> point.plus(back).plus(new Vec3(0, Visibility.EYE_HEIGHT, 0)));
  }
}
