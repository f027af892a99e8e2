package org.cga.formats.gis;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.decode.ShapeDecoder;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.Value;

/**
 * Reads the polygons or points of a map file as initial shapes. A format has only to open its
 * layer.
 */
public abstract class MapDecoder implements ShapeDecoder {
  public static final Option CRS =
      Option.text(
          "crs",
          "The projected coordinate system to build in, such as EPSG:3067; also that of a file which names none.",
          "");
  public static final Option SOURCE_CRS =
      Option.text(
          "source-crs",
          "The coordinate system of the file, in place of the one that it names.",
          "");
  public static final Option FIRST_EDGE =
      Option.choice(
          "first-edge",
          "Whether a shape starts with its longest edge, or at the first point in the file.",
          "longest",
          "file");
  public static final Option ENCODING =
      Option.text("encoding", "The encoding of the file's text, such as windows-1250.", "");
  public static final Option LAYER =
      Option.text("layer", "The layer to read, where the file has several.", "");
  public static final Option FEATURES =
      Option.choice(
          "features",
          "Which features become shapes; auto takes points only where there are no polygons.",
          "auto",
          "polygons",
          "points");
  public static final Option ID = Option.text("id", "The property that names the shapes.", "");

  /** The options of every map, and then those of one format. */
  protected static List<Option> optionsWith(Option... own) {
    return Stream.concat(Stream.of(CRS, SOURCE_CRS, FIRST_EDGE, FEATURES, ID), Stream.of(own))
        .toList();
  }

  /** The layer of a file that is to have one of these contents, the best first. */
  protected abstract Layer layerOf(
      Resource file, List<Layer.Content> wanted, Options options, Consumer<String> warnings)
      throws IOException;

  /** The options with which a map is built in the same system as shapes of this place. */
  public static Map<String, String> optionsToMatch(Optional<Georeference> place) {
    return (place.isPresent()
            ? MapTransform.nameOfMap(place.get())
            : Optional.of(CoordinateSystem.LOCAL))
        .map(name -> Map.of(CRS.key(), name))
        .orElse(Map.of());
  }

  /**
   * Reads the lines of a file in place of its polygons, and the other features that are wanted by
   * their properties.
   */
  public final MapLines lines(
      Resource file,
      Options options,
      Predicate<Map<String, Value>> isWanted,
      Consumer<String> warnings)
      throws IOException {
    Consumer<String> once = onceEach(file, warnings);
    try (Layer layer = layerOf(file, List.of(Layer.Content.LINES), options, once)) {
      Survey survey =
          Survey.of(
              layer,
              feature ->
                  feature.lines().isEmpty() && isWanted.test(feature.properties())
                      ? feature.positions()
                      : feature.lines().stream().flatMap(List::stream).toList());
      return MapLines.of(
          layer, new PlacementChoice(options, survey, once).choose(layer, file), isWanted);
    }
  }

  private static Consumer<String> onceEach(Resource file, Consumer<String> warnings) {
    Set<String> said = new HashSet<>();
    return message -> {
      if (said.add(message)) {
        warnings.accept(file.displayName() + ": " + message);
      }
    };
  }

  @Override
  public final ShapeSource open(Resource file, Options options, Consumer<String> warnings)
      throws IOException {
    Consumer<String> once = onceEach(file, warnings);
    List<Layer.Content> wanted =
        switch (options.text(FEATURES)) {
          case "polygons" -> List.of(Layer.Content.POLYGONS);
          case "points" -> List.of(Layer.Content.POINTS);
          default -> List.of(Layer.Content.POLYGONS, Layer.Content.POINTS);
        };
    Layer layer = layerOf(file, wanted, options, once);
    try {
      Inventory inventory = new Inventory();
      Survey survey = Survey.of(layer, inventory::note);
      check(file, inventory.properties(), options.text(ID));
      Optional<MapTransform> placement =
          new PlacementChoice(options, survey, once).choose(layer, file);
      return new MapShapes(file, layer, placement, survey.count(), inventory, options, once);
    } catch (IOException | RuntimeException failure) {
      layer.close();
      throw failure;
    }
  }

  private static void check(Resource file, Set<String> properties, String id)
      throws FormatException {
    if (!id.isEmpty()) {
      RequiredProperties.require(id, "--id", properties);
    }
    if (ShapeProperties.lostTheirLists(properties)) {
      throw new FormatException(
          file,
          "this district has lost the list 'streetWidth', as it does when a GIS makes a Shapefile;"
              + " keep the columns cga_1, cga_2 and so on, which 'cga lots' now writes, or convert it to GeoPackage");
    }
  }

  /** The encoding that the user asks for, if any. */
  protected static Optional<Charset> encodingIn(Options options) {
    String name = options.text(ENCODING);
    if (name.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        CodePages.named(name)
            .orElseThrow(
                () -> new IllegalArgumentException("there is no encoding '" + name + "'")));
  }
}
