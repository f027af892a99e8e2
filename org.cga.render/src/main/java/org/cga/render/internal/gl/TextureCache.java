package org.cga.render.internal.gl;

import java.nio.IntBuffer;
import java.util.stream.Stream;
import org.cga.runtime.decode.Image;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GL46C;
import org.lwjgl.system.MemoryUtil;

/** The images that are on the graphics card. */
public final class TextureCache {
  /** The texture unit for setting textures up; no shader reads it. */
  static final int SCRATCH_UNIT = 15;

  private static final int LONGEST_SIDE = 4096;
  private static final int ANISOTROPY = 8;

  private final GlObjectCache<Image> residents = new GlObjectCache<>(GL33C::glDeleteTextures);

  /** A software rasteriser takes many times as long over anisotropic filtering. */
  private final boolean filtersAnisotropically =
      GL.getCapabilities().GL_EXT_texture_filter_anisotropic
          && !String.valueOf(GL33C.glGetString(GL33C.GL_RENDERER)).contains("pipe");

  public int of(Image image) {
    return residents.get(image, () -> upload(image));
  }

  public void keepOnly(Stream<Image> wanted) {
    residents.keepOnly(wanted);
  }

  private int upload(Image image) {
    int width = Math.min(image.width(), LONGEST_SIDE);
    int height = Math.min(image.height(), LONGEST_SIDE);
    int texture = GL33C.glGenTextures();
    GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + SCRATCH_UNIT);
    GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, texture);
    IntBuffer texels = MemoryUtil.memAllocInt(width * height);
    try {
      for (long row = height - 1L; row >= 0; row--) {
        int sourceRow = (int) (row * image.height() / height);
        for (long column = 0; column < width; column++) {
          texels.put(image.pixel((int) (column * image.width() / width), sourceRow));
        }
      }
      GL33C.glTexImage2D(
          GL33C.GL_TEXTURE_2D,
          0,
          GL33C.GL_RGBA8,
          width,
          height,
          0,
          GL33C.GL_BGRA,
          GL33C.GL_UNSIGNED_BYTE,
          texels.flip());
    } finally {
      MemoryUtil.memFree(texels);
    }
    GL33C.glGenerateMipmap(GL33C.GL_TEXTURE_2D);
    set(GL33C.GL_TEXTURE_MIN_FILTER, GL33C.GL_LINEAR_MIPMAP_LINEAR);
    if (filtersAnisotropically) {
      set(GL46C.GL_TEXTURE_MAX_ANISOTROPY, ANISOTROPY);
    }
    return texture;
  }

  static void set(int parameter, int value) {
    GL33C.glTexParameteri(GL33C.GL_TEXTURE_2D, parameter, value);
  }
}
