package org.cga.formats.internal.collada;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cga.formats.internal.write.TextOutput;
import org.cga.runtime.encode.Indexed;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/** Writes a prototype as one geometry, with a list of polygons for each part. */
final class GeometryWriter {
  private final TextOutput xml;
  private final String id;
  private final List<Part> parts;

  /** The indices that a part's corners have beside those of their vertices. */
  private record Channel(String semantic, String source, int set, Indexed<?> indices) {}

  GeometryWriter(TextOutput xml, PreparedModel.Prototype prototype) {
    this.xml = xml;
    this.id = prototype.name();
    this.parts = prototype.parts();
  }

  void write() throws IOException {
    xml.line("<geometry id=\"" + id + "\" name=\"" + id + "\"><mesh>");
    List<Vec3> positions =
        parts.stream().flatMap(part -> part.indexed().positions().stream()).toList();
    writeSource(id + "-positions", positions, "X", "Y", "Z");
    List<List<Channel>> channels = new ArrayList<>();
    for (int index = 0; index < parts.size(); index++) {
      channels.add(writeChannels(parts.get(index), id + "-" + index));
    }
    xml.text("<vertices id=\"" + id + "-vertices\">");
    xml.line("<input semantic=\"POSITION\" source=\"#" + id + "-positions\"/></vertices>");
    int firstVertex = 0;
    for (int index = 0; index < parts.size(); index++) {
      writePolygons(parts.get(index), channels.get(index), firstVertex);
      firstVertex += parts.get(index).indexed().vertexCount();
    }
    xml.line("</mesh></geometry>");
  }

  private List<Channel> writeChannels(Part part, String prefix) throws IOException {
    IndexedMesh mesh = part.indexed();
    Indexed<Vec3> normals = mesh.normals();
    writeSource(prefix + "-normals", normals.values(), "X", "Y", "Z");
    List<Channel> channels = new ArrayList<>();
    channels.add(new Channel("NORMAL", prefix + "-normals", 0, normals));
    for (int set : part.uvSets()) {
      Indexed<Vec2> uvs = mesh.uvs(set);
      String source = prefix + "-uv" + set;
      writeSource(
          source, uvs.values().stream().map(uv -> new Vec3(uv.x(), uv.y(), 0)).toList(), "S", "T");
      channels.add(new Channel("TEXCOORD", source, part.uvSets().indexOf(set), uvs));
    }
    return channels;
  }

  /** Writes as many components of each value as there are names for them. */
  private void writeSource(String source, List<Vec3> values, String... components)
      throws IOException {
    int width = components.length;
    xml.text("<source id=\"" + source + "\"><float_array id=\"" + source + "-array\"");
    xml.text(" count=\"" + values.size() * width + "\">");
    List<Axis> axes = List.of(Axis.values()).subList(0, width);
    String separator = "";
    for (Vec3 value : values) {
      for (Axis axis : axes) {
        xml.text(separator).number(value.get(axis));
        separator = " ";
      }
    }
    xml.text("</float_array><technique_common><accessor source=\"#" + source + "-array\"");
    xml.text(" count=\"" + values.size() + "\" stride=\"" + width + "\">");
    for (String component : components) {
      xml.text("<param name=\"" + component + "\" type=\"float\"/>");
    }
    xml.line("</accessor></technique_common></source>");
  }

  private void writePolygons(Part part, List<Channel> channels, int firstVertex)
      throws IOException {
    IndexedMesh mesh = part.indexed();
    xml.text(
        "<polylist material=\""
            + part.material().name()
            + "\" count=\""
            + mesh.ringCount()
            + "\">");
    xml.text("<input semantic=\"VERTEX\" source=\"#" + id + "-vertices\" offset=\"0\"/>");
    for (int index = 0; index < channels.size(); index++) {
      Channel channel = channels.get(index);
      xml.text("<input semantic=\"" + channel.semantic + "\" source=\"#" + channel.source + "\"");
      xml.text(" offset=\"" + (index + 1) + "\" set=\"" + channel.set + "\"/>");
    }
    xml.text("\n<vcount>").wholes(mesh.ringCount(), mesh::ringSize, " ");
    xml.text("</vcount>\n<p>");
    for (int position = 0; position < mesh.cornerCount(); position++) {
      xml.text(position == 0 ? "" : " ").whole(firstVertex + mesh.vertexAt(position));
      for (Channel channel : channels) {
        xml.text(" ").whole(channel.indices.indexAt(position));
      }
    }
    xml.line("</p></polylist>");
  }
}
