package org.cga.formats.raster;

import com.twelvemonkeys.imageio.metadata.Directory;
import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.lang.reflect.Array;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tags of one image of a TIFF file. */
record TiffDirectory(Directory entries) {
  private Optional<Object> value(int tag) {
    return Optional.ofNullable(entries.getEntryById(tag)).map(Entry::getValue);
  }

  /** None if the tag is missing. */
  double[] numbers(int tag) {
    Object value = value(tag).orElse("");
    if (value instanceof Number single) {
      return new double[] {single.doubleValue()};
    }
    return value.getClass().isArray() && value.getClass().getComponentType().isPrimitive()
        ? IntStream.range(0, Array.getLength(value))
            .mapToDouble(index -> Array.getDouble(value, index))
            .toArray()
        : new double[0];
  }

  int number(int tag, int otherwise) {
    double[] numbers = numbers(tag);
    return numbers.length == 0 ? otherwise : (int) numbers[0];
  }

  Optional<String> text(int tag) {
    return value(tag).map(it -> it instanceof String[] parts ? String.join("\0", parts) : "" + it);
  }

  int width() {
    return number(TIFF.TAG_IMAGE_WIDTH, 0);
  }

  int height() {
    return number(TIFF.TAG_IMAGE_HEIGHT, 0);
  }

  int bands() {
    return number(TIFF.TAG_SAMPLES_PER_PIXEL, 1);
  }

  int bits() {
    return number(TIFF.TAG_BITS_PER_SAMPLE, 1);
  }

  int compression() {
    return number(TIFF.TAG_COMPRESSION, 1);
  }
}
