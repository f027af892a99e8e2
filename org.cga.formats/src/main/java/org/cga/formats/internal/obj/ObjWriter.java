package org.cga.formats.internal.obj;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.Names;
import org.cga.formats.internal.write.TextOutput;
import org.cga.formats.internal.write.UvSets;
import org.cga.runtime.encode.Indexed;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.encode.PreparedMaterial;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.encode.PreparedModel.Instance;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/** Writes a model as an object, and each of its leaves, if they are kept apart, as a group. */
final class ObjWriter implements ModelWriter {
  private final ModelFile file;
  private final TextOutput geometry;
  private final MtlWriter library;
  private final Set<String> writtenMaterials = new HashSet<>();
  private long vertices;
  private long normals;
  private long uvs;

  ObjWriter(ModelFile file) throws IOException {
    this.file = file;
    String libraryName = Names.forSideFiles(file.baseName()) + ".mtl";
    geometry = new TextOutput(file.create(file.name()));
    library = new MtlWriter(file.create(libraryName), file.textures());
    geometry.line("# " + file.description()).line("mtllib " + libraryName);
  }

  @Override
  public void write(PreparedModel model) throws IOException {
    geometry.line("o " + model.name());
    for (Instance instance : model.instances()) {
      geometry.line("g " + (model.instances().size() == 1 ? model.name() : instance.name()));
      for (Part part : instance.prototype().parts()) {
        writeMaterial(part);
        geometry.line("usemtl " + part.material().name());
        writePart(part, model.origin());
      }
    }
  }

  private void writePart(Part part, Vec3 origin) throws IOException {
    IndexedMesh mesh = part.indexed();
    Indexed<Vec3> partNormals = mesh.normals();
    Optional<Indexed<Vec2>> partUvs = UvSets.mainUvs(part);
    for (Vec3 position : mesh.positions()) {
      geometry.text("v ").point(position.plus(origin), " ").endLine();
    }
    for (Vec3 normal : partNormals.values()) {
      geometry.text("vn ").point(normal, " ").endLine();
    }
    for (Vec2 uv : partUvs.map(Indexed::values).orElse(List.of())) {
      geometry.text("vt ").point(uv, " ").endLine();
    }
    for (int face = 0; face < mesh.ringCount(); face++) {
      geometry.text("f");
      for (int corner = mesh.ringStart(face); corner < mesh.ringEnd(face); corner++) {
        geometry.text(" ").whole(vertices + mesh.vertexAt(corner) + 1).text("/");
        if (partUvs.isPresent()) {
          geometry.whole(uvs + partUvs.get().indexAt(corner) + 1);
        }
        geometry.text("/").whole(normals + partNormals.indexAt(corner) + 1);
      }
      geometry.endLine();
    }
    vertices += mesh.vertexCount();
    normals += partNormals.values().size();
    uvs += partUvs.map(it -> it.values().size()).orElse(0);
  }

  private void writeMaterial(Part part) throws IOException {
    PreparedMaterial material = part.material();
    if (!writtenMaterials.add(material.name())) {
      file.textures().checkOpacityFollowsColor(part);
      return;
    }
    library.write(material, file.textures().usableOnOneUvSet(part, MtlWriter.LAYERS));
  }

  @Override
  public void finish() throws IOException {
    geometry.flush();
    library.flush();
  }
}
