package org.cga.formats.gis.cityjson;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.ModelWriter;
import org.cga.formats.internal.write.PlainMaterial;
import org.cga.formats.internal.write.Spool;
import org.cga.formats.internal.write.TextOutput;
import org.cga.formats.report.FeatureValues;
import org.cga.formats.report.ReportJson;
import org.cga.runtime.InitialShape;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.encode.PreparedMaterial;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.TextureLayer;

/**
 * A city object for each model, with one MultiSurface, in the coordinates of the map that the
 * shapes were built in. Objects are written as they come; the lists that they index follow.
 */
final class CityJsonWriter implements ModelWriter {
  /** Vertices are whole numbers of this part of the map's unit. */
  private static final double STEP = 1e-4;

  private static final Pattern EPSG = Pattern.compile("EPSG:(\\d+).*");
  private static final Set<String> ROADS =
      Set.of("Street", "Sidewalk", "Crossing", "Junction", "Joint", "Roundabout");

  /** Indices into the file's materials and textures, and the UV set of the latter. */
  private record Look(int material, OptionalInt texture, int uvSet) {}

  private final ModelFile file;
  private final TextOutput out;
  private final Spool vertexSpool;
  private final Spool uvSpool;
  private final TextOutput vertices;
  private final TextOutput uvs;
  private final Map<String, Look> looks = new HashMap<>();
  private final JsonArray materials = new JsonArray();
  private final JsonArray textures = new JsonArray();
  private Optional<Vec3> translation = Optional.empty();
  private long vertexCount;
  private long uvCount;

  CityJsonWriter(ModelFile file) throws IOException {
    this.file = file;
    out = new TextOutput(file.create(file.name()));
    vertexSpool = file.spool();
    uvSpool = file.spool();
    vertices = new TextOutput(vertexSpool);
    uvs = new TextOutput(uvSpool);
    JsonObject metadata = new JsonObject();
    metadata.addProperty("title", file.generator());
    Optional<Matcher> code = file.origin().system().map(EPSG::matcher).filter(Matcher::matches);
    code.ifPresent(
        it ->
            metadata.addProperty(
                "referenceSystem", "https://www.opengis.net/def/crs/EPSG/0/" + it.group(1)));
    if (code.isEmpty() && file.origin().place().isPresent()) {
      file.warn(
          "CityJSON names a coordinate system by its EPSG code, and this one has none; give it with --source-crs");
    }
    out.line("{\"metadata\":" + metadata + ",\"type\":\"CityJSON\",\"version\":\"2.0\",");
    out.text("\"CityObjects\":{");
  }

  @Override
  public void write(PreparedModel model) throws IOException {
    InitialShape shape = model.source().initialShape();
    out.line(translation.isEmpty() ? "" : ",");
    Vec3 origin = model.origin().plus(file.origin().offset());
    Vec3 start = stored(origin);
    translation =
        translation.or(() -> Optional.of(new Vec3(Math.rint(start.x()), Math.rint(start.y()), 0)));
    String type = shape.startRule().filter(ROADS::contains).isPresent() ? "Road" : "Building";
    out.text(new JsonPrimitive(model.name()) + ":{\"type\":\"" + type + "\",\"attributes\":");
    out.text(
        ReportJson.ofValues(FeatureValues.of(model.source()).all())
            + ",\"geometry\":[{\"type\":\"MultiSurface\",\"lod\":\"");
    out.text(file.options().text(CityJsonEncoder.LEVEL) + "\",\"boundaries\":[");
    StringJoiner materialOfFace = new StringJoiner(",", "[", "]");
    StringJoiner textureOfFace = new StringJoiner(",", "[", "]");
    boolean isTextured = false;
    String comma = "";
    for (PreparedModel.Instance instance : model.instances()) {
      for (PreparedModel.Part part : instance.prototype().parts()) {
        IndexedMesh mesh = part.indexed();
        Look look = lookOf(part);
        long firstVertex = addVertices(mesh, origin);
        long firstUv = look.texture.isPresent() ? addUvs(mesh, look.uvSet) : 0;
        isTextured |= look.texture.isPresent();
        for (int face = 0; face < mesh.ringCount(); face++) {
          out.text(comma + "[[" + ring(mesh, face, it -> firstVertex + mesh.vertexAt(it)) + "]]");
          comma = ",";
          materialOfFace.add(String.valueOf(look.material));
          textureOfFace.add(
              look.texture.isEmpty()
                  ? "[[null]]"
                  : "[["
                      + look.texture.getAsInt()
                      + ","
                      + ring(mesh, face, it -> firstUv + mesh.wedgeAt(it))
                      + "]]");
        }
      }
    }
    out.text("],\"material\":{\"\":{\"values\":" + materialOfFace + "}}");
    out.text(isTextured ? ",\"texture\":{\"\":{\"values\":" + textureOfFace + "}}" : "")
        .text("}]}");
  }

  private static String ring(IndexedMesh mesh, int face, IntToLongFunction indexAt) {
    return IntStream.range(mesh.ringStart(face), mesh.ringEnd(face))
        .mapToObj(corner -> String.valueOf(indexAt.applyAsLong(corner)))
        .collect(Collectors.joining(","));
  }

  /** Easting, northing and height, all in the map's unit. */
  private Vec3 stored(Vec3 world) {
    double perMetre = file.origin().place().map(it -> it.toMap(Vec3.UNIT_X).x()).orElse(1.0);
    return new Vec3(world.x(), -world.z(), world.y()).times(perMetre);
  }

  private long addVertices(IndexedMesh mesh, Vec3 origin) throws IOException {
    long first = vertexCount;
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      Vec3 steps =
          stored(mesh.position(vertex).plus(origin))
              .minus(translation.orElseThrow())
              .times(1 / STEP);
      vertices.text(vertexCount++ == 0 ? "[" : ",[").whole(Math.round(steps.x())).text(",");
      vertices.whole(Math.round(steps.y())).text(",").whole(Math.round(steps.z())).text("]");
    }
    return first;
  }

  private long addUvs(IndexedMesh mesh, int set) throws IOException {
    long first = uvCount;
    for (int wedge = 0; wedge < mesh.wedgeCount(); wedge++) {
      uvs.text(uvCount++ == 0 ? "[" : ",[").point(mesh.uvOf(wedge, set), ",").text("]");
    }
    return first;
  }

  private Look lookOf(PreparedModel.Part part) throws IOException {
    PreparedMaterial material = part.material();
    Look known = looks.get(material.name());
    if (known != null) {
      return known;
    }
    List<PreparedMaterial.MappedTexture> usable =
        file.textures().usableOnOneUvSet(part, Set.of(TextureLayer.COLOR, TextureLayer.OPACITY));
    PlainMaterial plain =
        new PlainMaterial(material, usable, PlainMaterial.Slots.ONE_IMAGE, file.textures());
    JsonObject json = new JsonObject();
    json.addProperty("name", material.name());
    json.add("diffuseColor", arrayOf(plain.color(MaterialColor.DIFFUSE)));
    json.add("specularColor", arrayOf(plain.color(MaterialColor.SPECULAR)));
    json.add("emissiveColor", arrayOf(plain.color(MaterialColor.EMISSIVE)));
    json.addProperty("transparency", 1 - plain.opacity());
    materials.add(json);
    PlainMaterial.Copy image = plain.maps().get(TextureLayer.COLOR);
    Look look = new Look(materials.size() - 1, OptionalInt.empty(), 0);
    if (image != null) {
      JsonObject texture = new JsonObject();
      texture.addProperty("type", image.path().endsWith(".png") ? "PNG" : "JPG");
      texture.addProperty("image", image.path());
      texture.addProperty("wrapMode", "wrap");
      textures.add(texture);
      look = new Look(look.material, OptionalInt.of(textures.size() - 1), image.uvSet());
    }
    looks.put(material.name(), look);
    return look;
  }

  private static JsonArray arrayOf(Vec3 triple) {
    JsonArray array = new JsonArray();
    List.of(triple.x(), triple.y(), triple.z()).forEach(array::add);
    return array;
  }

  @Override
  public void finish() throws IOException {
    vertices.flush();
    uvs.flush();
    out.text("\n},\"transform\":{\"scale\":[").point(Vec3.ONE.times(STEP), ",");
    out.text("],\"translate\":[").point(translation.orElse(Vec3.ZERO), ",");
    out.text("]},\n\"vertices\":[").copy(vertexSpool);
    out.text("],\n\"appearance\":{\"materials\":" + materials + ",\"textures\":" + textures);
    out.text(",\"vertices-texture\":[").copy(uvSpool).line("]}}").flush();
  }
}
