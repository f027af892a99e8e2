package org.cga.formats.internal.fbx;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.formats.internal.material.Shading;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.PlainMaterial;
import org.cga.runtime.encode.PreparedMaterial;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.encode.PreparedModel.Instance;
import org.cga.runtime.encode.PreparedModel.Prototype;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.TextureLayer;

/** Writes each model as a mesh, or as an empty node with a mesh for each of its instances. */
final class FbxWriter implements ModelWriter {
  private final FbxDocument document;
  private final ModelFile file;
  private final Map<String, Long> sharedGeometries = new HashMap<>();
  private final Map<String, Long> materials = new HashMap<>();

  FbxWriter(FbxDocument document, ModelFile file) {
    this.document = document;
    this.file = file;
  }

  @Override
  public void write(PreparedModel model) throws IOException {
    List<Instance> instances = model.instances();
    boolean isOneMesh = instances.size() == 1 && instances.get(0).isInPlace();
    Frame frame = new Frame(model.origin(), Rotation.NONE);
    long top = addModel(model.name(), isOneMesh ? "Mesh" : "Null", frame, Vec3.ONE);
    document.connect(top, FbxObjects.ROOT);
    for (Instance instance : instances) {
      long node = top;
      if (!isOneMesh) {
        node = addModel(instance.name(), "Mesh", instance.frame(), instance.scale());
        document.connect(node, top);
      }
      document.connect(geometryOf(instance.prototype()), node);
      for (PreparedMaterial material : GeometryWriter.materialsOf(instance.prototype())) {
        document.connect(materialOf(material), node);
      }
    }
  }

  private long addModel(String name, String kind, Frame frame, Vec3 scale) throws IOException {
    FbxNode model = document.newObject("Model", name, kind);
    model.add("Version").withWhole(232);
    FbxProperties properties = FbxProperties.addTo(model);
    properties.putVector("Lcl Translation", "Lcl Translation", frame.origin());
    properties.putVector("Lcl Rotation", "Lcl Rotation", frame.rotation().eulerAngles());
    properties.putVector("Lcl Scaling", "Lcl Scaling", scale);
    properties.putWhole("DefaultAttributeIndex", 0);
    return document.add(model);
  }

  private long geometryOf(Prototype prototype) throws IOException {
    Long known = sharedGeometries.get(prototype.name());
    if (known != null) {
      return known;
    }
    FbxNode geometry = document.newObject("Geometry", prototype.name(), "Mesh");
    new GeometryWriter(prototype).fill(geometry);
    long id = document.add(geometry);
    if (prototype.shared()) {
      sharedGeometries.put(prototype.name(), id);
    }
    return id;
  }

  private long materialOf(PreparedMaterial material) throws IOException {
    Long known = materials.get(material.name());
    if (known != null) {
      return known;
    }
    FbxNode node = document.newObject("Material", material.name(), "");
    node.add("Version").withWhole(102);
    node.add("ShadingModel").withText("phong");
    node.add("MultiLayer").withWhole(0);
    PlainMaterial plain =
        new PlainMaterial(
            material,
            file.textures().usable(material, FbxMaterials.LAYERS.keySet()),
            PlainMaterial.Slots.COLOR_AND_MAP,
            file.textures());
    putValues(FbxProperties.addTo(node), material.properties(), plain);
    long id = document.add(node);
    for (Map.Entry<TextureLayer, PlainMaterial.Copy> map : plain.maps().entrySet()) {
      String name = material.name() + "_" + map.getKey().key();
      document.connect(addTexture(name, map.getValue()), id, FbxMaterials.LAYERS.get(map.getKey()));
    }
    materials.put(material.name(), id);
    return id;
  }

  private static void putValues(FbxProperties properties, Material material, PlainMaterial plain) {
    FbxMaterials.COLORS.forEach(
        (color, name) -> properties.putVector(name, "Color", plain.color(color)));
    double opacity = plain.opacity();
    properties.putVector("TransparentColor", "Color", Vec3.ONE);
    properties.putNumber("TransparencyFactor", 1 - opacity);
    properties.putNumber("Opacity", opacity);
    properties.putNumber("ShininessExponent", material.get(MaterialNumber.SHININESS));
    properties.putNumber("Shininess", material.get(MaterialNumber.SHININESS));
    properties.putNumber("ReflectionFactor", Shading.share(material, MaterialNumber.REFLECTIVITY));
    properties.putNumber("BumpFactor", material.get(MaterialNumber.BUMP_VALUE));
  }

  private long addTexture(String name, PlainMaterial.Copy mapped) throws IOException {
    String path = mapped.path();
    FbxNode video = document.newObject("Video", name, "Clip");
    video.add("Type").withText("Clip");
    video.add("Filename").withText(path);
    video.add("RelativeFilename").withText(path);
    FbxNode texture = document.newObject("Texture", name, "");
    texture.add("Type").withText("TextureVideoClip");
    texture.add("Version").withWhole(202);
    texture.add("TextureName").withText(texture.text(1));
    FbxProperties.addTo(texture).putText("UVSet", GeometryWriter.uvName(mapped.uvSet()));
    texture.add("Media").withText(video.text(1));
    texture.add("FileName").withText(path);
    texture.add("RelativeFilename").withText(path);
    long id = document.add(texture);
    document.connect(document.add(video), id);
    return id;
  }

  @Override
  public void finish() throws IOException {
    document.write();
  }
}
