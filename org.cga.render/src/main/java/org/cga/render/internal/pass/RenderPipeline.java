package org.cga.render.internal.pass;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cga.render.internal.gl.Attachment;
import org.cga.render.internal.gl.Framebuffer;
import org.cga.render.internal.gl.Geometry;
import org.cga.render.internal.gl.Shader;
import org.cga.render.internal.gl.Shaders;
import org.cga.render.internal.gl.TextureCache;
import org.cga.render.internal.pass.SurfacePass.Role;
import org.cga.render.scene.Draw;
import org.cga.render.scene.Drawables;
import org.cga.render.scene.Highlight;
import org.cga.render.scene.ShaderMaterial;
import org.cga.render.scene.Strokes;
import org.cga.render.view.Camera;
import org.cga.render.view.Display.Feature;
import org.cga.runtime.decode.Image;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.MemoryUtil;

/**
 * Makes a picture. Surfaces are drawn at a multiple of its size and averaged, which smooths edges,
 * cut-outs and thin lines alike. Glass is blended by weights, so it needs no sorting.
 */
public final class RenderPipeline {
  /** Larger pictures get fewer samples per pixel, to bound the memory. */
  private static final long MOST_SAMPLES = 24_000_000;

  private final Shaders shaders = new Shaders();
  private final Geometry geometry = new Geometry();
  private final TextureCache textures = new TextureCache();
  private final SurfacePass surfaces = new SurfacePass(shaders, geometry, textures);
  private final ShadowPass shadows = new ShadowPass();

  private final Attachment depth = new Attachment(Attachment.Format.DEPTH);
  private final Attachment solidColor = new Attachment(Attachment.Format.COLOR);
  private final Attachment glassColor = new Attachment(Attachment.Format.FOUR_FLOATS);
  private final Attachment glassWeight = new Attachment(Attachment.Format.ONE_FLOAT);
  private final Attachment occlusion = new Attachment(Attachment.Format.TWO_FLOATS);
  private final Framebuffer solidTarget = new Framebuffer(solidColor, depth);
  private final Framebuffer glassTarget = new Framebuffer(glassColor, glassWeight, depth);
  private final Framebuffer occlusionTarget = new Framebuffer(occlusion);
  private final Framebuffer pictureTarget =
      new Framebuffer(new Attachment(Attachment.Format.COLOR));
  private int width;
  private int height;

  public int largestSide() {
    return GL33C.glGetInteger(GL33C.GL_MAX_TEXTURE_SIZE);
  }

  public void draw(RenderJob job) {
    width = job.view().width();
    height = job.view().height();
    if (Math.max(width, height) > largestSide()) {
      throw new IllegalArgumentException(
          "the graphics driver draws at most " + largestSide() + " pixels along a side");
    }
    releaseAllBut(job);
    GL33C.glDisable(GL33C.GL_BLEND);
    GL33C.glEnable(GL33C.GL_DEPTH_TEST);
    GL33C.glEnable(GL33C.GL_POLYGON_OFFSET_FILL);
    GL33C.glDepthFunc(GL33C.GL_LEQUAL);
    GL33C.glDepthMask(true);
    FrameState stage =
        new FrameState(
            job,
            Lens.of(job.view(), job.bounds()),
            samplesPerSide(job),
            shadows.draw(job, surfaces));
    drawSolids(stage);
    boolean hasGlass =
        !job.has(Feature.WIREFRAME)
            && (SurfacePass.hasGlass(job.subject()) || SurfacePass.hasGlass(job.highlighted()));
    if (hasGlass) {
      drawGlass(stage);
    }
    if (job.rest() == Highlight.Rest.GHOSTED) {
      drawGhost(stage);
    }
    GL33C.glDisable(GL33C.GL_DEPTH_TEST);
    if (job.hasOcclusion()) {
      drawOcclusion(stage);
    }
    combine(stage, hasGlass);
    drawStrokes(stage);
    int error = GL33C.glGetError();
    if (error != GL33C.GL_NO_ERROR) {
      throw new IllegalStateException(
          error == GL33C.GL_OUT_OF_MEMORY
              ? "the model does not fit into the graphics memory"
              : "the graphics driver reports error " + error);
    }
  }

  private int samplesPerSide(RenderJob job) {
    int samples =
        switch (job.view().display().quality()) {
          case DRAFT -> 1;
          case FINE -> 2;
          case BEST -> 3;
        };
    while (samples > 1
        && ((long) width * height * samples * samples > MOST_SAMPLES
            || Math.max(width, height) * samples > largestSide())) {
      samples--;
    }
    return samples;
  }

  private void releaseAllBut(RenderJob job) {
    List<Draw> draws = new ArrayList<>(job.scene().draws());
    draws.addAll(job.highlighted().draws());
    geometry.keepOnly(draws, strokesOf(job));
    textures.keepOnly(
        draws.stream()
            .flatMap(draw -> draw.batch().look().maps().stream())
            .map(ShaderMaterial.Layer::image));
  }

  private void drawSolids(FrameState stage) {
    RenderJob job = stage.job();
    solidTarget.bind(stage.sampledWidth(), stage.sampledHeight());
    GL33C.glClear(GL33C.GL_DEPTH_BUFFER_BIT);
    Map<Role, Drawables> parts = partsByRole(job);
    parts.forEach((role, drawables) -> drawFaces(stage, drawables, role));
    drawBackdrop(stage);
    parts.forEach((role, drawables) -> drawEdges(stage, drawables, role));
  }

  /** A shape that is all there is to see needs no tint. */
  private static Map<Role, Drawables> partsByRole(RenderJob job) {
    Map<Role, Drawables> parts = new EnumMap<>(Role.class);
    if (job.rest() != Highlight.Rest.GHOSTED) {
      parts.put(Role.PLAIN, job.subject());
    }
    if (job.rest() != Highlight.Rest.HIDDEN) {
      parts.put(Role.HIGHLIGHTED, job.highlighted());
    }
    return parts;
  }

  /** Only the nearest layer veils what is behind it, so the depth is drawn first. */
  private void drawGhost(FrameState stage) {
    Drawables scene = stage.job().scene();
    solidTarget.bind(stage.sampledWidth(), stage.sampledHeight());
    GL33C.glColorMask(false, false, false, false);
    drawFaces(stage, scene, Role.GHOST);
    GL33C.glColorMask(true, true, true, true);
    GL33C.glEnable(GL33C.GL_BLEND);
    GL33C.glBlendFuncSeparate(
        GL33C.GL_SRC_ALPHA, GL33C.GL_ONE_MINUS_SRC_ALPHA, GL33C.GL_ZERO, GL33C.GL_ZERO);
    drawFaces(stage, scene, Role.GHOST);
    GL33C.glDisable(GL33C.GL_BLEND);
    drawEdges(stage, scene, Role.GHOST);
  }

  private void drawFaces(FrameState stage, Drawables drawables, Role role) {
    if (!stage.job().has(Feature.WIREFRAME)) {
      surfaces.drawSolids(stage, drawables, role);
    }
  }

  private void drawEdges(FrameState stage, Drawables drawables, Role role) {
    RenderJob job = stage.job();
    boolean isWanted = job.has(Feature.WIREFRAME) || (job.has(Feature.EDGES) && !job.isDraft());
    if (isWanted && !drawables.draws().isEmpty()) {
      GL33C.glDepthMask(false);
      GL33C.glEnable(GL33C.GL_BLEND);
      GL33C.glBlendFuncSeparate(
          GL33C.GL_SRC_ALPHA, GL33C.GL_ONE_MINUS_SRC_ALPHA, GL33C.GL_ZERO, GL33C.GL_ONE);
      surfaces.drawEdges(stage, drawables, role);
      GL33C.glDisable(GL33C.GL_BLEND);
      GL33C.glDepthMask(true);
    }
  }

  /** Fills whatever the faces left. */
  private void drawBackdrop(FrameState stage) {
    RenderJob job = stage.job();
    Shader shader =
        stage.prepare(
            shaders.get(
                "screen",
                "backdrop",
                stage.macros(job.has(Feature.GRID) ? List.of("GRID") : List.of())));
    Camera camera = job.view().camera();
    double spacing = Math.pow(10, Math.floor(Math.log10(camera.visibleHeight() / 12)));
    Vec3 anchor = stage.lens().anchor();
    shader.set("gridSpacing", spacing);
    shader.set("gridShift", new Vec2(anchor.x() % (100 * spacing), anchor.z() % (100 * spacing)));
    shader.set("reach", camera.distance() + Math.abs(anchor.y() - job.groundLevel()));
    GL33C.glPolygonOffset(0, 0);
    geometry.drawScreen();
  }

  private void drawGlass(FrameState stage) {
    glassTarget.bind(stage.sampledWidth(), stage.sampledHeight());
    GL33C.glClearColor(0, 0, 0, 1);
    GL33C.glClear(GL33C.GL_COLOR_BUFFER_BIT);
    GL33C.glDepthMask(false);
    GL33C.glEnable(GL33C.GL_BLEND);
    GL33C.glBlendFuncSeparate(
        GL33C.GL_ONE, GL33C.GL_ONE, GL33C.GL_ZERO, GL33C.GL_ONE_MINUS_SRC_ALPHA);
    partsByRole(stage.job())
        .forEach((role, drawables) -> surfaces.drawGlass(stage, drawables, role));
    GL33C.glDisable(GL33C.GL_BLEND);
    GL33C.glDepthMask(true);
  }

  private void drawOcclusion(FrameState stage) {
    occlusionTarget.bind(width, height);
    Shader shader = stage.prepare(shaders.get("screen", "occlusion", List.of()));
    shader.setTexture("depths", 0, depth.texture());
    geometry.drawScreen();
  }

  private void combine(FrameState stage, boolean hasGlass) {
    pictureTarget.bind(width, height);
    List<String> macros = new ArrayList<>(List.of("SAMPLES_PER_SIDE " + stage.samplesPerSide()));
    if (hasGlass) {
      macros.add("GLASS");
    }
    if (stage.job().hasOcclusion()) {
      macros.add("OCCLUSION");
    }
    Shader shader = stage.prepare(shaders.get("screen", "combine", macros));
    shader.setTexture("solids", 0, solidColor.texture());
    shader.setTexture("glassColors", 1, glassColor.texture());
    shader.setTexture("glassWeights", 2, glassWeight.texture());
    shader.setTexture("occlusions", 3, occlusion.texture());
    geometry.drawScreen();
  }

  private static List<Strokes> strokesOf(RenderJob job) {
    return Stream.concat(Stream.of(job.subject().loose()), job.markers().stream())
        .filter(strokes -> strokes.count() > 0)
        .toList();
  }

  private void drawStrokes(FrameState stage) {
    GL33C.glEnable(GL33C.GL_BLEND);
    GL33C.glBlendFuncSeparate(
        GL33C.GL_SRC_ALPHA, GL33C.GL_ONE_MINUS_SRC_ALPHA, GL33C.GL_ZERO, GL33C.GL_ONE);
    for (Strokes strokes : strokesOf(stage.job())) {
      Shader shader = stage.prepare(shaders.get("stroke", "stroke", List.of()));
      shader.setTexture("depths", 0, depth.texture());
      shader.set("origin", strokes.origin().minus(stage.lens().anchor()));
      shader.set("leastOpacity", stage.job().rest() == Highlight.Rest.GHOSTED ? 0.3 : 0);
      geometry.drawStrokes(strokes);
    }
    GL33C.glDisable(GL33C.GL_BLEND);
  }

  /** The picture that was just drawn. */
  public Image readPicture() {
    IntBuffer pixels = MemoryUtil.memAllocInt(width * height);
    try {
      GL33C.glReadPixels(0, 0, width, height, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_BYTE, pixels);
      return Image.painted(
          width, height, (column, row) -> pixels.get((height - 1 - row) * width + column));
    } finally {
      MemoryUtil.memFree(pixels);
    }
  }

  /** Copies the picture that was just drawn, and leaves the framebuffer bound. */
  public void copyPictureTo(int framebuffer) {
    GL33C.glBindFramebuffer(GL33C.GL_DRAW_FRAMEBUFFER, framebuffer);
    GL33C.glBlitFramebuffer(
        0, 0, width, height, 0, 0, width, height, GL33C.GL_COLOR_BUFFER_BIT, GL33C.GL_NEAREST);
    GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, framebuffer);
  }

  public void close() {
    List.of(solidTarget, glassTarget, occlusionTarget, pictureTarget).forEach(Framebuffer::delete);
    shadows.delete();
    shaders.delete();
    geometry.delete();
    textures.keepOnly(Stream.empty());
  }
}
