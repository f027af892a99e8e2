package org.cga.runtime.builtin.asset;

import static org.cga.runtime.catalog.Parameter.file;
import static org.cga.runtime.catalog.Parameter.selector;
import static org.cga.runtime.catalog.Parameter.string;

import java.util.List;
import java.util.stream.Stream;
import org.cga.runtime.builtin.loading.Assets;
import org.cga.runtime.builtin.material.MaterialTable;
import org.cga.runtime.builtin.value.StringLists;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Declaration;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** The functions that ask about one model, image or material file. */
public final class AssetBuiltins {
  private static final Parameter PATH = path(Parameter.Content.MODEL);

  /** A model that cannot be read measures as the unit cube, which keeps proportions finite. */
  private static final Bounds STAND_IN = new Bounds(Vec3.ZERO, Vec3.ONE);

  private enum Measure {
    SX,
    SY,
    SZ,
    TX,
    TY,
    TZ
  }

  private enum Naming {
    G,
    M
  }

  private AssetBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    declareMeasures(catalog);
    declareNames(catalog);
    declareContent(catalog);
    AssetChoice.declare(catalog);
  }

  private static void declareMeasures(Catalog.Builder catalog) {
    catalog
        .function(
            "assetInfo", "A size of a model's bounding box, or a coordinate of its lowest corner.")
        .example("assetInfo(\"doors/oak.glb\", sy)")
        .givesNumber(AssetBuiltins::measure, PATH, selector("measure", Measure.class));
    catalog
        .function("imageInfo", "The width (sx) or the height (sy) of an image in pixels.")
        .example("imageInfo(\"builtin:uvtest.png\", sx)")
        .givesNumber(
            AssetBuiltins::pixels,
            path(Parameter.Content.IMAGE),
            selector("measure", Selectors.of(Measure.SX, Measure.SY)));
  }

  private static void declareNames(Catalog.Builder catalog) {
    Parameter naming = selector("names", Naming.class);
    catalog
        .function(
            "assetNamingInfo",
            "The names of a model's groups (g) or materials (m) as a string list, in the order in which comp gives them.")
        .example("assetNamingInfo(\"doors/oak.glb\", m)")
        .givesString(call -> StringLists.of(names(call)), PATH, naming);
    catalog
        .function("assetNamingInfos", "As assetNamingInfo, but gives an array.")
        .example("assetNamingInfos(\"doors/oak.glb\", g)")
        .gives(
            ValueType.STRING_ARRAY,
            call -> StringArray.of(names(call).toArray(String[]::new)),
            PATH,
            naming);
  }

  private static void declareContent(Catalog.Builder catalog) {
    Declaration metadata =
        catalog
            .function(
                "assetMetadata",
                "A value that a model's file holds under a key; the default if it has none of that type.")
            .example("assetMetadata(\"doors/oak.glb\", \"price\", 0)");
    for (ValueType type : ValueType.values()) {
      metadata.gives(
          type, AssetBuiltins::metadata, PATH, string("key"), Parameter.of("default", type));
    }
    catalog
        .function(
            "readMaterial", "The material in a .cgamat or .mtl file, as setMaterial takes it.")
        .example("readMaterial(\"materials/brick.cgamat\")")
        .gives(ValueType.STRING_ARRAY, AssetBuiltins::material, path(Parameter.Content.MATERIAL));
  }

  private static Parameter path(Parameter.Content content) {
    return file("path", AssetReference.Kind.FILE, content);
  }

  private static double measure(Call call) {
    Bounds bounds = Assets.bounds(call, call.string(0)).orElse(STAND_IN);
    return switch (call.selector(1, Measure.class)) {
      case SX -> bounds.size().x();
      case SY -> bounds.size().y();
      case SZ -> bounds.size().z();
      case TX -> bounds.min().x();
      case TY -> bounds.min().y();
      case TZ -> bounds.min().z();
    };
  }

  private static double pixels(Call call) {
    boolean wantsWidth = call.selector(1, Measure.class) == Measure.SX;
    return Assets.imageHeader(call, call.string(0))
        .map(header -> wantsWidth ? header.width() : header.height())
        .orElse(1);
  }

  private static List<String> names(Call call) {
    Stream<Surface> surfaces =
        Assets.mesh(call, call.string(0)).orElse(Mesh.EMPTY).faces().stream().map(Face::surface);
    if (call.selector(1, Naming.class) == Naming.G) {
      return surfaces.map(Surface::group).distinct().toList();
    }
    return surfaces.map(Surface::material).distinct().map(it -> it.get(MaterialText.NAME)).toList();
  }

  private static Value metadata(Call call) {
    Value fallback = call.value(2);
    return Assets.geometry(call, call.string(0))
        .map(asset -> asset.metadata().get(call.string(1)))
        .filter(value -> value.type() == fallback.type())
        .orElse(fallback);
  }

  private static StringArray material(Call call) {
    return Assets.material(call, call.string(0))
        .map(material -> MaterialTable.of(material, true))
        .orElse(StringArray.EMPTY);
  }
}
