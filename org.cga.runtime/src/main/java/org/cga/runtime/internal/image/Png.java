package org.cga.runtime.internal.image;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.cga.runtime.decode.Image;

/** Writes PNG files, without the start-up time of ImageIO. */
public final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte RGB = 2;
  private static final byte RGBA = 6;
  private static final byte FILTER_BY_LEFT_NEIGHBOUR = 1;

  /** The bit position in a pixel of red, green, blue and alpha. */
  private static final int[] CHANNEL_SHIFTS = {16, 8, 0, 24};

  private Png() {}

  public static byte[] encode(Image image) {
    boolean opaque = image.isOpaque();
    ByteBuffer header = ByteBuffer.allocate(13).putInt(image.width()).putInt(image.height());
    header.put((byte) Byte.SIZE).put(opaque ? RGB : RGBA);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(SIGNATURE);
    writeChunk(file, "IHDR", header.array());
    writeChunk(file, "IDAT", compressedRows(image, opaque ? 3 : 4));
    writeChunk(file, "IEND", new byte[0]);
    return file.toByteArray();
  }

  private static byte[] compressedRows(Image image, int channels) {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(3);
    try (OutputStream rows = new DeflaterOutputStream(compressed, deflater)) {
      byte[] line = new byte[1 + image.width() * channels];
      line[0] = FILTER_BY_LEFT_NEIGHBOUR;
      for (int row = 0; row < image.height(); row++) {
        int left = 0;
        for (int column = 0; column < image.width(); column++) {
          int pixel = image.pixel(column, row);
          for (int channel = 0; channel < channels; channel++) {
            int shift = CHANNEL_SHIFTS[channel];
            line[1 + column * channels + channel] = (byte) ((pixel >> shift) - (left >> shift));
          }
          left = pixel;
        }
        rows.write(line);
      }
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    } finally {
      deflater.end();
    }
    return compressed.toByteArray();
  }

  private static void writeChunk(ByteArrayOutputStream file, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12).putInt(data.length);
    chunk.put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, data.length + 4);
    file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}
