package org.cga.render.internal.gl;

import org.lwjgl.opengl.GL33C;

/** A texture that is drawn into. */
public final class Attachment {
  /** What a texel holds. */
  public enum Format {
    COLOR(GL33C.GL_RGBA8, GL33C.GL_BGRA),
    FOUR_FLOATS(GL33C.GL_RGBA16F, GL33C.GL_RGBA),
    TWO_FLOATS(GL33C.GL_RG32F, GL33C.GL_RG),
    ONE_FLOAT(GL33C.GL_R16F, GL33C.GL_RED),
    DEPTH(GL33C.GL_DEPTH_COMPONENT32F, GL33C.GL_DEPTH_COMPONENT),
    /** Depth that a shadow sampler compares with. */
    SHADOW(GL33C.GL_DEPTH_COMPONENT32F, GL33C.GL_DEPTH_COMPONENT);

    private final int stored;
    private final int channels;

    Format(int stored, int channels) {
      this.stored = stored;
      this.channels = channels;
    }
  }

  private final Format format;
  private final int texture = GL33C.glGenTextures();
  private int width;
  private int height;

  public Attachment(Format format) {
    this.format = format;
  }

  public int texture() {
    return texture;
  }

  boolean isDepth() {
    return format.channels == GL33C.GL_DEPTH_COMPONENT;
  }

  void resize(int newWidth, int newHeight) {
    if (newWidth == width && newHeight == height) {
      return;
    }
    width = newWidth;
    height = newHeight;
    GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + TextureCache.SCRATCH_UNIT);
    GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, texture);
    GL33C.glTexImage2D(
        GL33C.GL_TEXTURE_2D,
        0,
        format.stored,
        width,
        height,
        0,
        format.channels,
        GL33C.GL_FLOAT,
        0L);
    int filter = format == Format.SHADOW ? GL33C.GL_LINEAR : GL33C.GL_NEAREST;
    TextureCache.set(GL33C.GL_TEXTURE_MIN_FILTER, filter);
    TextureCache.set(GL33C.GL_TEXTURE_MAG_FILTER, filter);
    TextureCache.set(GL33C.GL_TEXTURE_WRAP_S, GL33C.GL_CLAMP_TO_EDGE);
    TextureCache.set(GL33C.GL_TEXTURE_WRAP_T, GL33C.GL_CLAMP_TO_EDGE);
    if (format == Format.SHADOW) {
      TextureCache.set(GL33C.GL_TEXTURE_COMPARE_MODE, GL33C.GL_COMPARE_REF_TO_TEXTURE);
    }
  }

  void delete() {
    GL33C.glDeleteTextures(texture);
  }
}
