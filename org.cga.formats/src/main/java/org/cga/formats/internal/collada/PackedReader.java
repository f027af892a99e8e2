package org.cga.formats.internal.collada;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cga.formats.internal.archive.Archive;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.Omissions;
import org.cga.formats.internal.read.Uris;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.material.Texture;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.WorkspacePaths;
import org.cga.runtime.xml.XmlElement;

/** The reading of one zip file of COLLADA models. An image in it is known by its bare name. */
final class PackedReader {
  private final Resource file;
  private final DecodeContext context;
  private final Omissions omissions;
  private final Archive archive;
  private final AssetMesh mesh;
  private final Map<String, XmlElement> documents = new HashMap<>();
  private final Map<String, Texture> images = new HashMap<>();
  private final UniqueNames imageNames = new UniqueNames(UnaryOperator.identity());
  private Axis up = Axis.Y;

  PackedReader(Resource file, DecodeContext context) throws IOException {
    this.file = file;
    this.context = context;
    omissions = new Omissions(file, context);
    archive = Archive.open(file);
    mesh = new AssetMesh(file);
  }

  Asset read() throws FormatException {
    Optional<String> kml = first(".kml");
    List<XmlElement> elements = kml.isPresent() ? parse(kml.get()).descendants() : List.of();
    List<KmlModel> models =
        elements.stream()
            .filter(it -> it.name().equals("Model"))
            .map(it -> new KmlModel(file, it))
            .toList();
    for (KmlModel model : models) {
      String entry =
          find(kml.orElseThrow(), Uris.toPath(model.link()))
              .orElseThrow(
                  () ->
                      new FormatException(
                          file, "the model '" + model.link() + "' is not in the archive"));
      readModel(entry, model.aliases(), model.placementFrom(models.get(0)));
    }
    if (models.isEmpty()) {
      readModel(mainDocument(), Map.of(), Transform.IDENTITY);
    }
    if (elements.stream().anyMatch(it -> it.name().equals("Polygon"))) {
      omissions.ignore("the polygons of placemarks");
    }
    return new Asset(mesh.build()).withStatedUp(up);
  }

  private String mainDocument() throws FormatException {
    Optional<String> named = Optional.empty();
    if (archive.names().contains("manifest.xml")) {
      named =
          find("manifest.xml", Uris.toPath(parse("manifest.xml").text().replaceFirst("#.*", "")));
    }
    return named
        .or(() -> first(".dae"))
        .orElseThrow(
            () ->
                new FormatException(
                    file,
                    "the archive holds no COLLADA model; to build on its placemarks, convert it: ogr2ogr shapes.geojson "
                        + file.name()));
  }

  /** Of the entries with an extension, the first that lies least deep. */
  private Optional<String> first(String extension) {
    return archive.names().stream()
        .filter(
            name ->
                name.toLowerCase(Locale.ROOT).endsWith(extension) && !name.startsWith("__MACOSX/"))
        .min(Comparator.comparingInt(name -> WorkspacePaths.parts(name).size()));
  }

  private XmlElement parse(String entry) throws FormatException {
    if (!documents.containsKey(entry)) {
      documents.put(entry, XmlElement.parse(file.displayName() + "/" + entry, archive.read(entry)));
    }
    return documents.get(entry);
  }

  private void readModel(String entry, Map<String, String> aliases, Transform placement)
      throws FormatException {
    up = SceneReader.upAxisOf(parse(entry));
    Function<String, Texture> textures = path -> texture(entry, aliases.getOrDefault(path, path));
    new SceneReader(new ColladaSource(file, parse(entry), textures), context, mesh).read(placement);
  }

  /** The entry at a path from another one, or else any of the same bare name. */
  private Optional<String> find(String from, String path) {
    Optional<String> exact =
        WorkspacePaths.resolve(WorkspacePaths.folderOf("/archive/" + from), path)
            .map(found -> found.replaceFirst("^/archive/", ""))
            .filter(archive.names()::contains);
    return exact.or(
        () ->
            archive.names().stream()
                .filter(name -> bareName(name).equalsIgnoreCase(bareName(path)))
                .findFirst());
  }

  private static String bareName(String path) {
    return path.substring(path.replace('\\', '/').lastIndexOf('/') + 1);
  }

  private Texture texture(String from, String path) {
    Optional<String> entry = find(from, path);
    return entry.isPresent()
        ? images.computeIfAbsent(entry.get(), this::embed)
        : context.texture(file, path);
  }

  private Texture embed(String entry) {
    String extension = entry.substring(entry.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    try {
      return Texture.of(
          context.embed(file, imageNames.claim(bareName(entry)), extension, archive.read(entry)));
    } catch (FormatException damaged) {
      context.lack(damaged.getMessage());
      return new Texture(entry, Optional.empty());
    }
  }
}
