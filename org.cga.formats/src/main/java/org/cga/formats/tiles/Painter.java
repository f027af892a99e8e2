package org.cga.formats.tiles;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.cga.formats.internal.gltf.Gltf;
import org.cga.formats.internal.gltf.MaterialWriter;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.formats.internal.write.Textures;
import org.cga.runtime.decode.Image;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.encode.PreparedMaterial;
import org.cga.runtime.encode.PreparedMaterial.MappedTexture;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.TextureLayer;

/**
 * Turns prepared parts into batches. It writes each texture once, under a name that follows from
 * its content, so that all tiles share it.
 */
final class Painter {
  private static final int MOST_REMEMBERED_MATERIALS = 4096;
  private static final int SAMPLES = 256;
  private static final int DIGEST_BYTES = 16;

  private final EncodeContext context;
  private final String folder;
  private final Textures textures;
  private final MaterialWriter translator;
  private final List<String> textureNames = new ArrayList<>();
  private final Map<PreparedMaterial, Coat> coats = new HashMap<>();

  private record Coat(Paint paint, Vec3 color, List<Integer> uvSets) {}

  Painter(EncodeContext context, String folder) throws FormatException {
    this.context = context;
    this.folder = folder;
    textures = new Textures(context);
    translator = new MaterialWriter(textures, context::warn, this::addTexture);
  }

  /** One batch for each paint. */
  List<Batch> batchesOf(List<Part> parts, UnaryOperator<Vec3> move, Rotation turn)
      throws IOException {
    Map<Paint, Batch> batches = new LinkedHashMap<>();
    for (Part part : parts) {
      Coat coat = coatOf(part);
      Batch batch = batches.computeIfAbsent(coat.paint, Batch::new);
      IndexedMesh mesh = part.indexed();
      int first = batch.vertexCount();
      for (int wedge = 0; wedge < mesh.wedgeCount(); wedge++) {
        Vec3 position = move.apply(mesh.position(mesh.vertexOf(wedge)));
        int vertex = batch.addVertex(position, turn.apply(mesh.normalOf(wedge)), coat.color);
        for (int channel = 0; channel < coat.uvSets.size(); channel++) {
          // In glTF, v runs downwards.
          Vec2 uv = mesh.uvOf(wedge, coat.uvSets.get(channel));
          batch.set(vertex, Batch.UV + 2 * channel, uv.x());
          batch.set(vertex, Batch.UV + 2 * channel + 1, 1 - uv.y());
        }
      }
      for (int corner = 0; corner < mesh.cornerCount(); corner++) {
        batch.addCorner(first + mesh.wedgeAt(corner));
      }
    }
    return List.copyOf(batches.values());
  }

  private Coat coatOf(Part part) throws IOException {
    textures.checkOpacityFollowsColor(part);
    Coat coat = coats.get(part.material());
    if (coat == null) {
      if (coats.size() == MOST_REMEMBERED_MATERIALS) {
        coats.clear();
      }
      coat = translate(part);
      coats.put(part.material(), coat);
    }
    return coat;
  }

  private Coat translate(Part part) throws IOException {
    MaterialWriter.Translated translated = translator.translate(part);
    JsonObject material = translated.json();
    material.remove("name");
    JsonObject surface = material.getAsJsonObject("pbrMetallicRoughness");
    double opacity = surface.getAsJsonArray("baseColorFactor").get(3).getAsDouble();
    surface.add("baseColorFactor", Gltf.array(1, 1, 1, opacity));
    for (JsonObject reference : Paint.textureReferences(material)) {
      reference.addProperty("uri", textureNames.get(reference.remove("index").getAsInt()));
    }
    Vec3 shade = surface.has("baseColorTexture") ? shadeOf(part.material()) : Vec3.ONE;
    return new Coat(
        new Paint(material.toString(), translated.uvSets().size(), shade),
        MaterialColor.DIFFUSE.linearOf(part.material().properties()),
        translated.uvSets());
  }

  private Vec3 shadeOf(PreparedMaterial material) {
    Image image;
    try {
      image =
          textures.pixelsOrWhite(material.texture(TextureLayer.COLOR).map(MappedTexture::image));
    } catch (IOException unreadable) {
      // Either the translation has told of it, or it is a JPEG that viewers may still read.
      return Vec3.ONE;
    }
    Vec3 sum = Vec3.ZERO;
    double weight = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      // The rows are staggered, since a facade's pattern repeats.
      int column = (sample * 97 % SAMPLES) * image.width() / SAMPLES;
      int pixel = image.pixel(column, sample * image.height() / SAMPLES);
      double alpha = (pixel >>> 24) + 1e-3;
      sum = sum.plus(new Vec3((pixel >> 16) & 255, (pixel >> 8) & 255, pixel & 255).times(alpha));
      weight += alpha;
    }
    MaterialColor color = MaterialColor.DIFFUSE;
    return color.linearOf(color.set(Material.DEFAULT, sum.times(1 / weight / 255)));
  }

  private int addTexture(Textures.Encoded image) throws IOException {
    byte[] content = image.content();
    String name = digestOf(content) + (image.mediaType().equals("image/jpeg") ? ".jpg" : ".png");
    if (!context.hasCreated(folder + name)) {
      try (OutputStream file = context.create(folder + name)) {
        file.write(content);
      }
    }
    textureNames.add(name);
    return textureNames.size() - 1;
  }

  private static String digestOf(byte[] content) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(content);
      return HexFormat.of().formatHex(digest, 0, DIGEST_BYTES);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
