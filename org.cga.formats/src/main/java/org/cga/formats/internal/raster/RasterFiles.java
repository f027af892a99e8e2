package org.cga.formats.internal.raster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.cga.formats.internal.gis.crs.CoordinateSystem;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.internal.resource.DecodedText;
import org.cga.runtime.internal.text.NumberText;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads a raster, and the files beside it that say where it lies. */
public final class RasterFiles {
  private static final int WORLD_FILE_NUMBERS = 6;

  private RasterFiles() {}

  /** An Esri ASCII grid by its extension {@code asc}; else an image. */
  public static Raster read(Path path) throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new FormatException(path + ": there is no such raster file");
    }
    Resource file = FolderWorkspace.open(path);
    Optional<CoordinateSystem> system = textBeside(file, "prj").map(CoordinateSystem::of);
    Raster raster =
        file.extension().equalsIgnoreCase("asc")
            ? AsciiGrid.read(file, system)
            : ImageRaster.read(file, worldFileOf(file), system);
    Optional<String> problem =
        raster.location().flatMap(Raster.Location::system).flatMap(CoordinateSystem::problem);
    if (problem.isPresent()) {
      throw new FormatException(file, "its coordinate system cannot be used: " + problem.get());
    }
    if (raster
        .location()
        .filter(it -> !(Math.abs(it.cellsToMap().getDeterminant()) > 0))
        .isPresent()) {
      throw new FormatException(file, "its cells have no size");
    }
    if (raster.statistics().getCount() == 0) {
      throw new FormatException(file, "none of its cells has data");
    }
    return raster;
  }

  private static Optional<String> textBeside(Resource file, String extension) throws IOException {
    Optional<Resource> found =
        file.sibling(file.name().replaceFirst("[^.]*$", Matcher.quoteReplacement(extension)));
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(DecodedText.of(found.get().read()).text().strip());
  }

  /** A world file gives the centre of the first cell. */
  private static Optional<AffineTransformation> worldFileOf(Resource file) throws IOException {
    String own = file.extension();
    for (String extension :
        List.of(own.replaceFirst("^(.).*(.)$", "$1$2") + "w", own + "w", "wld")) {
      Optional<String> text = textBeside(file, extension);
      if (text.isPresent()) {
        double[] terms =
            Stream.of(text.get().split("\\s+", -1))
                .mapToDouble(word -> NumberText.parse(word).orElse(Double.NaN))
                .toArray();
        if (terms.length != WORLD_FILE_NUMBERS
            || !Arrays.stream(terms).allMatch(Double::isFinite)) {
          throw new FormatException(
              file, "the ." + extension + " file beside it must hold six numbers");
        }
        return Optional.of(
            AffineTransformation.translationInstance(-0.5, -0.5)
                .compose(
                    new AffineTransformation(
                        terms[0], terms[2], terms[4], terms[1], terms[3], terms[5])));
      }
    }
    return Optional.empty();
  }
}
