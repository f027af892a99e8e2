package org.cga.render.internal.pass;

import java.util.Optional;
import org.cga.render.internal.gl.Attachment;
import org.cga.render.internal.gl.Framebuffer;
import org.cga.render.scene.Drawables;
import org.cga.render.view.Camera;
import org.cga.render.view.Display;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.lwjgl.opengl.GL33C;

/**
 * Draws the depth of the scene as the sun sees it. The map covers the scene, or the part round the
 * camera's target if that is smaller. It moves in steps, so that most pictures can use the last.
 */
final class ShadowPass {
  /** Room round the scene, in which shadows fade out where the map cuts them off. */
  private static final double MARGIN = 1.06;

  /** A finished map. */
  record Shadows(Lens lens, int side, int texture) {
    /** From positions measured from an anchor to texture coordinates and depth. */
    Transform fromPositionsAround(Vec3 anchor) {
      Vec3 scale =
          new Vec3(
              0.5 / lens.halfSize().x(),
              0.5 / lens.halfSize().y(),
              -1 / (lens.far() - lens.near()));
      return Transform.translation(anchor.minus(lens.anchor()))
          .then(lens.toView())
          .then(Transform.scaling(scale))
          .then(Transform.translation(new Vec3(0.5, 0.5, lens.near() * scale.z())));
    }

    double texelInMetres() {
      return 2 * Math.max(lens.halfSize().x(), lens.halfSize().y()) / side;
    }
  }

  private record Content(Drawables casters, Shadows shadows, boolean textured) {}

  private final Attachment depth = new Attachment(Attachment.Format.SHADOW);
  private final Framebuffer target = new Framebuffer(depth);
  private Optional<Content> drawn = Optional.empty();

  Optional<Shadows> draw(RenderJob job, SurfacePass surfaces) {
    if (!job.hasShadows()) {
      drawn = Optional.empty();
      return Optional.empty();
    }
    int side = job.view().display().quality() == Display.Quality.BEST ? 4096 : 2048;
    Shadows shadows = new Shadows(lensFor(job), side, depth.texture());
    Optional<Content> content =
        Optional.of(new Content(job.subject(), shadows, job.has(Display.Feature.TEXTURES)));
    if (!content.equals(drawn)) {
      target.bind(side, side);
      GL33C.glClear(GL33C.GL_DEPTH_BUFFER_BIT);
      surfaces.drawCasters(new FrameState(job, shadows.lens(), 1, Optional.empty()), job.subject());
      drawn = content;
    }
    return Optional.of(shadows);
  }

  private static Lens lensFor(RenderJob job) {
    Rotation axes = FrameState.sunAxes(job.view().display());
    Bounds scene = job.subject().bounds().orElseThrow();
    Vec3 half = Lens.inAxes(scene, scene.center(), axes).max().plus(Vec3.ONE.times(0.01));
    Camera camera = job.view().camera();
    double reach = Math.scalb(2.0, Math.getExponent(0.7 * camera.distance()));
    Vec3 focus = axes.applyInverse(camera.target().minus(scene.center()));
    Vec3 middle =
        new Vec3(middle(focus.x(), reach, half.x()), middle(focus.y(), reach, half.y()), 0);
    Vec2 halfSize = new Vec2(Math.min(reach, half.x()), Math.min(reach, half.y())).times(MARGIN);
    return new Lens(
        scene.center().plus(axes.apply(middle)),
        axes,
        Vec3.ZERO,
        halfSize,
        -half.z() * MARGIN,
        half.z() * MARGIN,
        true);
  }

  /** The middle of a stretch round the focus that stays within the scene. */
  private static double middle(double focus, double reach, double halfScene) {
    double step = reach / 4;
    double play = Math.max(0, halfScene - reach);
    return play == 0 ? 0 : Math.max(-play, Math.min(play, Math.round(focus / step) * step));
  }

  void delete() {
    target.delete();
  }
}
