package org.cga.scene.district;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.cga.city.network.CentreLine;
import org.cga.city.network.Level;
import org.cga.formats.gis.MapDecoder;
import org.cga.formats.gis.MapLines;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.decode.ShapeDecoder;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Options;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;

/** The centre lines of a map file, with the widths and levels of their {@link StreetTags}. */
record StreetFile(List<CentreLine> lines, DrawingMap.Extras extras, Optional<Georeference> place) {
  private record Street(MapLines.Line line, StreetTags tags) {}

  /** For street edges, with the other settings of a district at their defaults. */
  static StreetFile read(
      Path path,
      Map<String, String> options,
      double usualWidth,
      ContentLoader loader,
      Consumer<String> warnings)
      throws IOException {
    Options district =
        DistrictOptions.of(Map.of(DistrictOptions.STREET_WIDTH.key(), Double.toString(usualWidth)));
    return read(path, options, district, loader, warnings);
  }

  /** The options are those of the file's decoder. */
  static StreetFile read(
      Path path,
      Map<String, String> options,
      Options district,
      ContentLoader loader,
      Consumer<String> warnings)
      throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new FormatException(path + ": there is no such file of streets");
    }
    Resource file = FolderWorkspace.open(path);
    if (!(loader.extensions().forFile(ShapeDecoder.class, file.name()).orElse(null)
        instanceof MapDecoder decoder)) {
      throw new FormatException(file, "streets are read from .geojson, .shp and .gpkg files");
    }
    MapLines map;
    try {
      map = decoder.lines(file, Options.of(decoder, options), DrawingMap::isExtra, warnings);
    } catch (IllegalArgumentException wrongOption) {
      throw new FormatException(file, wrongOption.getMessage(), wrongOption);
    }
    for (MapLines.Loss loss : map.losses()) {
      StreetTags tags = new StreetTags(loss.properties());
      if (!tags.isOtherThing() && !tags.isPathOrTunnel()) {
        throw new FormatException(
            file,
            "feature %d may be a street, but it %s; mend or delete it, since the blocks beside it would be wrong"
                .formatted(loss.feature(), loss.cause()));
      }
    }
    List<Street> all =
        map.lines().stream()
            .map(line -> new Street(line, new StreetTags(line.properties())))
            .toList();
    List<Street> ways = all.stream().filter(it -> !it.tags.isOtherThing()).toList();
    List<Street> streets = ways.stream().filter(it -> !it.tags.isPathOrTunnel()).toList();
    DrawingMap.Extras extras = DrawingMap.extrasOf(map.others(), file);
    if (streets.isEmpty() && extras.shapes().isEmpty()) {
      throw new FormatException(file, "it has no centre lines of streets");
    }
    double unit = unitOf(streets, map.place(), district, file);
    List<String> unreadable =
        streets.stream()
            .flatMap(
                it ->
                    it
                        .tags
                        .unreadable(unit)
                        .map(why -> "feature " + it.line.feature() + " has " + why)
                        .stream())
            .toList();
    if (!unreadable.isEmpty() && district.text(DistrictOptions.BAD_WIDTHS).equals("refuse")) {
      throw new FormatException(
          file,
          unreadable.get(0)
              + (unreadable.size() > 1 ? " (and " + (unreadable.size() - 1) + " more)" : "")
              + "; mend it, or for a district give --bad-widths ignore");
    }
    ObjIntConsumer<String> tell =
        (what, count) -> {
          if (count > 0) {
            warnings.accept(file.displayName() + ": " + what + ": " + count);
          }
        };
    tell.accept("features that are skipped, since they are no lines", map.skipped());
    tell.accept("lines that are left out, since they are no streets", all.size() - ways.size());
    tell.accept("tunnels and paths that are left out", ways.size() - streets.size());
    tell.accept("widths that are ignored, since they cannot be read", unreadable.size());
    double usual = district.number(DistrictOptions.STREET_WIDTH);
    return new StreetFile(
        streets.stream()
            .map(
                it ->
                    new CentreLine(
                        it.line.points(),
                        it.tags.profile(usual, unit),
                        new Level(it.tags.layer(), it.line.heights())))
            .toList(),
        extras,
        map.place());
  }

  /** In a map that is drawn in feet, a bare width may as well be feet as metres. */
  private static double unitOf(
      List<Street> streets, Optional<Georeference> place, Options district, Resource file)
      throws FormatException {
    String unit = district.text(DistrictOptions.WIDTH_UNIT);
    for (Street street : unit.equals("auto") ? streets : List.<Street>of()) {
      Optional<String> width = street.tags.widthWithoutUnit();
      if (width.isPresent()
          && place.filter(it -> isInFeet(it, street.line.points().get(0))).isPresent()) {
        throw new FormatException(
            file,
            "it is drawn in feet, so the width "
                + width.get()
                + " of feature "
                + street.line.feature()
                + " may be feet or metres; write the unit after each width, or for a district give"
                + " --width-unit ft or --width-unit m");
      }
    }
    return unit.equals("ft") ? StreetTags.FOOT : 1;
  }

  private static boolean isInFeet(Georeference place, Vec2 near) {
    Vec3 world = new Vec3(near.x(), 0, -near.y());
    Vec3 footAway = world.plus(new Vec3(StreetTags.FOOT, 0, 0));
    return Math.abs(place.toSource(world).distanceTo(place.toSource(footAway)) - 1) < 0.05;
  }
}
