package org.cga.render.internal.pass;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.render.internal.gl.Shader;
import org.cga.render.view.Camera;
import org.cga.render.view.Display;
import org.cga.render.view.Display.Feature;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/** What all passes of one picture share. */
record FrameState(
    RenderJob job, Lens lens, int samplesPerSide, Optional<ShadowPass.Shadows> shadows) {
  private static final int SHADOW_UNIT = 14;

  static Rotation sunAxes(Display display) {
    return new Camera(Vec3.ZERO, display.sunAzimuth(), display.sunElevation(), 1, true).axes();
  }

  int sampledWidth() {
    return job.view().width() * samplesPerSide;
  }

  int sampledHeight() {
    return job.view().height() * samplesPerSide;
  }

  /** The macros that the shared parts of the shaders read, and some more. */
  List<String> macros(List<String> more) {
    List<String> macros = new ArrayList<>(more);
    if (shadows.isPresent()) {
      macros.add("SHADOWS");
    }
    return macros;
  }

  /** Makes the shader current, and sets the uniforms of its shared parts. */
  Shader prepare(Shader shader) {
    lens.applyTo(shader.use());
    shader.set("pictureSize", new Vec2(job.view().width(), job.view().height()));
    shader.set("samplesPerSide", samplesPerSide);
    shader.set("groundLevel", job.groundLevel() - lens.anchor().y());
    shader.set("hasGround", job.has(Feature.GROUND) ? 1 : 0);
    shader.set("darkness", job.has(Feature.DARK) ? 1 : 0);
    shader.set("sun", sunAxes(job.view().display()).z());
    if (shadows.isPresent()) {
      shader.set("toShadowMap", shadows.get().fromPositionsAround(lens.anchor()));
      shader.set("shadowTexel", shadows.get().texelInMetres());
      shader.setTexture("shadowMap", SHADOW_UNIT, shadows.get().texture());
    }
    return shader;
  }
}
