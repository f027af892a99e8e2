package org.cga.formats.internal.usd;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.Spool;
import org.cga.formats.internal.write.TextOutput;
import org.cga.runtime.encode.Indexed;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.encode.PreparedModel.Instance;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.encode.PreparedModel.Prototype;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.MaterialNumber;

/** Writes the scopes Models, Prototypes and Materials below one root. */
final class UsdWriter implements ModelWriter {
  private static final String HEAD =
      """
      #usda 1.0
      (
        doc = "%s"
        defaultPrim = "World"
        metersPerUnit = 1
        upAxis = "Y"
      )

      def Xform "World"
      {
      def Scope "Models"
      {
      """;

  private final TextOutput out;
  private final Spool prototypeSpool;
  private final TextOutput prototypes;
  private final MaterialWriter materials;
  private final Set<String> sharedPrototypes = new HashSet<>();

  UsdWriter(ModelFile file) throws IOException {
    out = new TextOutput(file.create(file.name())).text(HEAD.formatted(file.description()));
    prototypeSpool = file.spool();
    prototypes = new TextOutput(prototypeSpool);
    materials = new MaterialWriter(file);
  }

  @Override
  public void write(PreparedModel model) throws IOException {
    out.line("def Xform \"" + model.name() + "\"\n{");
    out.text("double3 xformOp:translate = (").point(model.origin(), ", ").line(")");
    out.line("uniform token[] xformOpOrder = [\"xformOp:translate\"]");
    for (Instance instance : model.instances()) {
      Prototype prototype = instance.prototype();
      out.text("def Xform \"" + instance.name() + "\"");
      if (prototype.shared()) {
        define(prototype);
        out.line(" (\ninstanceable = true");
        out.line("prepend references = </World/Prototypes/" + prototype.name() + ">\n)\n{");
        writeTransform(instance.transform());
      } else {
        out.line("\n{");
        writeParts(out, prototype);
      }
      out.line("}");
    }
    out.line("}");
  }

  private void define(Prototype prototype) throws IOException {
    if (sharedPrototypes.add(prototype.name())) {
      prototypes.line("def Xform \"" + prototype.name() + "\"\n{");
      writeParts(prototypes, prototype);
      prototypes.line("}");
    }
  }

  private void writeTransform(Transform transform) throws IOException {
    out.text("matrix4d xformOp:transform = (");
    for (Vec3 axis : List.of(transform.x(), transform.y(), transform.z())) {
      out.text("(").exact(axis, ", ").text(", 0), ");
    }
    out.text("(").point(transform.origin(), ", ").line(", 1))");
    out.line("uniform token[] xformOpOrder = [\"xformOp:transform\"]");
  }

  private void writeParts(TextOutput usd, Prototype prototype) throws IOException {
    UniqueNames names = new UniqueNames(UnaryOperator.identity());
    for (Part part : prototype.parts()) {
      usd.line("def Mesh \"" + names.claim(part.material().name()) + "\" (");
      usd.line("prepend apiSchemas = [\"MaterialBindingAPI\"]\n)\n{");
      boolean doubleSided = part.material().properties().get(MaterialNumber.DOUBLE_SIDED) != 0;
      usd.line("uniform bool doubleSided = " + doubleSided);
      usd.line("uniform token subdivisionScheme = \"none\"");
      usd.line("rel material:binding = <" + materials.write(part.material()) + ">");
      writeGeometry(usd, part);
      usd.line("}");
    }
  }

  private static void writeGeometry(TextOutput usd, Part part) throws IOException {
    IndexedMesh mesh = part.indexed();
    List<Vec3> positions = mesh.positions();
    Bounds bounds = Bounds.of(positions);
    writeVectors(usd.text("float3[] extent"), List.of(bounds.min(), bounds.max()));
    writeVectors(usd.endLine().text("point3f[] points"), positions);
    usd.text("\nint[] faceVertexCounts = [");
    usd.wholes(mesh.ringCount(), mesh::ringSize, ", ");
    usd.text("]\nint[] faceVertexIndices = [");
    usd.wholes(mesh.cornerCount(), mesh::vertexAt, ", ").line("]");
    Indexed<Vec3> normals = mesh.normals();
    writeVectors(usd.text("normal3f[] primvars:normals"), normals.values());
    writeIndices(usd, "normals", normals);
    for (int set : part.uvSets()) {
      Indexed<Vec2> uvs = mesh.uvs(set);
      usd.text("texCoord2f[] primvars:" + MaterialWriter.uvName(set) + " = [");
      String separator = "(";
      for (Vec2 uv : uvs.values()) {
        usd.text(separator).point(uv, ", ").text(")");
        separator = ", (";
      }
      writeIndices(usd.text("]"), MaterialWriter.uvName(set), uvs);
    }
  }

  private static void writeVectors(TextOutput usd, List<Vec3> vectors) throws IOException {
    usd.text(" = [");
    String separator = "(";
    for (Vec3 vector : vectors) {
      usd.text(separator).point(vector, ", ").text(")");
      separator = ", (";
    }
    usd.text("]");
  }

  /** Follows the values of a primvar. */
  private static void writeIndices(TextOutput usd, String primvar, Indexed<?> indices)
      throws IOException {
    usd.line(" (\ninterpolation = \"faceVarying\"\n)");
    usd.text("int[] primvars:" + primvar + ":indices = [");
    usd.wholes(indices.size(), indices::indexAt, ", ").line("]");
  }

  @Override
  public void finish() throws IOException {
    prototypes.flush();
    out.line("}");
    if (prototypeSpool.size() > 0) {
      out.line("class Scope \"Prototypes\"\n{").copy(prototypeSpool).line("}");
    }
    materials.copyTo(out);
    out.line("}").flush();
  }
}
