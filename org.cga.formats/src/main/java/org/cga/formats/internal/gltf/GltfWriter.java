package org.cga.formats.internal.gltf;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.formats.internal.transform.Quaternion;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.Names;
import org.cga.formats.internal.write.Origin;
import org.cga.formats.internal.write.Textures;
import org.cga.formats.report.GivenValues;
import org.cga.formats.report.ReportJson;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.encode.PreparedModel.Instance;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.encode.PreparedModel.Prototype;

/**
 * Writes a node for each model. The node carries the model's origin in double precision, so that
 * the single-precision vertices stay small.
 */
final class GltfWriter implements ModelWriter {
  private final ModelFile file;
  private final GltfDocument document;
  private final boolean isBinary;
  private final MaterialWriter translator;
  private final Map<String, Written> materials = new HashMap<>();
  private final Map<String, Integer> sharedMeshes = new HashMap<>();

  /** A material's index, and the UV set that each of its texture coordinate channels holds. */
  record Written(int index, List<Integer> uvSets) {}

  GltfWriter(ModelFile file, boolean isBinary) {
    this.file = file;
    this.isBinary = isBinary;
    this.document = new GltfDocument(file::spool, Integer.BYTES);
    this.translator = new MaterialWriter(file.textures(), file::warn, this::addTexture);
  }

  @Override
  public void write(PreparedModel model) throws IOException {
    JsonObject node = new JsonObject();
    node.addProperty("name", model.name());
    if (model.origin().length() > 0) {
      node.add("translation", Gltf.array(model.origin()));
    }
    List<Instance> instances = model.instances();
    if (instances.size() == 1 && instances.get(0).isInPlace()) {
      node.addProperty("mesh", meshOf(instances.get(0).prototype()));
    } else {
      JsonArray children = new JsonArray();
      for (Instance instance : instances) {
        children.add(nodeOf(instance));
      }
      node.add("children", children);
    }
    JsonObject extras = new JsonObject();
    if (file.options().flag(GltfEncoder.ATTRIBUTES)) {
      extras.add("properties", ReportJson.ofValues(GivenValues.of(model.source().initialShape())));
      extras.add("attributes", ReportJson.ofValues(model.source().attributes()));
    }
    if (file.options().flag(GltfEncoder.REPORTS) && !model.source().reports().isEmpty()) {
      extras.add("reports", ReportJson.of(model.source().reports()));
    }
    if (!extras.isEmpty()) {
      node.add("extras", extras);
    }
    document.addToScene(document.add("nodes", node));
  }

  private int nodeOf(Instance instance) throws IOException {
    JsonObject node = new JsonObject();
    node.addProperty("name", instance.name());
    node.addProperty("mesh", meshOf(instance.prototype()));
    if (!instance.isInPlace()) {
      Quaternion turn = Quaternion.of(instance.frame().rotation());
      node.add("translation", Gltf.array(instance.frame().origin()));
      node.add("rotation", Gltf.array(turn.x(), turn.y(), turn.z(), turn.w()));
      node.add("scale", Gltf.array(instance.scale()));
    }
    return document.add("nodes", node);
  }

  private int meshOf(Prototype prototype) throws IOException {
    Integer known = sharedMeshes.get(prototype.name());
    if (known != null) {
      return known;
    }
    JsonArray primitives = new JsonArray();
    for (Part part : prototype.parts()) {
      primitives.add(new PrimitiveWriter(document, part, materialOf(part)).write());
    }
    JsonObject mesh = new JsonObject();
    mesh.addProperty("name", prototype.name());
    mesh.add("primitives", primitives);
    int index = document.add("meshes", mesh);
    if (prototype.shared()) {
      sharedMeshes.put(prototype.name(), index);
    }
    return index;
  }

  private Written materialOf(Part part) throws IOException {
    file.textures().checkOpacityFollowsColor(part);
    String name = part.material().name();
    if (!materials.containsKey(name)) {
      MaterialWriter.Translated material = translator.translate(part);
      materials.put(
          name, new Written(document.add("materials", material.json()), material.uvSets()));
    }
    return materials.get(name);
  }

  private int addTexture(Textures.Encoded encoded) throws IOException {
    JsonObject image = new JsonObject();
    image.addProperty("name", encoded.name());
    if (isBinary) {
      image.addProperty("mimeType", encoded.mediaType());
      image.addProperty("bufferView", document.addView(encoded.content(), new JsonObject()));
    } else {
      image.addProperty("uri", Names.asUri(file.textures().write(encoded)));
    }
    return document.addTexture(image);
  }

  @Override
  public void finish() throws IOException {
    JsonObject head = GltfDocument.head(file.generator());
    JsonObject extras = describe(file.origin());
    if (!extras.isEmpty()) {
      head.getAsJsonObject("asset").add("extras", extras);
    }
    OutputStream main = file.create(file.name());
    if (isBinary) {
      document.endBuffer(Optional.empty());
      document.writeBinary(head, main, file.name());
      return;
    }
    String bufferName = Names.forSideFiles(file.baseName()) + ".bin";
    document.endBuffer(Optional.of(Names.asUri(bufferName)));
    if (document.hasData()) {
      document.writeBuffer(file.create(bufferName));
    }
    document.writeJson(head, main);
  }

  private static JsonObject describe(Origin origin) {
    JsonObject facts = new JsonObject();
    if (origin.offset().length() > 0) {
      facts.add("offset", Gltf.array(origin.offset()));
    }
    origin.system().ifPresent(code -> facts.addProperty("crs", code));
    origin
        .place()
        .flatMap(place -> place.map().wellKnownText())
        .filter(text -> !facts.has("crs"))
        .ifPresent(text -> facts.addProperty("crs", text));
    origin
        .longitudeLatitude()
        .ifPresent(
            degrees -> {
              facts.addProperty("longitude", degrees.x());
              facts.addProperty("latitude", degrees.y());
            });
    origin.heading().ifPresent(degrees -> facts.addProperty("heading", degrees));
    return facts;
  }
}
