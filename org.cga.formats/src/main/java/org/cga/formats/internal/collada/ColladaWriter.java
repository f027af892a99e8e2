package org.cga.formats.internal.collada;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.cga.formats.internal.transform.Matrices;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.TextOutput;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.encode.PreparedModel.Instance;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.encode.PreparedModel.Prototype;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/** Writes a node for each model. Names have no hyphens, so ids are made from them with hyphens. */
final class ColladaWriter implements ModelWriter {
  /** The schema asks for dates; fixed ones keep the bytes the same. */
  private static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema" version="1.4.1">
      <asset>
      <contributor><authoring_tool>%s</authoring_tool></contributor>
      <created>1970-01-01T00:00:00Z</created><modified>1970-01-01T00:00:00Z</modified>
      <unit name="meter" meter="1"/><up_axis>Y_UP</up_axis>
      </asset>
      """;

  private final ModelFile file;
  private final MaterialWriter materials;
  private final Library geometries;
  private final Library scenes;
  private final Set<String> sharedPrototypes = new HashSet<>();
  private boolean isEmpty = true;

  ColladaWriter(ModelFile file) throws IOException {
    this.file = file;
    materials = new MaterialWriter(file);
    geometries = Library.of("geometries", file);
    scenes = Library.of("visual_scenes", file);
    scenes.xml().line("<visual_scene id=\"the-scene\">");
  }

  @Override
  public void write(PreparedModel model) throws IOException {
    isEmpty = false;
    TextOutput xml = scenes.xml();
    xml.text("<node id=\"" + model.name() + "\" name=\"" + model.name() + "\">");
    xml.text("<translate>").point(model.origin(), " ").line("</translate>");
    for (Instance instance : model.instances()) {
      boolean isOwnNode = model.instances().size() > 1 || !instance.isInPlace();
      if (isOwnNode) {
        xml.text("<node id=\"" + instance.name() + "\" name=\"" + instance.name() + "\">");
        writeMatrix(xml, instance.transform());
      }
      writeInstance(xml, instance.prototype());
      if (isOwnNode) {
        xml.line("</node>");
      }
    }
    xml.line("</node>");
  }

  private static void writeMatrix(TextOutput xml, Transform transform) throws IOException {
    xml.text("<matrix>");
    for (Axis row : Axis.values()) {
      for (Vec3 column : Matrices.columns(transform)) {
        xml.exact(column.get(row)).text(" ");
      }
    }
    xml.line("0 0 0 1</matrix>");
  }

  private void writeInstance(TextOutput xml, Prototype prototype) throws IOException {
    boolean isNew = !prototype.shared() || sharedPrototypes.add(prototype.name());
    if (isNew) {
      new GeometryWriter(geometries.xml(), prototype).write();
    }
    xml.text(
        "<instance_geometry url=\"#" + prototype.name() + "\"><bind_material><technique_common>");
    Set<String> bound = new HashSet<>();
    for (Part part : prototype.parts()) {
      String name = part.material().name();
      materials.write(part.material());
      if (bound.add(name)) {
        xml.text("<instance_material symbol=\"" + name + "\" target=\"#" + name + "\">");
        for (int set : part.uvSets()) {
          xml.text("<bind_vertex_input semantic=\"UV" + set + "\" input_semantic=\"TEXCOORD\"");
          xml.text(" input_set=\"" + part.uvSets().indexOf(set) + "\"/>");
        }
        xml.text("</instance_material>");
      }
    }
    xml.line("</technique_common></bind_material></instance_geometry>");
  }

  @Override
  public void finish() throws IOException {
    // The schema allows no scene without a node.
    scenes.xml().line(isEmpty ? "<node/></visual_scene>" : "</visual_scene>");
    TextOutput document = new TextOutput(file.create(file.name()));
    document.text(HEAD.formatted(file.description()));
    materials.copyTo(document);
    geometries.copyTo(document);
    scenes.copyTo(document);
    document.line("<scene><instance_visual_scene url=\"#the-scene\"/></scene>");
    document.line("</COLLADA>").flush();
  }
}
