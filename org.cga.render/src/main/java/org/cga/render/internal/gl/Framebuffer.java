package org.cga.render.internal.gl;

import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.opengl.GL33C;

/** A framebuffer of layers, which it may share with others of the same size. */
public final class Framebuffer {
  private final int framebuffer = GL33C.glGenFramebuffers();
  private final List<Attachment> layers;

  /** The colour layers come first, in the order of a shader's outputs. */
  public Framebuffer(Attachment... layers) {
    this.layers = List.of(layers);
  }

  /** Directs drawing and reading here. A change of size loses the content. */
  public void bind(int width, int height) {
    GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, framebuffer);
    int colors = 0;
    for (Attachment layer : layers) {
      layer.resize(width, height);
      int attachment =
          layer.isDepth() ? GL33C.GL_DEPTH_ATTACHMENT : GL33C.GL_COLOR_ATTACHMENT0 + colors++;
      GL33C.glFramebufferTexture2D(
          GL33C.GL_FRAMEBUFFER, attachment, GL33C.GL_TEXTURE_2D, layer.texture(), 0);
    }
    if (colors == 0) {
      GL33C.glDrawBuffer(GL33C.GL_NONE);
      GL33C.glReadBuffer(GL33C.GL_NONE);
    } else {
      GL33C.glDrawBuffers(
          IntStream.range(0, colors).map(index -> GL33C.GL_COLOR_ATTACHMENT0 + index).toArray());
    }
    if (GL33C.glCheckFramebufferStatus(GL33C.GL_FRAMEBUFFER) != GL33C.GL_FRAMEBUFFER_COMPLETE) {
      throw new IllegalStateException(
          "the graphics driver cannot draw into " + width + " x " + height + " pixels");
    }
    GL33C.glViewport(0, 0, width, height);
  }

  /** Deletes the layers too. */
  public void delete() {
    GL33C.glDeleteFramebuffers(framebuffer);
    layers.forEach(Attachment::delete);
  }
}
