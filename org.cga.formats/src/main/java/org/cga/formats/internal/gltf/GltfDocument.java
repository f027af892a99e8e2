package org.cga.formats.internal.gltf;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.Names;
import org.cga.formats.internal.write.Origin;
import org.cga.formats.internal.write.Spool;
import org.cga.formats.internal.write.TextOutput;
import org.cga.formats.internal.write.Textures;
import org.cga.runtime.extension.FormatException;

/** The arrays and the one buffer of a glTF file. They are spooled, so memory does not grow. */
final class GltfDocument {
  private static final long MOST_GLB_BYTES = 0xffffffffL;

  private final ModelFile file;
  private final boolean isBinary;
  private final Map<String, SpooledArray> arrays = new TreeMap<>();
  private final SpooledArray roots;
  private final Spool buffer;

  private static final class SpooledArray {
    private final Spool elements;
    private int size;

    SpooledArray(Spool elements) {
      this.elements = elements;
    }

    int add(JsonElement element) throws IOException {
      elements.write(((size == 0 ? "" : ",") + element).getBytes(StandardCharsets.UTF_8));
      return size++;
    }
  }

  GltfDocument(ModelFile file, boolean isBinary) {
    this.file = file;
    this.isBinary = isBinary;
    this.roots = new SpooledArray(file.spool());
    this.buffer = file.spool();
  }

  /** Adds to an array such as {@code nodes}, and returns the index. */
  int add(String array, JsonObject element) throws IOException {
    return arrays.computeIfAbsent(array, unused -> new SpooledArray(file.spool())).add(element);
  }

  void addToScene(int node) throws IOException {
    roots.add(new JsonPrimitive(node));
  }

  static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Puts data into the buffer, and adds the view of it, which may have further properties. */
  int addView(byte[] data, JsonObject view) throws IOException {
    view.addProperty("buffer", 0);
    view.addProperty("byteOffset", buffer.size());
    view.addProperty("byteLength", data.length);
    buffer.write(data);
    buffer.write(new byte[padding(buffer.size())]);
    return add("bufferViews", view);
  }

  /** Adds an image and a texture of it, and returns the index of the texture. */
  int addTexture(Textures.Encoded encoded) throws IOException {
    JsonObject image = new JsonObject();
    image.addProperty("name", encoded.name());
    if (isBinary) {
      image.addProperty("mimeType", encoded.mediaType());
      image.addProperty("bufferView", addView(encoded.content(), new JsonObject()));
    } else {
      image.addProperty("uri", Names.asUri(file.textures().write(encoded)));
    }
    JsonObject texture = new JsonObject();
    texture.addProperty("source", add("images", image));
    return add("textures", texture);
  }

  void write() throws IOException {
    OutputStream main = file.create(file.name());
    String bufferName = Names.forSideFiles(file.baseName()) + ".bin";
    if (buffer.size() > 0) {
      JsonObject description = new JsonObject();
      description.addProperty("byteLength", buffer.size());
      if (!isBinary) {
        description.addProperty("uri", Names.asUri(bufferName));
        buffer.copyTo(file.create(bufferName));
      }
      add("buffers", description);
    }
    if (isBinary) {
      Spool json = file.spool();
      writeJson(json);
      json.write(" ".repeat(padding(json.size())).getBytes(StandardCharsets.US_ASCII));
      writeContainer(main, json);
    } else {
      writeJson(main);
    }
  }

  private void writeJson(OutputStream target) throws IOException {
    JsonObject asset = new JsonObject();
    asset.addProperty("version", "2.0");
    asset.addProperty("generator", file.generator());
    JsonObject extras = describe(file.origin());
    if (!extras.isEmpty()) {
      asset.add("extras", extras);
    }
    TextOutput json = new TextOutput(target).text("{\"asset\":" + asset);
    json.text(",\n\"scene\":0,\"scenes\":[{");
    if (roots.size > 0) {
      json.text("\"nodes\":[").copy(roots.elements).text("]");
    }
    json.text("}]");
    for (Map.Entry<String, SpooledArray> array : arrays.entrySet()) {
      json.text(",\n\"" + array.getKey() + "\":[").copy(array.getValue().elements).text("]");
    }
    json.line("}").flush();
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

  private void writeContainer(OutputStream target, Spool json) throws IOException {
    long bufferChunk = buffer.size() == 0 ? 0 : Gltf.CHUNK_HEADER_BYTES + buffer.size();
    long total = Gltf.GLB_HEADER_BYTES + Gltf.CHUNK_HEADER_BYTES + json.size() + bufferChunk;
    if (total > MOST_GLB_BYTES) {
      throw new FormatException(file.name() + ": a GLB file cannot hold more than 4 GB");
    }
    writeNumbers(target, Gltf.GLB_MAGIC, Gltf.GLB_VERSION, total, json.size(), Gltf.JSON_CHUNK);
    json.copyTo(target);
    if (buffer.size() > 0) {
      writeNumbers(target, buffer.size(), Gltf.BINARY_CHUNK);
      buffer.copyTo(target);
    }
  }

  private static void writeNumbers(OutputStream target, long... numbers) throws IOException {
    byte[] bytes = new byte[numbers.length * Integer.BYTES];
    ByteBuffer data = littleEndian(bytes);
    Arrays.stream(numbers).forEach(number -> data.putInt((int) number));
    target.write(bytes);
  }

  private static int padding(long size) {
    return Math.floorMod(-size, Integer.BYTES);
  }
}
