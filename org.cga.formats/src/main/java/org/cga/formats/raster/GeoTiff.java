package org.cga.formats.raster;

import com.twelvemonkeys.imageio.metadata.CompoundDirectory;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import com.twelvemonkeys.imageio.stream.BufferedFileImageInputStreamSpi;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.IIOException;
import javax.imageio.stream.ImageInputStream;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;

/** Reads a TIFF or BigTIFF file. Red, green and blue make a picture; else the first band counts. */
final class GeoTiff {
  private static final int RGB = 2;
  private static final int PALETTE = 3;
  private static final int YCBCR = 6;
  private static final int OVERVIEW = 1;
  private static final int MASK = 4;
  private static final int COLOURS = 3;

  /** Those of fax machines and of JPEG, which are left to ImageIO. */
  private static final List<Integer> PICTURE_COMPRESSIONS = List.of(2, 3, 4, 6, 7);

  private final Resource file;
  private final ImageInputStream input;
  private final Consumer<String> notes;
  private final List<TiffDirectory> images;
  private final TiffDirectory image;

  private GeoTiff(Resource file, ImageInputStream input, Consumer<String> notes)
      throws IOException {
    this.file = file;
    this.input = input;
    this.notes = notes;
    CompoundDirectory all = (CompoundDirectory) new TIFFReader().read(input);
    images =
        IntStream.range(0, all.directoryCount())
            .mapToObj(index -> new TiffDirectory(all.getDirectory(index)))
            .toList();
    image = images.get(0);
  }

  static boolean isOne(byte[] start) {
    return start.length > 1 && start[0] == start[1] && (start[0] == 'I' || start[0] == 'M');
  }

  /** The facts that are given win over its tags. */
  static RasterFiles.Content read(
      Path path, Resource file, RasterFacts given, Consumer<String> notes) throws IOException {
    try (ImageInputStream input =
        new BufferedFileImageInputStreamSpi()
            .createInputStreamInstance(path.toFile(), false, null)) {
      return new GeoTiff(file, input, notes).content(given);
    } catch (FormatException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damage) {
      String cause =
          damage instanceof EOFException
              ? "it ends too early"
              : (damage instanceof IIOException ? damage.getMessage() : "it is damaged");
      throw new FormatException(file, "the TIFF cannot be read: " + cause, damage);
    }
  }

  private RasterFiles.Content content(RasterFacts given) throws IOException {
    RasterFacts facts = given.over(new GeoTiffTags(file, image).facts(given));
    int colouring = image.number(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1);
    boolean isForImageIo = PICTURE_COMPRESSIONS.contains(image.compression());
    if (colouring > PALETTE && !(colouring == YCBCR && isForImageIo)) {
      throw new IIOException("its colours are neither grey nor red, green and blue");
    }
    boolean hasColours = colouring == RGB || colouring == YCBCR;
    TiffSamples samples = new TiffSamples(image, input);
    boolean isPicture = hasColours && samples.isUnsigned() && image.bits() <= Short.SIZE;
    Cells cells;
    if (isForImageIo) {
      if (image.bands() != (hasColours ? COLOURS : 1)) {
        throw new IIOException(
            "JPEG with further bands is not supported; gdal_translate -co COMPRESS=DEFLATE writes a copy");
      }
      cells = ImageRaster.read(file, isPicture, facts.noData());
    } else {
      cells = new Cells(file, image.width(), image.height());
      fill(cells, samples, isPicture, facts);
    }
    for (TiffDirectory other : images) {
      if (kindOf(other) == MASK
          && other.width() == image.width()
          && other.height() == image.height()) {
        new TiffSamples(other, input).read(0, 0, cells::mask);
      }
    }
    long pages = images.stream().filter(it -> (kindOf(it) & (MASK | OVERVIEW)) == 0).count();
    if (pages > 1) {
      notes.accept("only the first of its " + pages + " images is read");
    }
    return new RasterFiles.Content(cells, isPicture, facts);
  }

  private static int kindOf(TiffDirectory image) {
    return image.number(TIFF.TAG_SUBFILE_TYPE, 0);
  }

  private void fill(Cells cells, TiffSamples samples, boolean isPicture, RasterFacts facts)
      throws IOException {
    double noData = samples.asSample(facts.noData().orElse(Double.NaN));
    double absent = facts.noData().isPresent() ? noData : 0;
    if (isPicture) {
      for (int band = 0; band < COLOURS; band++) {
        samples.read(band, absent, (cell, sample) -> cells.set(cell, cells.get(cell) + sample));
      }
      double white = COLOURS * (Math.pow(2, image.bits()) - 1);
      for (int cell = 0; cell < cells.size(); cell++) {
        cells.set(cell, cells.get(cell) == COLOURS * noData ? Double.NaN : cells.get(cell) / white);
      }
    } else {
      samples.read(
          0, absent, (cell, sample) -> cells.set(cell, sample == noData ? Double.NaN : sample));
    }
    int used = isPicture ? COLOURS : 1;
    int last = image.bands() - 1;
    if (last >= used && new GeoTiffTags(file, image).isAlpha(last)) {
      samples.read(last, 0, cells::mask);
      used++;
    }
    if (used < image.bands()) {
      notes.accept(
          "of its "
              + image.bands()
              + " bands only "
              + (isPicture ? "the colours are" : "the first is")
              + " read; gdal_translate -b picks another");
    }
  }
}
