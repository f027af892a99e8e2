package org.cga.runtime.decode;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;
import org.cga.runtime.resource.EmbeddedResource;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** Reads what this very build of {@link EntryWriter} wrote, once its checksum has held. */
final class EntryReader {
  /** These stand in place of the number of a resource. */
  static final int EMBEDDED = -1;

  static final int BUILT_IN = -2;

  private final ByteBuffer in;
  private final List<Resource> resources = new ArrayList<>();
  private final List<Material> materials = new ArrayList<>();
  private final List<Surface> surfaces = new ArrayList<>();
  private final List<Corner> corners = new ArrayList<>();

  private EntryReader(Resource file, ByteBuffer in) {
    this.in = in;
    resources.add(file);
  }

  /** Empty if a file that it names has changed. They are all looked up again, in its workspace. */
  static Optional<Decoded<?>> read(Resource file, ByteBuffer entry) {
    try {
      return new EntryReader(file, entry).entry();
    } catch (IOException unreadableLink) {
      return Optional.empty();
    }
  }

  private Optional<Decoded<?>> entry() throws IOException {
    List<Link> links = new ArrayList<>();
    Set<Resource> numbered = new HashSet<>(resources);
    for (int left = in.getInt(); left > 0; left--) {
      Link link = Link.follow(resource(), text(), truth());
      Optional<Resource> target = link.target();
      if (!text().equals(target.isPresent() ? EntryWriter.identityOf(target.get()) : "")) {
        return Optional.empty();
      }
      target.filter(numbered::add).ifPresent(resources::add);
      links.add(link);
    }
    List<Resource> embedded = list(this::resource);
    List<String> warnings = list(this::text);
    Object content = truth() ? image() : asset();
    return Optional.of(new Decoded<>(content, warnings, List.of(), links, embedded));
  }

  private Resource resource() {
    int number = in.getInt();
    if (number == BUILT_IN) {
      return BuiltinTextures.named(text()).orElseThrow();
    }
    if (number != EMBEDDED) {
      return resources.get(number);
    }
    Resource inner = new EmbeddedResource(resource(), text(), text(), bytes());
    resources.add(inner);
    return inner;
  }

  private Image image() {
    int width = in.getInt();
    int height = in.getInt();
    int[] pixels = new int[width * height];
    in.asIntBuffer().get(pixels);
    return new Image(width, height, pixels);
  }

  private Asset asset() {
    Mesh mesh = mesh();
    Map<String, Value> metadata = new LinkedHashMap<>();
    repeat(() -> metadata.put(text(), value()));
    return new Asset(mesh, metadata, list(() -> Axis.valueOf(text())).stream().findFirst());
  }

  private Mesh mesh() {
    MeshBuilder mesh = new MeshBuilder();
    repeat(() -> mesh.tagVertex(mesh.addVertex(vector()), tags()));
    repeat(
        () ->
            mesh.addFace(
                Face.ofRings(list(() -> list(this::corner)), once(surfaces, this::surface))));
    repeat(() -> mesh.addLooseEdge(new LooseEdge(corner(), corner())));
    repeat(() -> mesh.addLoosePoint(corner()));
    return mesh.build();
  }

  private Corner corner() {
    return once(corners, this::newCorner);
  }

  private Corner newCorner() {
    int vertex = in.getInt();
    int flags = in.getShort();
    Uvs uvs = Uvs.NONE;
    for (int set = 0; set < Uvs.SET_COUNT; set++) {
      if ((flags & 1 << set) != 0) {
        uvs = uvs.with(set, new Vec2(in.getDouble(), in.getDouble()));
      }
    }
    Vec3 normal = (flags & EntryWriter.HAS_NORMAL) == 0 ? Vec3.ZERO : vector();
    return new Corner(vertex, uvs, normal, tags());
  }

  private Surface surface() {
    return new Surface(once(materials, this::material), text(), tags());
  }

  private Material material() {
    Material material = Material.DEFAULT;
    for (MaterialNumber property : MaterialNumber.values()) {
      material = truth() ? material.with(property, in.getDouble()) : material;
    }
    for (MaterialText property : MaterialText.values()) {
      material = truth() ? material.with(property, text()) : material;
    }
    for (TextureLayer layer : TextureLayer.values()) {
      if (truth()) {
        material =
            material.with(layer, new Texture(text(), list(this::resource).stream().findFirst()));
      }
      for (TexturePlacement placement : TexturePlacement.values()) {
        material = truth() ? material.with(layer, placement, in.getDouble()) : material;
      }
    }
    return material;
  }

  private Value value() {
    ValueType type = ValueType.valueOf(text());
    return switch (type) {
      case FLOAT -> Value.of(in.getDouble());
      case BOOL -> Value.of(truth());
      case STRING -> Value.of(text());
      case FLOAT_ARRAY, BOOL_ARRAY, STRING_ARRAY -> {
        int rows = in.getInt();
        List<Value> elements = list(this::value);
        yield ArrayValue.of(type, rows, elements.size(), elements::get);
      }
    };
  }

  private Vec3 vector() {
    return new Vec3(in.getDouble(), in.getDouble(), in.getDouble());
  }

  private Tags tags() {
    List<String> names = list(this::text);
    return names.isEmpty() ? Tags.NONE : new Tags(names);
  }

  private boolean truth() {
    return in.get() != 0;
  }

  private byte[] bytes() {
    byte[] content = new byte[in.getInt()];
    in.get(content);
    return content;
  }

  private String text() {
    char[] letters = new char[in.getInt()];
    for (int index = 0; index < letters.length; index++) {
      letters[index] = in.getChar();
    }
    return new String(letters);
  }

  private void repeat(Runnable reading) {
    for (int left = in.getInt(); left > 0; left--) {
      reading.run();
    }
  }

  private <T> List<T> list(Supplier<T> reading) {
    List<T> items = new ArrayList<>(0);
    repeat(() -> items.add(reading.get()));
    return items;
  }

  private <T> T once(List<T> known, Supplier<T> reading) {
    int number = in.getInt();
    if (number == known.size()) {
      known.add(reading.get());
    }
    return known.get(number);
  }
}
