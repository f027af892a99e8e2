package org.cga.formats.raster;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.util.IIOUtil;
import com.twelvemonkeys.io.enc.DecoderStream;
import com.twelvemonkeys.io.enc.PackBitsDecoder;
import io.airlift.compress.zstd.ZstdInputStream;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.InflaterInputStream;
import javax.imageio.IIOException;
import javax.imageio.stream.ImageInputStream;
import org.tukaani.xz.XZInputStream;

/**
 * The numbers of a TIFF image as they are stored, read a row of a strip or tile at a time.
 *
 * <p>Libraries find the tags and decompress. Their image readers cannot do the rest: the JDK's
 * lacks BigTIFF and most predictors, TwelveMonkeys' clamps floats to 0..1, and NGA's lacks BigTIFF
 * and half floats and holds the whole file.
 */
final class TiffSamples {
  /** Takes the sample of a cell, which is counted row by row. */
  interface Sink {
    void accept(int cell, double sample);
  }

  private static final int UNSIGNED = 1;
  private static final int SIGNED = 2;
  private static final int FLOATING = 3;
  private static final int UNDEFINED = 4;
  private static final int DIFFERENCES = 2;
  private static final int BYTE_PLANES = 3;
  private static final int LONGEST_ROW = 1 << 26;
  private static final int XZ_KILOBYTES = 1 << 17;
  private static final Map<Integer, String> FOREIGN =
      Map.of(34887, "LERC", 50001, "WebP", 50002, "JPEG XL", 52546, "JPEG XL", 34712, "JPEG 2000");

  private final TiffDirectory image;
  private final ImageInputStream input;
  private final boolean isBigEndian;
  private final int bits;
  private final int format;
  private final int predictor;
  private final boolean isPlanar;

  /** The samples of a pixel that lie together. */
  private final int stride;

  private final int chunkWidth;
  private final int chunkHeight;

  TiffSamples(TiffDirectory image, ImageInputStream input) throws IIOException {
    this.image = image;
    this.input = input;
    isBigEndian = input.getByteOrder() == ByteOrder.BIG_ENDIAN;
    bits = image.bits();
    format = image.number(TIFF.TAG_SAMPLE_FORMAT, UNSIGNED);
    boolean isPredicted = image.compression() != 1 && image.compression() != 32773;
    predictor = isPredicted ? image.number(TIFF.TAG_PREDICTOR, 1) : 1;
    isPlanar = image.number(TIFF.TAG_PLANAR_CONFIGURATION, 1) == 2;
    stride = isPlanar ? 1 : image.bands();
    chunkWidth = image.number(TIFF.TAG_TILE_WIDTH, image.width());
    int rowsPerStrip = image.number(TIFF.TAG_ROWS_PER_STRIP, 0);
    chunkHeight =
        image.number(TIFF.TAG_TILE_HEIGTH, rowsPerStrip > 0 ? rowsPerStrip : image.height());
    check();
  }

  private void check() throws IIOException {
    if (format < UNSIGNED || format > UNDEFINED) {
      throw new IIOException("its samples are complex numbers");
    }
    if (Arrays.stream(image.numbers(TIFF.TAG_BITS_PER_SAMPLE)).anyMatch(it -> it != bits)
        || bits < 1
        || bits > Long.SIZE
        || (format == FLOATING && bits != 16 && bits != 32 && bits != 64)
        || (predictor != 1 && bits % Byte.SIZE != 0)) {
      throw new IIOException("samples of " + bits + " bits of this kind are not supported");
    }
    if (predictor < 1 || predictor > BYTE_PLANES || image.number(TIFF.TAG_FILL_ORDER, 1) != 1) {
      throw new IIOException("its predictor or its order of bits is not supported");
    }
    if (chunkWidth < 1
        || chunkHeight < 1
        || stride < 1
        || (double) chunkWidth * stride * bits / Byte.SIZE > LONGEST_ROW) {
      throw new IIOException("its strips or tiles have no usable size");
    }
  }

  boolean isUnsigned() {
    return format == UNSIGNED || format == UNDEFINED;
  }

  /** A number as a sample would hold it. */
  double asSample(double number) {
    return format == FLOATING && bits <= Float.SIZE ? (float) number : number;
  }

  /** Tiles that a sparse file leaves out are filled with the given sample. */
  void read(int band, double absent, Sink sink) throws IOException {
    boolean isTiled = image.numbers(TIFF.TAG_TILE_OFFSETS).length > 0;
    double[] offsets = image.numbers(isTiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
    double[] lengths =
        image.numbers(isTiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
    int width = image.width();
    int across = (width - 1) / chunkWidth + 1;
    int chunks = across * ((image.height() - 1) / chunkHeight + 1);
    long[] samples = new long[Math.min(chunkWidth, width)];
    byte[] row = new byte[(int) (((long) chunkWidth * stride * bits + 7) / Byte.SIZE)];
    for (int chunk = 0; chunk < chunks; chunk++) {
      int index = chunk + (isPlanar ? band * chunks : 0);
      int left = chunk % across * chunkWidth;
      int top = chunk / across * chunkHeight;
      int bottom = top + Math.min(chunkHeight, image.height() - top);
      int columns = Math.min(chunkWidth, width - left);
      boolean isAbsent = offsets[index] == 0;
      try (DataInputStream bytes =
          new DataInputStream(
              isAbsent
                  ? InputStream.nullInputStream()
                  : unpacked(offsets[index], lengths.length > index ? lengths[index] : 0))) {
        for (int y = top; y < bottom; y++) {
          if (!isAbsent) {
            bytes.readFully(row);
            split(row, isPlanar ? 0 : band, samples);
          }
          for (int x = 0; x < columns; x++) {
            sink.accept(y * width + left + x, isAbsent ? absent : valueOf(samples[x]));
          }
        }
      }
    }
  }

  private InputStream unpacked(double offset, double length) throws IOException {
    input.seek((long) offset);
    InputStream packed =
        new BufferedInputStream(
            length == 0 || image.compression() == 1
                ? IIOUtil.createStreamAdapter(input)
                : IIOUtil.createStreamAdapter(input, (long) length));
    return switch (image.compression()) {
      case 1 -> packed;
      case 5 -> new TiffLzwStream(packed);
      case 8, 32946 -> new InflaterInputStream(packed);
      case 32773 -> new DecoderStream(packed, new PackBitsDecoder());
      case 34925 -> new XZInputStream(packed, XZ_KILOBYTES);
      case 50000 -> new ZstdInputStream(packed);
      default ->
          throw new IIOException(
              "its compression "
                  + FOREIGN.getOrDefault(image.compression(), "number " + image.compression())
                  + " is not supported; gdal_translate -co COMPRESS=DEFLATE writes a copy");
    };
  }

  /** The bits of one band's samples in a row, with the predictor undone. */
  private void split(byte[] row, int band, long[] samples) {
    if (predictor == BYTE_PLANES) {
      for (int index = stride; index < row.length; index++) {
        row[index] = (byte) (row[index] + row[index - stride]);
      }
    }
    for (int x = 0; x < samples.length; x++) {
      samples[x] =
          bitsAt(row, x * stride + band) + (predictor == DIFFERENCES && x > 0 ? samples[x - 1] : 0);
    }
  }

  private long bitsAt(byte[] row, int index) {
    long sample = 0;
    if (bits % Byte.SIZE != 0) {
      for (long bit = (long) index * bits; bit < (index + 1L) * bits; bit++) {
        sample = (sample << 1) | ((row[(int) (bit / Byte.SIZE)] >> (7 - bit % Byte.SIZE)) & 1);
      }
      return sample;
    }
    int size = bits / Byte.SIZE;
    for (int place = 0; place < size; place++) {
      int at =
          predictor == BYTE_PLANES
              ? place * (row.length / size) + index
              : index * size + (isBigEndian ? place : size - 1 - place);
      sample = (sample << Byte.SIZE) | (row[at] & 0xff);
    }
    return sample;
  }

  private double valueOf(long sample) {
    int spare = Long.SIZE - bits;
    if (format == SIGNED) {
      return (double) ((sample << spare) >> spare);
    } else if (format != FLOATING) {
      long unsigned = (sample << spare) >>> spare;
      return unsigned < 0 ? unsigned + 0x1p64 : (double) unsigned;
    } else if (bits == Double.SIZE) {
      return Double.longBitsToDouble(sample);
    }
    return bits == Float.SIZE ? Float.intBitsToFloat((int) sample) : half((int) sample);
  }

  private static double half(int sample) {
    int exponent = (sample >> 10) & 0x1f;
    int fraction = (sample & 0x3ff) + (exponent == 0 ? 0 : 0x400);
    double size =
        exponent == 0x1f ? Double.NaN : Math.scalb((double) fraction, Math.max(1, exponent) - 25);
    return (sample & 0x8000) == 0 ? size : -size;
  }
}
