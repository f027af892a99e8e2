package org.cga.formats.internal.vrml;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.transform.Quaternion;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.Names;
import org.cga.formats.internal.write.PlainMaterial;
import org.cga.formats.internal.write.TextOutput;
import org.cga.formats.internal.write.UvSets;
import org.cga.runtime.encode.Indexed;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.encode.PreparedModel.Instance;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.encode.PreparedModel.Prototype;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;

/** Writes a transform for each model. Materials and prototypes are defined where first used. */
final class VrmlWriter implements ModelWriter {
  private static final Set<TextureLayer> LAYERS = Set.of(TextureLayer.COLOR, TextureLayer.OPACITY);

  /** VRML multiplies its shininess by this to get the exponent. */
  private static final double GREATEST_EXPONENT = 128;

  private final ModelFile file;
  private final TextOutput out;
  private final Set<String> defined = new HashSet<>();

  VrmlWriter(ModelFile file) throws IOException {
    this.file = file;
    out = new TextOutput(file.create(file.name()));
    out.line("#VRML V2.0 utf8").line("WorldInfo { info [ \"" + file.description() + "\" ] }");
  }

  @Override
  public void write(PreparedModel model) throws IOException {
    out.text("DEF " + model.name() + " Transform { translation ").point(model.origin(), " ");
    out.line(" children [");
    for (Instance instance : model.instances()) {
      out.text("DEF " + instance.name() + " Transform {");
      if (!instance.isInPlace()) {
        Quaternion turn = Quaternion.of(instance.frame().rotation());
        out.text(" translation ").point(instance.frame().origin(), " ");
        out.text(" rotation ").exact(turn.axis(), " ").text(" ").exact(turn.radians());
        out.text(" scale ").exact(instance.scale(), " ");
      }
      out.line(" children [");
      writePrototype(instance.prototype());
      out.line("] }");
    }
    out.line("] }");
  }

  private void writePrototype(Prototype prototype) throws IOException {
    if (prototype.shared() && !defined.add(prototype.name())) {
      out.line("USE " + prototype.name());
      return;
    }
    out.line("DEF " + prototype.name() + " Group { children [");
    for (Part part : prototype.parts()) {
      out.text("Shape { appearance ");
      writeAppearance(part);
      writeGeometry(part);
      out.line("}");
    }
    out.line("] }");
  }

  private void writeAppearance(Part part) throws IOException {
    String name = part.material().name();
    if (!defined.add(name)) {
      file.textures().checkOpacityFollowsColor(part);
      out.line("USE " + name);
      return;
    }
    Material material = part.material().properties();
    Texture named = material.get(TextureLayer.COLOR);
    PlainMaterial plain =
        new PlainMaterial(
            part.material(),
            named.isRemote() ? List.of() : file.textures().usableOnOneUvSet(part, LAYERS),
            PlainMaterial.Slots.ONE_IMAGE,
            file.textures());
    double exponent =
        Math.max(0, Math.min(GREATEST_EXPONENT, material.get(MaterialNumber.SHININESS)));
    out.text("DEF " + name + " Appearance { material Material {");
    out.text(" diffuseColor ").point(plain.color(MaterialColor.DIFFUSE), " ");
    out.text(" specularColor ").point(plain.color(MaterialColor.SPECULAR), " ");
    if (plain.color(MaterialColor.EMISSIVE).length() > 0) {
      out.text(" emissiveColor ").point(plain.color(MaterialColor.EMISSIVE), " ");
    }
    out.text(" shininess ").number(exponent / GREATEST_EXPONENT);
    out.text(" transparency ").number(1 - plain.opacity());
    out.text(" }");
    Optional<String> url = textureUrl(named, plain);
    if (url.isPresent()) {
      out.text(" texture ImageTexture { url \"" + url.get() + "\" }");
    }
    out.line(" }");
  }

  /** The address of a remote image as it is, or that of a copy beside the file. */
  private static Optional<String> textureUrl(Texture named, PlainMaterial plain) {
    if (named.isRemote()) {
      return Optional.of(named.path().replace("\\", "\\\\").replace("\"", "\\\""));
    }
    return Optional.ofNullable(plain.maps().get(TextureLayer.COLOR))
        .map(copy -> Names.asUri(copy.path()));
  }

  private void writeGeometry(Part part) throws IOException {
    IndexedMesh mesh = part.indexed();
    boolean doubleSided = part.material().properties().get(MaterialNumber.DOUBLE_SIDED) != 0;
    out.line("geometry IndexedFaceSet { convex FALSE solid " + (doubleSided ? "FALSE" : "TRUE"));
    out.text("coord Coordinate { point [ ");
    for (Vec3 position : mesh.positions()) {
      out.point(position, " ").text(", ");
    }
    writeIndices("coordIndex", mesh, mesh::vertexAt);
    Indexed<Vec3> normals = mesh.normals();
    out.text("normal Normal { vector [ ");
    for (Vec3 normal : normals.values()) {
      out.point(normal, " ").text(", ");
    }
    writeIndices("normalIndex", mesh, normals::indexAt);
    Optional<Indexed<Vec2>> uvs = UvSets.mainUvs(part);
    if (uvs.isPresent()) {
      out.text("texCoord TextureCoordinate { point [ ");
      for (Vec2 uv : uvs.get().values()) {
        out.point(uv, " ").text(", ");
      }
      writeIndices("texCoordIndex", mesh, uvs.get()::indexAt);
    }
    out.line("}");
  }

  /** Closes the list of values before, and writes the indices into it with -1 after each face. */
  private void writeIndices(String field, IndexedMesh mesh, IntUnaryOperator indexAt)
      throws IOException {
    out.line("] }").text(field + " [ ");
    for (int face = 0; face < mesh.ringCount(); face++) {
      for (int corner = mesh.ringStart(face); corner < mesh.ringEnd(face); corner++) {
        out.whole(indexAt.applyAsInt(corner)).text(" ");
      }
      out.text("-1 ");
    }
    out.line("]");
  }

  @Override
  public void finish() throws IOException {
    out.flush();
  }
}
