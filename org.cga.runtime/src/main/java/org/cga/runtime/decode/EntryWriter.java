package org.cga.runtime.decode;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.log.Log;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;
import org.cga.runtime.resource.Digests;
import org.cga.runtime.resource.EmbeddedResource;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/**
 * Turns a decoded model or image into the bytes that {@link EntryReader} reads. What comes often is
 * written once: the next free number, and then the thing; afterwards only its number.
 */
final class EntryWriter {
  /** In the flags of a corner, above those of its UV sets. */
  static final int HAS_NORMAL = 1 << Uvs.SET_COUNT;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final DataOutputStream out = new DataOutputStream(bytes);
  private final Map<Resource, Integer> resources = new HashMap<>();
  private final Map<Material, Integer> materials = new HashMap<>();
  private final Map<Surface, Integer> surfaces = new HashMap<>();
  private final Map<Corner, Integer> corners = new HashMap<>();

  @FunctionalInterface
  private interface Writing<T> {
    void write(T item) throws IOException;
  }

  private EntryWriter() {}

  /**
   * Empty for content with a flaw, whose message tells of the workspace, or that cannot be kept.
   */
  static Optional<byte[]> write(Resource file, Decoded<?> decoded) {
    if (!decoded.flaws().isEmpty()) {
      return Optional.empty();
    }
    EntryWriter writer = new EntryWriter();
    try {
      writer.resources.put(file, 0);
      writer.entry(decoded);
      return Optional.of(writer.bytes.toByteArray());
    } catch (IOException failure) {
      Log.log(
          Level.DEBUG, () -> file.displayName() + " is not kept: " + IoProblems.describe(failure));
      return Optional.empty();
    }
  }

  /** All that a decoder can make use of. Times and sizes can be the same for other content. */
  static String identityOf(Resource file) throws IOException {
    return String.join(
        "\n", Digests.sha256(file), file.extension(), file.path(), file.displayName());
  }

  private void entry(Decoded<?> decoded) throws IOException {
    list(decoded.links(), this::link);
    list(decoded.embedded(), this::resource);
    list(decoded.warnings(), this::text);
    out.writeBoolean(decoded.content() instanceof Image);
    if (decoded.content() instanceof Image image) {
      out.writeInt(image.width());
      out.writeInt(image.height());
      ByteBuffer pixels = ByteBuffer.allocate(image.width() * image.height() * Integer.BYTES);
      pixels.asIntBuffer().put(image.pixels());
      out.write(pixels.array());
    } else {
      asset((Asset) decoded.content());
    }
  }

  private void link(Link link) throws IOException {
    resource(link.owner());
    text(link.path());
    out.writeBoolean(link.isNeeded());
    text(link.target().isPresent() ? identityOf(link.target().get()) : "");
    link.target().ifPresent(target -> resources.putIfAbsent(target, resources.size()));
  }

  /** The file itself and the targets of links have their numbers already. */
  private void resource(Resource file) throws IOException {
    if (resources.containsKey(file)) {
      out.writeInt(resources.get(file));
    } else if (file instanceof EmbeddedResource inner) {
      out.writeInt(EntryReader.EMBEDDED);
      resource(inner.owner());
      text(inner.path().substring(inner.owner().path().length() + 1));
      text(inner.extension());
      byte[] content = inner.read();
      out.writeInt(content.length);
      out.write(content);
      resources.put(file, resources.size());
    } else if (BuiltinTextures.named(file.path()).equals(Optional.of(file))) {
      out.writeInt(EntryReader.BUILT_IN);
      text(file.path());
    } else {
      throw new FormatException(file, "the decoder did not reach this through its context");
    }
  }

  private void asset(Asset asset) throws IOException {
    mesh(asset.mesh());
    list(
        asset.metadata().entrySet(),
        entry -> {
          text(entry.getKey());
          value(entry.getValue());
        });
    list(asset.statedUp().stream().toList(), axis -> text(axis.name()));
  }

  private void mesh(Mesh mesh) throws IOException {
    out.writeInt(mesh.positions().size());
    for (int vertex = 0; vertex < mesh.positions().size(); vertex++) {
      vector(mesh.positions().get(vertex));
      tags(mesh.vertexTags(vertex));
    }
    list(
        mesh.faces(),
        face -> {
          list(face.rings(), ring -> list(ring, this::corner));
          once(face.surface(), surfaces, this::surface);
        });
    list(
        mesh.looseEdges(),
        edge -> {
          corner(edge.start());
          corner(edge.end());
        });
    list(mesh.loosePoints(), this::corner);
  }

  private void corner(Corner corner) throws IOException {
    once(corner, corners, this::newCorner);
  }

  private void newCorner(Corner corner) throws IOException {
    int flags = corner.normal().equals(Vec3.ZERO) ? 0 : HAS_NORMAL;
    for (int set = 0; set < Uvs.SET_COUNT; set++) {
      flags |= corner.uvs().has(set) ? 1 << set : 0;
    }
    out.writeInt(corner.vertex());
    out.writeShort(flags);
    for (int set = 0; set < Uvs.SET_COUNT; set++) {
      if (corner.uvs().has(set)) {
        out.writeDouble(corner.uvs().get(set).x());
        out.writeDouble(corner.uvs().get(set).y());
      }
    }
    if ((flags & HAS_NORMAL) != 0) {
      vector(corner.normal());
    }
    tags(corner.edgeTags());
  }

  private void surface(Surface surface) throws IOException {
    once(surface.material(), materials, this::material);
    text(surface.group());
    tags(surface.tags());
  }

  private void material(Material material) throws IOException {
    for (MaterialNumber property : MaterialNumber.values()) {
      if (announce(material.isSet(property))) {
        out.writeDouble(material.get(property));
      }
    }
    for (MaterialText property : MaterialText.values()) {
      if (announce(material.isSet(property))) {
        text(material.get(property));
      }
    }
    for (TextureLayer layer : TextureLayer.values()) {
      if (announce(material.isSet(layer))) {
        text(material.get(layer).path());
        list(material.get(layer).image().stream().toList(), this::resource);
      }
      for (TexturePlacement placement : TexturePlacement.values()) {
        if (announce(material.isSet(layer, placement))) {
          out.writeDouble(material.get(layer, placement));
        }
      }
    }
  }

  private boolean announce(boolean follows) throws IOException {
    out.writeBoolean(follows);
    return follows;
  }

  private void value(Value value) throws IOException {
    text(value.type().name());
    if (value instanceof ArrayValue array) {
      out.writeInt(array.rows());
      list(array.elements(), this::value);
    } else if (value instanceof FloatValue number) {
      out.writeDouble(number.value());
    } else if (value instanceof BoolValue truth) {
      out.writeBoolean(truth.value());
    } else {
      text(value.text());
    }
  }

  private void vector(Vec3 vector) throws IOException {
    out.writeDouble(vector.x());
    out.writeDouble(vector.y());
    out.writeDouble(vector.z());
  }

  private void tags(Tags tags) throws IOException {
    list(tags.names(), this::text);
  }

  private void text(String text) throws IOException {
    out.writeInt(text.length());
    out.writeChars(text);
  }

  private <T> void list(Collection<T> items, Writing<T> writing) throws IOException {
    out.writeInt(items.size());
    for (T item : items) {
      writing.write(item);
    }
  }

  private <T> void once(T item, Map<T, Integer> known, Writing<T> writing) throws IOException {
    Integer number = known.putIfAbsent(item, known.size());
    out.writeInt(number == null ? known.size() - 1 : number);
    if (number == null) {
      writing.write(item);
    }
  }
}
