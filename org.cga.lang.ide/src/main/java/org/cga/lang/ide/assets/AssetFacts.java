package org.cga.lang.ide.assets;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.formats.packages.RulePackage;
import org.cga.lang.Compilation;
import org.cga.lang.paths.AssetKind;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Flaw;
import org.cga.runtime.Program;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.decode.ImageHeader;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.WorkspacePaths;
import org.cga.runtime.value.Value;

/** What an author wants to know of an asset before using it. */
public final class AssetFacts {
  private AssetFacts() {}

  /** The facts of an image, a model or a material, the most telling first. */
  public static List<Fact> of(Resource file, ContentLoader loader) throws IOException {
    List<Fact> facts = new ArrayList<>();
    switch (AssetKind.of(file.name()).orElse(AssetKind.TEXT)) {
      case IMAGE -> facts.addAll(ofImage(loader.imageHeader(file)));
      case MODEL -> {
        Decoded<Asset> model = loader.asset(file);
        facts.addAll(ofModel(model.content()));
        facts.addAll(problemsOf(model));
      }
      case MATERIAL -> {
        Decoded<Material> material = loader.material(file);
        facts.addAll(detailsOf(material.content()));
        facts.addAll(problemsOf(material));
      }
      case TEXT, PACKAGE -> {}
    }
    return facts;
  }

  static List<Fact> of(RulePackage rules) {
    return List.of(
        new Fact("Rule file", rules.ruleFile().path()),
        counted(
            "Files",
            rules.paths().stream()
                .map(
                    path ->
                        new Fact(
                            path.substring(path.lastIndexOf('/') + 1),
                            WorkspacePaths.folderOf(path)))));
  }

  static List<Fact> of(Compilation compilation) {
    List<Fact> facts = new ArrayList<>();
    compilation.program().map(Program::info).ifPresent(info -> facts.addAll(ofRules(info)));
    compilation.diagnostics().stream()
        .filter(Diagnostic::isError)
        .forEach(error -> facts.add(new Fact("Error", error.span() + ": " + error.message())));
    return facts;
  }

  private static List<Fact> ofRules(RuleFileInfo info) {
    return List.of(
        new Fact("Start rule", info.defaultStartRule().orElse("none is marked")),
        counted(
            "Attributes",
            info.attributesOf(Program.DEFAULT_STYLE).stream()
                .filter(attribute -> !attribute.isHidden())
                .map(attribute -> new Fact(attribute.name(), attribute.type().toString()))),
        new Fact(
            "Styles",
            info.styles().stream().map(StyleInfo::name).collect(Collectors.joining(", "))));
  }

  private static List<Fact> ofImage(ImageHeader image) {
    return List.of(
        new Fact("Size", image.width() + " × " + image.height() + " pixels"),
        new Fact("Alpha channel", image.hasAlpha() ? "yes" : "no"));
  }

  private static List<Fact> ofModel(Asset asset) {
    Mesh mesh = asset.mesh();
    if (mesh.isEmpty()) {
      return List.of(new Fact("Faces", "0"));
    }
    Bounds box = mesh.bounds();
    List<Fact> corners =
        List.of(
            new Fact("From", numbers(box.min(), ", ")), new Fact("To", numbers(box.max(), ", ")));
    return List.of(
        new Fact("Size", numbers(box.size(), " × ") + " m", corners),
        new Fact("Faces", String.valueOf(mesh.faces().size())),
        new Fact("Vertices", String.valueOf(mesh.positions().size())),
        new Fact("Up axis", upAxis(asset)),
        counted(
            "Materials",
            tally(
                mesh,
                Surface::material,
                (material, faces) ->
                    new Fact(material.get(MaterialText.NAME), faces, detailsOf(material)))),
        uvSets(mesh),
        counted(
            "Groups",
            tally(
                mesh,
                Surface::group,
                (group, faces) -> new Fact(group.isEmpty() ? "unnamed" : group, faces))));
  }

  private static String upAxis(Asset asset) {
    return asset
        .statedUp()
        .map(
            up ->
                up == Axis.Y
                    ? "y"
                    : up.name().toLowerCase(Locale.ROOT) + " in the file, turned to y")
        .orElse("not stated; y unless inserted with zUp");
  }

  private static <T> Stream<Fact> tally(
      Mesh mesh, Function<Surface, T> property, BiFunction<T, String, Fact> describe) {
    Map<T, Integer> faces = new LinkedHashMap<>();
    mesh.faces().forEach(face -> faces.merge(property.apply(face.surface()), 1, Integer::sum));
    return faces.entrySet().stream()
        .map(entry -> describe.apply(entry.getKey(), faces(entry.getValue())));
  }

  private static List<Fact> detailsOf(Material material) {
    List<Fact> details = new ArrayList<>();
    Vec3 colour =
        new Vec3(
            material.get(MaterialNumber.COLOR_R),
            material.get(MaterialNumber.COLOR_G),
            material.get(MaterialNumber.COLOR_B));
    details.add(new Fact("color", numbers(colour, ", ")));
    if (material.get(MaterialNumber.OPACITY) < 1) {
      details.add(new Fact("opacity", number(material.get(MaterialNumber.OPACITY))));
    }
    for (TextureLayer layer : TextureLayer.values()) {
      Texture texture = material.get(layer);
      if (!texture.path().isEmpty()) {
        details.add(
            new Fact(
                layer.key(), texture.path() + (texture.image().isEmpty() ? " (missing)" : "")));
      }
    }
    return details;
  }

  private static Fact uvSets(Mesh mesh) {
    List<Fact> sets = new ArrayList<>();
    for (int set = 0; set < Uvs.SET_COUNT; set++) {
      DoubleSummaryStatistics across = new DoubleSummaryStatistics();
      DoubleSummaryStatistics up = new DoubleSummaryStatistics();
      int mapped = 0;
      for (Face face : mesh.faces()) {
        if (face.outline().get(0).uvs().has(set)) {
          mapped++;
          for (Corner corner : face.outline()) {
            across.accept(corner.uvs().get(set).x());
            up.accept(corner.uvs().get(set).y());
          }
        }
      }
      if (mapped > 0) {
        sets.add(
            new Fact("Set " + set, faces(mapped) + ", u " + range(across) + ", v " + range(up)));
      }
    }
    return sets.isEmpty()
        ? new Fact("UV sets", "none, so textures do not show")
        : counted("UV sets", sets.stream());
  }

  private static List<Fact> problemsOf(Decoded<?> decoded) {
    return Stream.concat(
            decoded.flaws().stream().map(Flaw.Finding::message), decoded.warnings().stream())
        .map(message -> new Fact("Warning", message))
        .toList();
  }

  private static Fact counted(String name, Stream<Fact> items) {
    List<Fact> details = items.toList();
    return new Fact(name, String.valueOf(details.size()), details);
  }

  private static String faces(int count) {
    return count + (count == 1 ? " face" : " faces");
  }

  private static String range(DoubleSummaryStatistics values) {
    return number(values.getMin()) + " to " + number(values.getMax());
  }

  private static String numbers(Vec3 vector, String separator) {
    return String.join(separator, number(vector.x()), number(vector.y()), number(vector.z()));
  }

  private static String number(double value) {
    return Value.of(Math.round(value * 1000) / 1000.0).text();
  }
}
