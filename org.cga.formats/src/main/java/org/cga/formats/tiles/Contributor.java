package org.cga.formats.tiles;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.WeakHashMap;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.formats.internal.write.ModelOptions;
import org.cga.runtime.Model;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.encode.Addition;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.Encoding;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.encode.PreparedModel.Instance;
import org.cga.runtime.encode.PreparedModel.Prototype;
import org.cga.runtime.encode.SeparatePreparator;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.Value;

/** Makes the contribution of each model that has faces. It writes textures, and no other file. */
final class Contributor implements Encoding {
  private final EncodeContext context;
  private final Contribution.Sink sink;
  private final SeparatePreparator preparator;
  private final Painter painter;
  private final Optional<Georeference> givenPlace;

  /** By the mesh of the first part, which the preparator holds as long as it may come again. */
  private final Map<IndexedMesh, Painted> prototypes = new WeakHashMap<>();

  /** A prototype, with the box round it. */
  record Painted(Blob blob, List<Batch> batches, Bounds bounds) {}

  Contributor(EncodeContext context, Contribution.Sink sink) throws FormatException {
    this.context = context;
    this.sink = sink;
    givenPlace = TileOptions.position(context.options());
    preparator = new SeparatePreparator(context.options().flag(ModelOptions.INSTANCING));
    painter = new Painter(context, Tileset.folderOf(context.fileName()));
  }

  @Override
  public void add(Model model) throws IOException {
    prepare(model).append();
  }

  @Override
  public Addition prepare(Model model) {
    SeparatePreparator.Begun begun = preparator.begin(model);
    return () -> {
      PreparedModel prepared = begun.complete(context::warn, context::lack);
      if (!prepared.instances().isEmpty()) {
        sink.add(contributionOf(prepared, drapingOf(prepared)));
      }
    };
  }

  private Draping drapingOf(PreparedModel model) throws FormatException {
    double lift = context.options().number(TileOptions.HEIGHT_OFFSET);
    Optional<Georeference> own =
        model
            .source()
            .initialShape()
            .georeference()
            .filter(it -> MapTransform.mapOf(it).lack().isEmpty());
    if (own.isPresent() && givenPlace.isPresent()) {
      context.warn("the option position has no effect on shapes that have a place on earth");
    }
    Optional<Georeference> map = own.or(() -> givenPlace);
    String shape = context.fileName() + ": the shape '" + model.name() + "'";
    if (map.isEmpty()) {
      throw new FormatException(
          shape
              + " has no place on earth; take shapes from a map with a known coordinate system, or give the option position=LONGITUDE,LATITUDE");
    }
    return Draping.of(model, map.get(), lift)
        .orElseThrow(() -> new FormatException(shape + " has a model that reaches beyond its map"));
  }

  private Contribution contributionOf(PreparedModel model, Draping draping) throws IOException {
    List<Batch> body = List.of();
    List<Placement> placements = new ArrayList<>();
    List<Painted> used = new ArrayList<>();
    Map<Blob, Integer> indices = new HashMap<>();
    for (Instance instance : model.instances()) {
      if (!instance.prototype().shared()) {
        body = painter.batchesOf(instance.prototype().parts(), draping::point, draping.turn());
        continue;
      }
      Painted prototype = painted(instance.prototype());
      if (indices.putIfAbsent(prototype.blob, used.size()) == null) {
        used.add(prototype);
      }
      placements.add(draping.place(instance, indices.get(prototype.blob)));
    }
    CoarseForm form = new CoarseForm(body, placements, used);
    List<Batch> blocks = form.batches(draping.turn().apply(longestEdge(model)));
    Bounds box = blocks.stream().map(Batch::bounds).reduce(form.bounds(), Bounds::union);
    Vec2 place = draping.place();
    Region region = Region.around(place, box);
    double size = box.size().length();
    SortedMap<String, Value> properties = PropertyTable.propertiesOf(model.source());
    Blob building =
        BuildingBytes.of(new Building(size, place, region, properties, body, placements));
    Blob coarse =
        blocks.equals(body) && placements.isEmpty()
            ? building
            : BuildingBytes.of(new Building(size, place, region, properties, blocks, List.of()));
    int level = (int) context.options().number(TileOptions.LEVEL);
    return new Contribution(
        TileKey.at(place.x(), place.y(), level),
        building,
        coarse,
        used.stream().map(Painted::blob).toList());
  }

  private Painted painted(Prototype prototype) throws IOException {
    IndexedMesh key = prototype.parts().get(0).indexed();
    Painted painted = prototypes.get(key);
    if (painted == null) {
      List<Batch> batches = painter.batchesOf(prototype.parts(), point -> point, Rotation.NONE);
      Bounds bounds = batches.stream().map(Batch::bounds).reduce(Bounds::union).orElseThrow();
      painted = new Painted(BuildingBytes.ofPrototype(batches), batches, bounds);
      prototypes.put(key, painted);
    }
    return painted;
  }

  /** The level direction that most of a building is likely to follow. */
  private static Vec3 longestEdge(PreparedModel model) {
    Mesh lot = model.source().initialShape().geometry();
    Vec3 longest = Vec3.UNIT_X.times(1e-6);
    for (Face face : lot.faces()) {
      List<Vec3> ring = lot.positionsOf(face.outline());
      for (int corner = 0; corner < ring.size(); corner++) {
        Vec3 edge = ring.get((corner + 1) % ring.size()).minus(ring.get(corner)).with(Axis.Y, 0);
        longest = edge.length() > longest.length() ? edge : longest;
      }
    }
    return longest;
  }

  @Override
  public void finish() {
    // Each contribution has been handed on.
  }
}
