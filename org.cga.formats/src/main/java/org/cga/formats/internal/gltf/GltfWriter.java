package org.cga.formats.internal.gltf;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.formats.internal.transform.Quaternion;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelWriter;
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
  private final MaterialWriter materials;
  private final Map<String, Integer> sharedMeshes = new HashMap<>();

  GltfWriter(ModelFile file, GltfDocument document) {
    this.file = file;
    this.document = document;
    this.materials = new MaterialWriter(file, document);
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
      primitives.add(new PrimitiveWriter(document, part, materials.of(part)).write());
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

  @Override
  public void finish() throws IOException {
    document.write();
  }
}
