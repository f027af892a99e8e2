package org.cga.formats.tree;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import org.cga.runtime.builtin.material.MaterialAttribute;
import org.cga.runtime.builtin.material.MaterialTable;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.Texture;
import org.cga.runtime.resource.Digests;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;

/**
 * Writes the records of a file, one to a line. What shapes share is written once, before its first
 * use, and is then known by its number among those of its kind. Equal content gets one number, so
 * the bytes do not depend on which objects the derivation happened to share.
 */
final class RecordWriter {
  private final EncodeContext context;
  private final Writer out;
  private final Map<String, Map<String, Integer>> numbersByKind = new HashMap<>();
  private final Map<Resource, Integer> sources = new HashMap<>();
  private final Map<Resource, Optional<Integer>> images = new HashMap<>();

  /** These only save work, and are emptied after each model or with their keys. */
  private final Map<Mesh, Integer> meshes = new WeakHashMap<>();

  private final Map<Material, Integer> materials = new HashMap<>();
  private final Map<Map<String, Value>, Integer> attributes = new HashMap<>();

  /** The shared records that the next other one needs. */
  private final StringBuilder lines = new StringBuilder();

  private String separator = "\n";

  RecordWriter(EncodeContext context) throws IOException {
    this.context = context;
    out = context.createText(context.fileName());
    out.write(
        "{\"format\":\""
            + ShapeTreeFile.FORMAT
            + "\",\"version\":"
            + ShapeTreeFile.VERSION
            + ",\"records\":[");
  }

  /** Writes a record that nothing shares. */
  void write(String kind, JsonObject content) throws IOException {
    append(kind, content.toString());
    out.append(lines);
    lines.setLength(0);
  }

  private void append(String kind, String content) {
    lines.append(separator).append("{\"").append(kind).append("\":").append(content).append('}');
    separator = ",\n";
  }

  private int shared(String kind, JsonObject content) {
    String text = content.toString();
    Map<String, Integer> numbers = numbersByKind.computeIfAbsent(kind, any -> new HashMap<>());
    String digest = Digests.sha256(text.getBytes(StandardCharsets.UTF_8));
    if (numbers.putIfAbsent(digest, numbers.size()) == null) {
      append(kind, text);
    }
    return numbers.get(digest);
  }

  int numberOf(Mesh mesh) {
    return meshes.computeIfAbsent(mesh, any -> shared("mesh", MeshJson.of(mesh, this::numberOf)));
  }

  int numberOf(Map<String, Value> values) {
    return attributes.computeIfAbsent(values, any -> shared("attributes", ValueJson.of(values)));
  }

  int numberOf(Material material) {
    return materials.computeIfAbsent(material, any -> shared("material", jsonOf(material)));
  }

  private JsonObject jsonOf(Material material) {
    JsonObject json = new JsonObject();
    for (MaterialAttribute attribute : MaterialTable.attributes().values()) {
      if (attribute.isSet(material) && !(attribute instanceof MaterialAttribute.HexColor)) {
        json.add(
            attribute.key(),
            attribute instanceof MaterialAttribute.LayerImage image
                ? jsonOf(material.get(image.layer()))
                : ValueJson.of(attribute.read(material)));
      }
    }
    return json;
  }

  private JsonObject jsonOf(Texture texture) {
    JsonObject json = new JsonObject();
    json.addProperty("path", texture.path());
    texture
        .image()
        .flatMap(image -> images.computeIfAbsent(image, this::embed))
        .ifPresent(number -> json.addProperty("image", number));
    return json;
  }

  private Optional<Integer> embed(Resource image) {
    JsonObject json = new JsonObject();
    json.addProperty("path", image.path());
    json.addProperty("name", image.name());
    json.addProperty("extension", image.extension());
    try {
      json.addProperty("base64", Base64.getEncoder().encodeToString(image.read()));
    } catch (IOException failure) {
      context.lack("a texture is left out: " + IoProblems.describe(failure));
      return Optional.empty();
    }
    return Optional.of(shared("image", json));
  }

  JsonArray jsonOf(SourceSpan span) {
    JsonArray json = new JsonArray();
    json.add(sources.computeIfAbsent(span.file(), this::name));
    IntStream.of(span.line(), span.column(), span.offset(), span.length()).forEach(json::add);
    return json;
  }

  /** The text stays out: a package may be meant to hide it. */
  private int name(Resource source) {
    JsonObject json = new JsonObject();
    json.addProperty("path", source.path());
    return shared("source", json);
  }

  void endModel() {
    materials.clear();
    attributes.clear();
  }

  void finish() throws IOException {
    out.write("\n]}\n");
    out.close();
  }
}
