package org.cga.formats.tiles;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cga.formats.internal.gltf.Gltf;
import org.cga.formats.internal.gltf.GltfDocument;
import org.cga.formats.internal.transform.Quaternion;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.Spool;
import org.cga.runtime.encode.Spooling;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * The GLB of one tile. Its buildings are merged into a primitive for each paint, and told apart by
 * feature ids. The root node puts it on the globe, in double precision.
 */
final class TileContent {
  private static final String MESH_FEATURES = "EXT_mesh_features";
  private static final String INSTANCE_FEATURES = "EXT_instance_features";
  private static final String QUANTIZATION = "KHR_mesh_quantization";
  private static final String FEATURE_ID = "_FEATURE_ID_0";

  /** A prototype is placed, at the cost of a draw call, if that saves so many triangles. */
  private static final int LEAST_SAVED_TRIANGLES = 256;

  private final Frame frame;
  private final boolean compresses;
  private final GltfDocument document;
  private final Accessors accessors;
  private final PropertyTable table = new PropertyTable();
  private final Map<Paint, Merged> merged = new LinkedHashMap<>();
  private final Map<Blob, List<Use>> uses = new LinkedHashMap<>();
  private final Map<String, Integer> materials = new HashMap<>();
  private final Map<String, Integer> textures = new HashMap<>();

  private record Use(Placement placement, int feature) {}

  /** With the feature of each vertex. */
  private record Merged(Batch batch, IntStream.Builder features) {}

  TileContent(Vec2 middle, boolean compresses) {
    this.frame = Globe.frameAt(middle);
    this.compresses = compresses;
    Spooling inMemory = new Spooling(Integer.MAX_VALUE, Spooling.standard().folder());
    // The metadata has numbers of eight bytes.
    document = new GltfDocument(() -> new Spool(inMemory), Double.BYTES);
    accessors = new Accessors(document, compresses);
  }

  void add(Building building, List<Blob> prototypes) {
    int feature = table.add(building.properties());
    Frame own = Globe.frameAt(building.place()).within(frame.inverse());
    merge(building.body(), own.toTransform(), feature);
    for (Placement placement : building.placements()) {
      uses.computeIfAbsent(prototypes.get(placement.prototype()), unused -> new ArrayList<>())
          .add(new Use(placement.within(own), feature));
    }
  }

  private void merge(List<Batch> batches, Transform transform, int feature) {
    for (Batch batch : batches) {
      Merged all =
          merged.computeIfAbsent(
              batch.paint(), it -> new Merged(new Batch(it), IntStream.builder()));
      all.batch.add(batch, transform);
      for (int vertex = 0; vertex < batch.vertexCount(); vertex++) {
        all.features.add(feature);
      }
    }
  }

  void write(OutputStream target, String name) throws IOException {
    JsonArray children = new JsonArray();
    for (Map.Entry<Blob, List<Use>> prototype : uses.entrySet()) {
      List<Batch> batches = BuildingBytes.prototype(prototype.getKey());
      List<Use> places = prototype.getValue();
      if ((places.size() - 1L) * Batch.triangleCount(batches) >= LEAST_SAVED_TRIANGLES) {
        children.add(addInstances(batches, places));
      } else {
        places.forEach(use -> merge(batches, use.placement.transform(), use.feature));
      }
    }
    JsonObject root = Json.object("translation", Gltf.array(frame.origin()));
    root.add("rotation", Gltf.array(numbersOf(frame.rotation())));
    if (!merged.isEmpty()) {
      root.addProperty("mesh", addMerged());
    }
    if (!children.isEmpty()) {
      root.add("children", children);
    }
    document.addToScene(document.add("nodes", root));
    JsonObject head = head(!children.isEmpty());
    head.add("extensions", Json.object(PropertyTable.EXTENSION, table.write(document)));
    accessors.end();
    document.writeBinary(head, target, name);
  }

  private JsonObject head(boolean hasInstances) {
    JsonArray required = new JsonArray();
    required.add(QUANTIZATION);
    if (compresses) {
      required.add(Accessors.COMPRESSION);
    }
    if (hasInstances) {
      required.add(Gltf.INSTANCING);
    }
    JsonArray used = required.deepCopy();
    used.add(PropertyTable.EXTENSION);
    if (!merged.isEmpty()) {
      used.add(MESH_FEATURES);
    }
    if (hasInstances) {
      used.add(INSTANCE_FEATURES);
    }
    JsonObject head = GltfDocument.head(ModelFile.GENERATOR);
    head.add("extensionsUsed", used);
    head.add("extensionsRequired", required);
    return head;
  }

  private int addMerged() throws IOException {
    JsonArray primitives = new JsonArray();
    for (Merged all : merged.values()) {
      int[] features = all.features.build().toArray();
      JsonObject primitive = primitiveOf(all.batch);
      primitive
          .getAsJsonObject("attributes")
          .addProperty(
              FEATURE_ID,
              accessors.floats(features.length, 1, true, (row, column) -> features[row]));
      primitive.add("extensions", Json.object(MESH_FEATURES, featureIds(Arrays.stream(features))));
      primitives.add(primitive);
    }
    return document.add("meshes", Json.object("primitives", primitives));
  }

  private int addInstances(List<Batch> batches, List<Use> places) throws IOException {
    JsonArray primitives = new JsonArray();
    for (Batch batch : batches) {
      primitives.add(primitiveOf(batch));
    }
    JsonObject attributes = new JsonObject();
    attributes.addProperty(
        "TRANSLATION", attribute(places, use -> numbersOf(use.placement.frame().origin())));
    attributes.addProperty(
        "ROTATION", attribute(places, use -> numbersOf(use.placement.frame().rotation())));
    attributes.addProperty("SCALE", attribute(places, use -> numbersOf(use.placement.scale())));
    attributes.addProperty(FEATURE_ID, attribute(places, use -> new double[] {use.feature}));
    JsonObject extensions = Json.object(Gltf.INSTANCING, Json.object("attributes", attributes));
    extensions.add(INSTANCE_FEATURES, featureIds(places.stream().mapToInt(Use::feature)));
    JsonObject node =
        Json.object("mesh", document.add("meshes", Json.object("primitives", primitives)));
    node.add("extensions", extensions);
    return document.add("nodes", node);
  }

  private int attribute(List<Use> places, Function<Use, double[]> numbers) throws IOException {
    List<double[]> rows = places.stream().map(numbers).toList();
    return accessors.floats(
        rows.size(), rows.get(0).length, false, (row, column) -> rows.get(row)[column]);
  }

  private static double[] numbersOf(Vec3 vector) {
    return new double[] {vector.x(), vector.y(), vector.z()};
  }

  private static double[] numbersOf(Rotation rotation) {
    Quaternion turn = Quaternion.of(rotation);
    return new double[] {turn.x(), turn.y(), turn.z(), turn.w()};
  }

  private static JsonObject featureIds(IntStream features) {
    BitSet distinct = new BitSet();
    features.forEach(distinct::set);
    JsonObject ids = Json.object("featureCount", distinct.cardinality());
    ids.addProperty("attribute", 0);
    ids.addProperty("propertyTable", 0);
    return Json.object("featureIds", Json.array(ids));
  }

  private JsonObject primitiveOf(Batch batch) throws IOException {
    JsonObject primitive = Json.object("attributes", accessors.vertices(batch));
    primitive.addProperty("indices", accessors.indices(batch));
    primitive.addProperty("material", materialOf(batch.paint()));
    return primitive;
  }

  private int materialOf(Paint paint) throws IOException {
    if (!materials.containsKey(paint.material())) {
      JsonObject material = JsonParser.parseString(paint.material()).getAsJsonObject();
      for (JsonObject reference : Paint.textureReferences(material)) {
        String uri = reference.remove("uri").getAsString();
        if (!textures.containsKey(uri)) {
          textures.put(uri, document.addTexture(Json.object("uri", uri)));
        }
        reference.addProperty("index", textures.get(uri));
      }
      materials.put(paint.material(), document.add("materials", material));
    }
    return materials.get(paint.material());
  }
}
