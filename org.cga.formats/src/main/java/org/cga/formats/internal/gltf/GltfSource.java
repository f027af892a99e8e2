package org.cga.formats.internal.gltf;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.formats.internal.read.JsonPart;
import org.cga.formats.internal.read.Omissions;
import org.cga.formats.internal.read.Uris;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;

/** A glTF or GLB file as its JSON and the binary data that goes with it. */
final class GltfSource {
  private static final Set<String> APPLIED_EXTENSIONS =
      Set.of(
          "KHR_texture_transform",
          "KHR_mesh_quantization",
          Gltf.INSTANCING,
          Gltf.SPECULAR_GLOSSINESS);

  /**
   * These hold only what CGA has no place for, so a file that requires them is read all the same.
   */
  private static final Pattern DISPENSABLE_EXTENSION =
      Pattern.compile("KHR_(materials|lights|animation|xmp)_.*");

  private final Resource file;
  private final DecodeContext context;
  private final Omissions omissions;
  private final JsonPart root;
  private final Map<String, ByteBuffer> buffers = new HashMap<>();
  private Optional<ByteBuffer> binaryChunk = Optional.empty();

  GltfSource(Resource file, DecodeContext context) throws IOException {
    this.file = file;
    this.context = context;
    this.omissions = new Omissions(file, context);
    byte[] content = file.read();
    ByteBuffer data = GltfDocument.littleEndian(content);
    boolean isBinary = content.length >= Gltf.GLB_HEADER_BYTES && data.getInt(0) == Gltf.GLB_MAGIC;
    root = parse(isBinary ? readChunks(data) : content);
    if (!root.get("asset").get("version").text("").startsWith("2.")) {
      throw new FormatException(file, "the content is no glTF of version 2");
    }
    for (JsonPart required : root.get("extensionsRequired").elements()) {
      if (!APPLIED_EXTENSIONS.contains(required.text(""))
          && !DISPENSABLE_EXTENSION.matcher(required.text("")).matches()) {
        throw new FormatException(
            file, "the extension " + required.text("") + " is not supported; export without it");
      }
    }
    for (JsonPart used : root.get("extensionsUsed").elements()) {
      if (!APPLIED_EXTENSIONS.contains(used.text(""))) {
        omissions.ignore("the extension " + used.text(""));
      }
    }
  }

  Omissions omissions() {
    return omissions;
  }

  /** Keeps the binary chunk and returns the JSON one. */
  private byte[] readChunks(ByteBuffer data) throws FormatException {
    byte[] json = new byte[0];
    data.position(Gltf.GLB_HEADER_BYTES);
    while (data.remaining() >= Gltf.CHUNK_HEADER_BYTES && binaryChunk.isEmpty()) {
      int length = data.getInt();
      int type = data.getInt();
      if (length < 0 || length > data.remaining()) {
        throw new FormatException(file, "the file ends in the middle of a chunk");
      }
      if (type == Gltf.JSON_CHUNK) {
        json = bytesOf(data.slice(data.position(), length));
      } else if (type == Gltf.BINARY_CHUNK) {
        binaryChunk = Optional.of(data.slice(data.position(), length));
      }
      data.position(data.position() + length);
    }
    return json;
  }

  private JsonPart parse(byte[] json) throws FormatException {
    try {
      return new JsonPart(file, "", JsonParser.parseString(DecodedText.of(json).text()));
    } catch (JsonParseException malformed) {
      Matcher place = Pattern.compile("line \\d+ column \\d+").matcher("" + malformed.getMessage());
      String where = place.find() ? " at " + place.group() : "";
      throw new FormatException(file, "the JSON is malformed" + where, malformed);
    }
  }

  Resource file() {
    return file;
  }

  DecodeContext context() {
    return context;
  }

  JsonPart root() {
    return root;
  }

  /** The element of an array at the top of the file whose index stands in a part. */
  JsonPart resolve(String array, JsonPart reference) throws FormatException {
    return root.get(array).at(reference);
  }

  /** The data of a buffer view. */
  ByteBuffer data(JsonPart view) throws IOException {
    JsonPart description = resolve("buffers", view.get("buffer"));
    if (!buffers.containsKey(description.path())) {
      buffers.put(description.path(), load(description.get("uri")));
    }
    ByteBuffer buffer = buffers.get(description.path());
    int start = view.get("byteOffset").count(0);
    int length = view.get("byteLength").count();
    if ((long) start + length > buffer.capacity()) {
      throw view.failure("reaches past the end of its buffer");
    }
    return buffer.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
  }

  private ByteBuffer load(JsonPart uri) throws IOException {
    if (!uri.exists()) {
      return binaryChunk.orElseThrow(() -> uri.failure("is missing"));
    }
    if (isInline(uri)) {
      return ByteBuffer.wrap(inlineContent(uri));
    }
    String path = Uris.toPath(uri.text(""));
    Optional<Resource> external = context.find(file, path);
    if (external.isEmpty()) {
      throw uri.failure("names '" + path + "', which was not found in the workspace");
    }
    return ByteBuffer.wrap(external.get().read());
  }

  static boolean isInline(JsonPart uri) {
    return uri.text("").startsWith("data:");
  }

  static byte[] inlineContent(JsonPart uri) throws FormatException {
    try {
      return Base64.getDecoder().decode(uri.text("").substring(uri.text("").indexOf(',') + 1));
    } catch (IllegalArgumentException malformed) {
      throw uri.failure("holds no valid base64");
    }
  }

  static byte[] bytesOf(ByteBuffer data) {
    byte[] bytes = new byte[data.capacity()];
    data.get(0, bytes);
    return bytes;
  }
}
