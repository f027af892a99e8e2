package org.cga.formats.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import javax.imageio.plugins.tiff.TIFFTag;
import javax.imageio.stream.ImageOutputStream;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Envelope;

class RasterTest {
  private static final Bounds DISTRICT = new Bounds(new Vec3(0, 0, -100), new Vec3(200, 0, 0));

  @TempDir Path folder;

  /** Two columns of 16 bits. */
  private static BufferedImage grey(int... samples) {
    BufferedImage image = new BufferedImage(2, samples.length / 2, BufferedImage.TYPE_USHORT_GRAY);
    image.getRaster().setSamples(0, 0, 2, samples.length / 2, 0, samples);
    return image;
  }

  private Path png(BufferedImage image) throws IOException {
    ImageIO.write(image, "png", folder.resolve("map.png").toFile());
    return folder.resolve("map.png");
  }

  private static Raster read(Path file) throws IOException {
    return RasterFiles.read(file, warning -> fail(warning));
  }

  private static PlacedRaster placed(Raster raster) throws FormatException {
    return new PlacedRaster(raster, Optional.empty(), () -> DISTRICT);
  }

  private static Vec3 at(double easting, double northing) {
    return new Vec3(easting, 0, -northing);
  }

  @Test
  void aPictureWithoutAPlaceCoversTheShapesWithNorthUpAndKeepsAllItsBits() throws IOException {
    PlacedRaster raster = placed(read(png(grey(0, 65535, 1, 13107))).stretched(10, 65545));

    assertThat(raster.valueAt(at(50, 75))).isEqualTo(10);
    assertThat(raster.valueAt(at(150, 75))).isEqualTo(65545);
    assertThat(raster.valueAt(at(50, 25))).isCloseTo(11, within(0.01));
    assertThat(raster.smoothValueAt(at(100, 25))).isCloseTo((11 + 13117) / 2.0, within(0.01));
    assertThat(raster.valueAt(at(300, 25))).isNaN();
  }

  @Test
  void aWorldFileNamesTheCentreOfTheFirstCell() throws IOException {
    Files.writeString(folder.resolve("map.pgw"), "10\n0\n0\n-10\n1005\n2015\n");

    PlacedRaster raster = placed(read(png(grey(0, 0, 0, 0, 0, 0, 65535, 65535))));

    assertThat(List.of(raster.below(0.5).getEnvelopeInternal()))
        .containsExactly(new Envelope(1000, 1020, 1990, 2020));
  }

  @Test
  void aGeoTiffInDegreesIsFoundUnderShapesInMetres() throws IOException {
    BufferedImage image = grey(10, 20, 30, 40);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
    TIFFDirectory tags =
        TIFFDirectory.createFromMetadata(
            writer.getDefaultImageMetadata(
                new ImageTypeSpecifier(image), writer.getDefaultWriteParam()));
    GeoTIFFTagSet known = GeoTIFFTagSet.getInstance();
    tags.addTagSet(known);
    tags.addTIFFField(
        new TIFFField(
            known.getTag(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE),
            TIFFTag.TIFF_DOUBLE,
            3,
            new double[] {1, 1, 0}));
    tags.addTIFFField(
        new TIFFField(
            known.getTag(GeoTIFFTagSet.TAG_MODEL_TIE_POINT),
            TIFFTag.TIFF_DOUBLE,
            6,
            new double[] {0, 0, 0, 26, 61, 0}));
    tags.addTIFFField(
        new TIFFField(
            known.getTag(GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY),
            TIFFTag.TIFF_SHORT,
            8,
            new char[] {1, 1, 0, 1, 2048, 0, 1, 4326}));
    try (ImageOutputStream out =
        ImageIO.createImageOutputStream(folder.resolve("map.tif").toFile())) {
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, tags.getAsMetadata()));
    }
    CoordinateSystem zone35 = CoordinateSystem.of("EPSG:32635");

    PlacedRaster raster =
        new PlacedRaster(
            read(folder.resolve("map.tif")),
            Optional.of(new MapTransform(zone35, zone35)),
            () -> DISTRICT);

    // The zone's middle meridian, 27 degrees east, has the easting 500 km; 60 degrees north is at
    // 6,651 km.
    assertThat(raster.valueAt(at(499_000, 6_660_000))).isEqualTo(10);
    assertThat(raster.valueAt(at(501_000, 6_640_000))).isEqualTo(40);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void anAsciiGridMayStartWithAByteOrderMark(String encoding) throws IOException {
    String grid = "\uFEFFncols 2\r\nnrows 1\r\nxllcorner 0\r\nyllcorner 0\r\ncellsize 5\r\n1.5 7";
    Path file = Files.writeString(folder.resolve("marked.asc"), grid, Charset.forName(encoding));

    Raster raster = read(file);

    assertThat(raster.at(0, 0)).isEqualTo(1.5);
    assertThat(raster.at(1, 0)).isEqualTo(7);
  }

  @Test
  void cellsWithoutDataAreLeftOut() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("map.asc"),
            "NCOLS 2\nNROWS 1\nXLLCORNER 0\nYLLCORNER 0\nCELLSIZE 10\nNODATA_value -9999\n5 -9999\n");

    PlacedRaster raster = placed(read(file));

    assertThat(raster.valueAt(at(15, 5))).isNaN();
    assertThat(raster.smoothValueAt(at(10, 5))).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ncols 2;nrows 1;xllcorner 0;yllcorner 0;cellsize 1;4       | :6: the grid ends after 1 cells
      ncols 1;nrows 1;xllcorner 0;yllcorner 0;cellsize 1;4 5     | :6: there are more cells
      ncols 2;nrows 1;xllcorner 0;yllcorner 0;cellsize 1;4 5m    | :6: '5m' is no number
      ncols 1;nrows 1;xllcorner 0;yllcorner 0;4                  | lacks 'cellsize'
      ncols 1;nrows 1;xllcorner 0;yllcorner 0;cellsize 0;4       | its cells have no size
      ncols 1e9;nrows 1e9;4                                      | but the limit is
      """)
  void aDamagedGridIsNamed(String lines, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("map.asc"), lines.replace(';', '\n'));

    assertThatThrownBy(() -> read(file))
        .isInstanceOf(FormatException.class)
        .hasMessageContaining(message);
  }
}
