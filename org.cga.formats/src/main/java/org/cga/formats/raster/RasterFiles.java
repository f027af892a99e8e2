package org.cga.formats.raster;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.formats.gis.crs.Units;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;

/** Reads a raster, with the files beside it that say where it lies. */
public final class RasterFiles {
  /** What one format's reader finds. The cells of a picture are its brightness, from 0 to 1. */
  record Content(Cells cells, boolean isPicture, RasterFacts facts) {}

  private RasterFiles() {}

  /** A TIFF, an Esri ASCII grid or an image. The warnings say what of it is ignored. */
  public static Raster read(Path path, Consumer<String> warnings) throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new FormatException(path + ": there is no such raster file");
    }
    Resource file = FolderWorkspace.open(path);
    Consumer<String> notes = note -> warnings.accept(file.displayName() + ": " + note);
    Sidecars sidecars = new Sidecars(file);
    Content content = contentOf(path, file, sidecars.facts(), notes);
    RasterFacts facts = content.facts;
    if (facts.cellsToMap().isEmpty()) {
      facts = facts.over(RasterFacts.ofPlace(sidecars.worldFile(), Optional.empty()));
    }
    Optional<Resource> mask = sidecars.mask();
    if (mask.isPresent()) {
      RasterFacts none = RasterFacts.ofPlace(Optional.empty(), Optional.empty());
      Cells shown =
          GeoTiff.read(path.resolveSibling(mask.get().name()), mask.get(), none, notes).cells;
      if (shown.size() != content.cells.size()) {
        throw new FormatException(mask.get(), "it has another size than its raster");
      }
      for (int cell = 0; cell < shown.size(); cell++) {
        content.cells.mask(cell, shown.get(cell));
      }
    }
    return checked(file, new Content(content.cells, content.isPicture, facts));
  }

  private static Content contentOf(
      Path path, Resource file, RasterFacts given, Consumer<String> notes) throws IOException {
    if (file.extension().matches("(?i)asc|txt|agr|grd")) {
      return AsciiGrid.read(file, given);
    }
    try (InputStream start = file.open()) {
      if (GeoTiff.isOne(start.readNBytes(2))) {
        return GeoTiff.read(path, file, given, notes);
      }
    }
    if (!file.extension().matches("(?i)png|jpe?g|gif|bmp|tga|tiff?")) {
      try {
        return new Content(ImageRaster.read(file, true, given.noData()), true, given);
      } catch (FormatException foreign) {
        throw new FormatException(
            file, "it is no GeoTIFF, ASCII grid or image; gdal_translate converts it", foreign);
      }
    }
    // An image that has a scale holds measurements.
    boolean isPicture = given.scale().isEmpty();
    return new Content(ImageRaster.read(file, isPicture, given.noData()), isPicture, given);
  }

  private static Raster checked(Resource file, Content content) throws FormatException {
    RasterFacts facts = content.facts;
    Optional<Raster.Location> location =
        facts.cellsToMap().map(cellsToMap -> new Raster.Location(cellsToMap, facts.system()));
    Optional<String> problem =
        location.flatMap(Raster.Location::system).flatMap(CoordinateSystem::problem);
    if (problem.isPresent()) {
      throw new FormatException(
          file,
          "its coordinate system cannot be used: "
              + problem.get()
              + "; gdalwarp -t_srs converts it, and a .prj file beside it names another");
    }
    if (location
        .map(it -> Math.abs(it.cellsToMap().getDeterminant()))
        .filter(size -> !(size > 0 && Double.isFinite(size)))
        .isPresent()) {
      throw new FormatException(file, "its cells have no size");
    }
    Raster raster = new Raster(file.displayName(), content.cells, content.isPicture, location);
    if (!raster.hasData()) {
      throw new FormatException(file, "none of its cells has data");
    }
    if (content.isPicture) {
      return raster;
    }
    Raster scaled = raster.scaled(facts.scale().orElse(1.0), facts.offset().orElse(0.0));
    return facts
        .unit()
        .map(Units::metresIn)
        .filter(it -> it.isPresent())
        .or(() -> facts.system().map(CoordinateSystem::heightUnit).filter(it -> it.isPresent()))
        .map(metres -> scaled.inUnit(metres.getAsDouble()))
        .orElse(scaled);
  }
}
