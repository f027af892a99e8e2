package org.cga.formats.internal.slpk;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.cga.formats.internal.write.Textures;
import org.cga.formats.report.FeatureValues;
import org.cga.formats.tiles.TileKey;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.encode.Addition;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.encode.Preparation;
import org.cga.runtime.encode.Preparator;
import org.cga.runtime.encode.PreparedMaterial;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.Value;

/**
 * A node can have one material, so each gathers the faces of one material in one cell of the map.
 */
final class SlpkEncoding implements Encoding {
  /** Cells are about 600 m high. */
  private static final int LEVEL = 16;

  private static final long MOST_WAITING_VERTICES = 1_000_000;
  private static final Set<TextureLayer> LAYERS = Set.of(TextureLayer.COLOR, TextureLayer.OPACITY);

  private record Key(long cell, String material) {}

  /** The first node with a texture holds it for all. */
  private record Look(int definition, int resource, int uvSet) {}

  private final EncodeContext context;
  private final Preparator preparator;
  private final Textures textures;
  private final PackageZip zip;
  private final Map<Key, NodeGeometry> waiting = new LinkedHashMap<>();
  private final Map<String, Look> looks = new HashMap<>();
  private final JsonArray materials = new JsonArray();
  private final List<NodeTree.Leaf> leaves = new ArrayList<>();
  private final List<Map<String, Value>> features = new ArrayList<>();
  private int resources;
  private long waitingVertices;

  SlpkEncoding(EncodeContext context) throws IOException {
    this.context = context;
    preparator =
        new Preparator(
            Preparation.DEFAULT,
            new UniqueNames(UnaryOperator.identity()),
            context::warn,
            context::lack);
    textures = new Textures(context);
    zip = new PackageZip(context.create(context.fileName()));
  }

  @Override
  public void add(Model model) throws IOException {
    prepare(model).append();
  }

  @Override
  public Addition prepare(Model model) {
    Supplier<PreparedModel> prepared = preparator.begin(model);
    return () -> write(prepared.get());
  }

  private void write(PreparedModel model) throws IOException {
    if (model.instances().isEmpty()) {
      return;
    }
    InitialShape shape = model.source().initialShape();
    Tangent tangent =
        shape
            .georeference()
            .flatMap(place -> Tangent.at(model.origin(), place))
            .orElseThrow(
                () ->
                    new FormatException(
                        "%s: '%s' has no place on earth; give --source-crs, or --crs with --center"
                            .formatted(context.fileName(), shape.name())));
    Map<String, Value> values = FeatureValues.of(model.source()).all();
    values.putIfAbsent("name", Value.of(shape.name()));
    features.add(values);
    long cell = TileKey.at(tangent.origin().x(), tangent.origin().y(), LEVEL).code();
    for (PreparedModel.Instance instance : model.instances()) {
      for (PreparedModel.Part part : instance.prototype().parts()) {
        Key key = new Key(cell, part.material().name());
        if (!waiting.containsKey(key)) {
          waiting.put(
              key, new NodeGeometry(resources++, tangent.origin(), part.material().properties()));
        }
        NodeGeometry node = waiting.get(key);
        node.add(features.size(), part.indexed(), lookOf(part, node.resource()).uvSet, tangent);
        waitingVertices += part.indexed().cornerCount();
      }
    }
    if (waitingVertices > MOST_WAITING_VERTICES) {
      flush();
    }
  }

  private Look lookOf(PreparedModel.Part part, int resource) throws IOException {
    PreparedMaterial material = part.material();
    if (looks.containsKey(material.name())) {
      return looks.get(material.name());
    }
    List<PreparedMaterial.MappedTexture> usable = textures.usableOnOneUvSet(part, LAYERS);
    Optional<Resource> color = imageOf(usable, TextureLayer.COLOR);
    Optional<Resource> cover = imageOf(usable, TextureLayer.OPACITY);
    cover = cover.isPresent() && textures.hidesAnything(cover.get()) ? cover : Optional.empty();
    Optional<String> format = Optional.empty();
    if (cover.isPresent() || color.isPresent()) {
      Textures.Encoded image =
          cover.isPresent()
              ? textures.encode(cover.get(), textures.withOpacity(color, cover))
              : textures.encode(color.get());
      format = Optional.of(image.mediaType().endsWith("png") ? "png" : "jpg");
      zip.add("nodes/" + resource + "/textures/0." + format.get(), image.content());
    }
    materials.add(LayerDocument.materialOf(material.properties(), format, cover.isPresent()));
    Look look =
        new Look(materials.size() - 1, resource, usable.isEmpty() ? 0 : usable.get(0).uvSet());
    looks.put(material.name(), look);
    return look;
  }

  private static Optional<Resource> imageOf(
      List<PreparedMaterial.MappedTexture> all, TextureLayer layer) {
    return all.stream()
        .filter(it -> it.layer() == layer)
        .findFirst()
        .map(PreparedMaterial.MappedTexture::image);
  }

  private void flush() throws IOException {
    for (Map.Entry<Key, NodeGeometry> entry : waiting.entrySet()) {
      NodeGeometry node = entry.getValue();
      Look look = looks.get(entry.getKey().material);
      zip.addPacked("nodes/" + node.resource() + "/geometries/0.bin", node.toBytes());
      leaves.add(
          new NodeTree.Leaf(
              entry.getKey().cell,
              node.box(),
              node.resource(),
              node.vertexCount(),
              node.features(),
              look.definition,
              look.resource));
    }
    waiting.clear();
    waitingVertices = 0;
  }

  @Override
  public void finish() throws IOException {
    flush();
    if (leaves.isEmpty()) {
      throw new FormatException(
          context.fileName() + ": no model has a face, and a layer cannot be empty");
    }
    Fields fields = new Fields(features);
    for (NodeTree.Leaf leaf : leaves) {
      for (int field = 0; field < fields.size(); field++) {
        zip.addPacked(
            "nodes/" + leaf.resource() + "/attributes/f_" + field + "/0.bin",
            fields.valuesOf(field, leaf.features()));
      }
    }
    NodeTree tree = new NodeTree(leaves);
    List<JsonObject> pages = tree.pages();
    for (int page = 0; page < pages.size(); page++) {
      zip.addPacked("nodepages/" + page + ".json", pages.get(page));
    }
    zip.addPacked(
        "3dSceneLayer.json", LayerDocument.of(context.baseName(), tree.box(), materials, fields));
    zip.add(
        "metadata.json",
        ("{\"folderPattern\":\"BASIC\",\"archiveCompressionType\":\"STORE\",\"resourceCompressionType\":\"GZIP\","
                + "\"I3SVersion\":\"1.7\",\"nodeCount\":"
                + tree.size()
                + "}")
            .getBytes(StandardCharsets.UTF_8));
    zip.finish();
  }
}
