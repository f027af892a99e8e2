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
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.cga.formats.internal.write.Spool;
import org.cga.formats.internal.write.TextOutput;
import org.cga.runtime.extension.FormatException;

/** The arrays and the one buffer of a glTF file. They are spooled, so memory does not grow. */
public final class GltfDocument {
  private static final long MOST_GLB_BYTES = 0xffffffffL;

  private final Supplier<Spool> spools;
  private final int alignment;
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

  /** Each view starts at a multiple of the alignment, also when counted from the start of a GLB. */
  public GltfDocument(Supplier<Spool> spools, int alignment) {
    this.spools = spools;
    this.alignment = alignment;
    this.roots = new SpooledArray(spools.get());
    this.buffer = spools.get();
  }

  /** Adds to an array such as {@code nodes}, and returns the index. */
  public int add(String array, JsonObject element) throws IOException {
    return arrays.computeIfAbsent(array, unused -> new SpooledArray(spools.get())).add(element);
  }

  public void addToScene(int node) throws IOException {
    roots.add(new JsonPrimitive(node));
  }

  public static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** Puts data into the buffer, and returns where it starts. */
  public long addBytes(byte[] data) throws IOException {
    long start = buffer.size();
    buffer.write(data);
    buffer.write(new byte[padding(buffer.size())]);
    return start;
  }

  /** Puts data into the buffer, and adds the view of it, which may have further properties. */
  public int addView(byte[] data, JsonObject view) throws IOException {
    view.addProperty("buffer", 0);
    view.addProperty("byteOffset", addBytes(data));
    view.addProperty("byteLength", data.length);
    return add("bufferViews", view);
  }

  /** Adds an image and a texture of it, and returns the index of the texture. */
  public int addTexture(JsonObject image) throws IOException {
    JsonObject texture = new JsonObject();
    texture.addProperty("source", add("images", image));
    return add("textures", texture);
  }

  boolean hasData() {
    return buffer.size() > 0;
  }

  /** Lists the buffer as the first one, after the last data. Without a URI it is the GLB's own. */
  public void endBuffer(Optional<String> uri) throws IOException {
    if (hasData()) {
      JsonObject description = new JsonObject();
      description.addProperty("byteLength", buffer.size());
      uri.ifPresent(it -> description.addProperty("uri", it));
      add("buffers", description);
    }
  }

  void writeBuffer(OutputStream target) throws IOException {
    buffer.copyTo(target);
  }

  /** The members that start a file, to which more may be added. */
  public static JsonObject head(String generator) {
    JsonObject asset = new JsonObject();
    asset.addProperty("version", "2.0");
    asset.addProperty("generator", generator);
    JsonObject head = new JsonObject();
    head.add("asset", asset);
    return head;
  }

  void writeJson(JsonObject head, OutputStream target) throws IOException {
    String members = head.toString();
    TextOutput json = new TextOutput(target).text(members.substring(0, members.length() - 1));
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

  /** Writes a GLB file, which messages call by a name. */
  public void writeBinary(JsonObject head, OutputStream target, String name) throws IOException {
    Spool json = spools.get();
    writeJson(head, json);
    int blanks = padding(Gltf.GLB_HEADER_BYTES + Gltf.CHUNK_HEADER_BYTES + json.size());
    json.write(" ".repeat(blanks).getBytes(StandardCharsets.US_ASCII));
    long bufferChunk = buffer.size() == 0 ? 0 : Gltf.CHUNK_HEADER_BYTES + buffer.size();
    long total = Gltf.GLB_HEADER_BYTES + Gltf.CHUNK_HEADER_BYTES + json.size() + bufferChunk;
    if (total > MOST_GLB_BYTES) {
      throw new FormatException(name + ": a GLB file cannot hold more than 4 GB");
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

  private int padding(long size) {
    return Math.floorMod(-size, alignment);
  }
}
