package org.cga.formats.internal.ifc;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Collectors;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.material.Shading;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.Origin;
import org.cga.formats.internal.write.TextOutput;
import org.cga.formats.report.FeatureValues;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.encode.PreparedMaterial;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/**
 * A project with one site that holds the elements. On a map, coordinates count from a point near
 * the first model, which a map conversion names, since BIM programs cannot work far from zero.
 */
final class IfcWriter implements ModelWriter {
  private static final String GUID_DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

  private final ModelFile file;
  private final TextOutput out;
  private final String context;
  private final String bodyContext;
  private final String sitePlacement;
  private final String site;
  private final Map<String, String> styles = new HashMap<>();
  private final List<String> elements = new ArrayList<>();
  private Optional<Vec3> base = Optional.empty();
  private long count;

  IfcWriter(ModelFile file) throws IOException {
    this.file = file;
    out = new TextOutput(file.create(file.name()));
    out.line("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('ViewDefinition [ReferenceView]'),'2;1');");
    out.line(
        "FILE_NAME(%s,'',(''),(''),%s,%<s,'');"
            .formatted(StepText.quote(file.name()), StepText.quote(file.generator())));
    out.line("FILE_SCHEMA(('IFC4'));\nENDSEC;\nDATA;");
    String world = axesAt(Vec3.ZERO);
    context = add("IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,%s,$)", world);
    bodyContext =
        add(
            "IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,%s,$,.MODEL_VIEW.,$)",
            context);
    String units = add("IFCUNITASSIGNMENT((%s))", add("IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)"));
    String project =
        add(
            "IFCPROJECT(%s,$,%s,$,$,$,$,(%s),%s)",
            guid("project", ""), StepText.quote(file.baseName()), context, units);
    sitePlacement = add("IFCLOCALPLACEMENT($,%s)", world);
    site =
        add("IFCSITE(%s,$,'Site',$,$,%s,$,$,.ELEMENT.,$,$,$,$,$)", guid("site", ""), sitePlacement);
    add("IFCRELAGGREGATES(%s,$,$,$,%s,(%s))", guid("sites", ""), project, site);
  }

  @Override
  public void write(PreparedModel model) throws IOException {
    if (base.isEmpty()) {
      base = Optional.of(placeOnMap(model.origin()));
    }
    List<String> items = new ArrayList<>();
    for (PreparedModel.Instance instance : model.instances()) {
      for (PreparedModel.Part part : instance.prototype().parts()) {
        String faces = faceSetOf(part.indexed());
        add("IFCSTYLEDITEM(%s,(%s),$)", faces, styleOf(part.material()));
        items.add(faces);
      }
    }
    String body =
        add(
            "IFCSHAPEREPRESENTATION(%s,'Body','Tessellation',(%s))",
            bodyContext, String.join(",", items));
    String element =
        add(
            "IFCBUILDINGELEMENTPROXY(%s,$,%s,$,$,%s,%s,%s,$)",
            guid("element", model.name()),
            StepText.quote(model.name()),
            add(
                "IFCLOCALPLACEMENT(%s,%s)",
                sitePlacement, axesAt(model.origin().minus(base.get()))),
            add("IFCPRODUCTDEFINITIONSHAPE($,$,(%s))", body),
            model.source().initialShape().id().map(StepText::quote).orElse("$"));
    elements.add(element);
    FeatureValues values = FeatureValues.of(model.source());
    describe(element, model.name(), "CGA_Properties", values.properties());
    describe(element, model.name(), "CGA_Reports", values.reports());
  }

  /** Gives the point from which the file's coordinates count, from that of the prepared ones. */
  private Vec3 placeOnMap(Vec3 first) throws IOException {
    Origin origin = file.origin();
    Optional<String> definition = origin.place().flatMap(it -> it.map().wellKnownText());
    if (origin.system().isEmpty() && definition.isEmpty()) {
      return Vec3.ZERO;
    }
    Georeference place = origin.place().orElseThrow();
    Vec3 near = new Vec3(Math.rint(first.x()), 0, Math.rint(first.z()));
    Vec3 world = near.plus(origin.offset());
    double perMetre = place.toMap(Vec3.UNIT_X).x();
    add(
        "IFCMAPCONVERSION(%s,%s,%s,1.,0.,%s)",
        context,
        add(
            "IFCPROJECTEDCRS(%s,%s,$,$,$,$,$)",
            StepText.quote(origin.system().orElse("WKT")),
            definition.filter(any -> origin.system().isEmpty()).map(StepText::quote).orElse("$")),
        numbers(world.times(perMetre)),
        StepText.real(perMetre));
    return near;
  }

  private String faceSetOf(IndexedMesh mesh) throws IOException {
    String points =
        add(
            "IFCCARTESIANPOINTLIST3D((%s))",
            mesh.positions().stream()
                .map(it -> "(" + numbers(it) + ")")
                .collect(Collectors.joining(",")));
    StringJoiner triangles = new StringJoiner(",");
    for (int corner = 0; corner < mesh.cornerCount(); corner += 3) {
      triangles.add(
          "("
              + (mesh.vertexAt(corner) + 1)
              + ","
              + (mesh.vertexAt(corner + 1) + 1)
              + ","
              + (mesh.vertexAt(corner + 2) + 1)
              + ")");
    }
    return add("IFCTRIANGULATEDFACESET(%s,$,$,(%s),$)", points, triangles.toString());
  }

  private String styleOf(PreparedMaterial material) throws IOException {
    if (!styles.containsKey(material.name())) {
      if (!material.textures().isEmpty()) {
        file.warn("textures are left out of IFC, since few programs show them");
      }
      Vec3 rgb = MaterialColor.DIFFUSE.of(material.properties());
      String shading =
          add(
              "IFCSURFACESTYLESHADING(%s,%s)",
              add(
                  "IFCCOLOURRGB($,%s,%s,%s)",
                  StepText.real(rgb.x()), StepText.real(rgb.y()), StepText.real(rgb.z())),
              StepText.real(1 - Shading.opacity(material.properties())));
      styles.put(
          material.name(),
          add("IFCSURFACESTYLE(%s,.BOTH.,(%s))", StepText.quote(material.name()), shading));
    }
    return styles.get(material.name());
  }

  private void describe(String element, String owner, String title, Map<String, Value> values)
      throws IOException {
    List<String> properties = new ArrayList<>();
    for (Map.Entry<String, Value> value : values.entrySet()) {
      properties.add(
          add(
              "IFCPROPERTYSINGLEVALUE(%s,$,%s,$)",
              StepText.quote(value.getKey()), typed(value.getValue())));
    }
    if (!properties.isEmpty()) {
      String set =
          add(
              "IFCPROPERTYSET(%s,$,'%s',$,(%s))",
              guid(title, owner), title, String.join(",", properties));
      add("IFCRELDEFINESBYPROPERTIES(%s,$,$,$,(%s),%s)", guid("has " + title, owner), element, set);
    }
  }

  private static String typed(Value value) {
    if (value instanceof FloatValue number) {
      return Double.isFinite(number.value())
          ? "IFCREAL(" + String.valueOf(number.value()) + ")"
          : "$";
    } else if (value instanceof BoolValue truth) {
      return truth.value() ? "IFCBOOLEAN(.T.)" : "IFCBOOLEAN(.F.)";
    }
    return "IFCTEXT(" + StepText.quote(value.text()) + ")";
  }

  private String axesAt(Vec3 point) throws IOException {
    return add("IFCAXIS2PLACEMENT3D(%s,$,$)", add("IFCCARTESIANPOINT((%s))", numbers(point)));
  }

  /** IFC has z up. */
  private static String numbers(Vec3 point) {
    return StepText.real(point.x())
        + ","
        + StepText.real(-point.z())
        + ","
        + StepText.real(point.y());
  }

  /**
   * The same for a file's name and a model's, so that a new export updates the old one's elements.
   */
  private String guid(String role, String owner) {
    UUID id =
        UUID.nameUUIDFromBytes(
            String.join("\n", file.name(), role, owner).getBytes(StandardCharsets.UTF_8));
    BigInteger bits = new BigInteger(id.toString().replace("-", ""), 16);
    StringBuilder text = new StringBuilder("'");
    for (int digit = 21; digit >= 0; digit--) {
      text.append(GUID_DIGITS.charAt(bits.shiftRight(6 * digit).intValue() & 63));
    }
    return text.append("'").toString();
  }

  /** Writes an instance, and gives the name by which others refer to it. */
  @SuppressWarnings("AnnotateFormatMethod") // Its annotations are no dependency of ours.
  private String add(String pattern, Object... arguments) throws IOException {
    String name = "#" + ++count;
    out.line(name + "=" + String.format(pattern, arguments) + ";");
    return name;
  }

  @Override
  public void finish() throws IOException {
    if (!elements.isEmpty()) {
      add(
          "IFCRELCONTAINEDINSPATIALSTRUCTURE(%s,$,$,$,(%s),%s)",
          guid("elements", ""), String.join(",", elements), site);
    }
    out.line("ENDSEC;\nEND-ISO-10303-21;").flush();
  }
}
