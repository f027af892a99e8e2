package org.cga.runtime.decode;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Objects;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Pixels as {@code 0xAARRGGBB}, not premultiplied, row by row from the top left. Immutable. */
public final class Image {
  private final int width;
  private final int height;
  private final int[] pixels;

  /** It takes over the array. */
  Image(int width, int height, int[] pixels) {
    this.width = width;
    this.height = height;
    this.pixels = pixels;
  }

  /** The colour at each place of an image. */
  @FunctionalInterface
  public interface Painter {
    int colorAt(int column, int row);
  }

  /** An image whose painter is asked once for each pixel, in their order. */
  public static Image painted(int width, int height, Painter painter) {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException("an image needs at least one pixel");
    }
    int[] pixels = new int[Math.multiplyExact(width, height)];
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        pixels[row * width + column] = painter.colorAt(column, row);
      }
    }
    return new Image(width, height, pixels);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public int pixel(int column, int row) {
    return pixels[row * width + Objects.checkIndex(column, width)];
  }

  /** A read-only view of all pixels. */
  public IntBuffer pixels() {
    return IntBuffer.wrap(pixels).asReadOnlyBuffer();
  }

  /** Whether no pixel lets anything shine through. */
  public boolean isOpaque() {
    return Arrays.stream(pixels).allMatch(pixel -> pixel >>> 24 == 0xff);
  }

  /** The bytes of a PNG file, which has an alpha channel only if some pixel needs one. */
  public byte[] toPng() {
    int type = isOpaque() ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB;
    BufferedImage picture = new BufferedImage(width, height, type);
    picture.getRaster().setDataElements(0, 0, width, height, pixels);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream inMemory = new MemoryCacheImageOutputStream(file)) {
      ImageIO.write(picture, "png", inMemory);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
    return file.toByteArray();
  }
}
