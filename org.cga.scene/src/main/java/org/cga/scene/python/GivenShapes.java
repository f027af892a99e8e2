package org.cga.scene.python;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.formats.gis.RequiredProperties;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.decode.PlaceSeeds;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Workspace;
import org.cga.scene.settings.ShapeChoice;
import org.cga.scene.settings.TestLot;

/** Makes the initial shapes that Python gives: in a file, as GeoJSON, or as meshes. */
final class GivenShapes {
  /** The keywords that are options of a map's reader, with a hyphen for the underscore. */
  private static final List<String> MAP_OPTIONS =
      List.of("crs", "source_crs", "id", "layer", "features", "first_edge", "encoding");

  private static final String GEOJSON = "/shapes.geojson";

  private final Request request;
  private final ContentLoader loader;
  private final Job.Progress progress;
  private final Map<String, String> options = new HashMap<>();

  GivenShapes(Request request, ContentLoader loader, Job.Progress progress) {
    this.request = request;
    this.loader = loader;
    this.progress = progress;
    for (String keyword : MAP_OPTIONS) {
      request.text(keyword).ifPresent(value -> options.put(keyword.replace('_', '-'), value));
    }
  }

  /** Of shapes in memory, it has only the connections of their properties. */
  ShapeChoice choice() {
    Map<String, String> map = request.texts("map");
    if (Stream.of("file", "geojson", "meshes").anyMatch(request.json()::has)) {
      return new ShapeChoice.ShapeFile(request.path("file").orElse(Path.of("")), options, map);
    } else if (!options.isEmpty() || !map.isEmpty()) {
      throw new IllegalArgumentException("the test lot has no coordinate system and no properties");
    }
    return TestLot.AUTOMATIC;
  }

  /** Empty for a file and for the test lot. */
  Optional<ShapeSource> inMemory() throws IOException {
    Optional<String> geoJson = request.text("geojson");
    ShapeSource shapes;
    if (geoJson.isPresent()) {
      Workspace memory =
          Workspace.inMemory(Map.of(GEOJSON, geoJson.get().getBytes(StandardCharsets.UTF_8)));
      shapes = loader.shapes(memory.find(GEOJSON).orElseThrow(), options, progress::warn);
    } else if (!request.json().has("meshes")) {
      return Optional.empty();
    } else if (Set.of("crs").containsAll(options.keySet())) {
      shapes = meshes(request.text("crs").map(GivenShapes::placeIn));
    } else {
      throw new IllegalArgumentException("of the keywords for maps, faces in space take only crs");
    }
    return Optional.of(RequiredProperties.of(shapes, request.texts("map")));
  }

  private static Georeference placeIn(String name) {
    CoordinateSystem system = CoordinateSystem.of(name);
    Optional<String> problem =
        system
            .problem()
            .or(() -> Optional.of("it is in degrees").filter(any -> system.isGeographic()));
    if (problem.isPresent()) {
      throw new IllegalArgumentException(
          "shapes cannot be built in " + name + ": " + problem.get());
    }
    return new MapTransform(system, system);
  }

  private ShapeSource meshes(Optional<Georeference> place) throws IOException {
    List<InitialShape> shapes = new ArrayList<>();
    for (Request given : request.list("meshes", it -> new Request(it.getAsJsonObject()))) {
      String name = given.text("name").orElse("shape " + (shapes.size() + 1));
      Optional<Path> file = given.path("file");
      Mesh mesh = file.isPresent() ? modelIn(file.get()) : meshOf(given, shapes.size() + 1);
      InitialShape.Builder shape =
          InitialShape.builder(name, mesh)
              .seed(given.wholeNumber("seed").orElseGet(() -> PlaceSeeds.of(mesh, place)))
              .attributes(given.values("properties"));
      place.ifPresent(shape::georeference);
      shapes.add(shape.build());
    }
    return ShapeSource.of(shapes);
  }

  /** The whole of a 3D file, whatever its groups. */
  private Mesh modelIn(Path file) throws IOException {
    Decoded<Asset> model = loader.asset(FolderWorkspace.open(file));
    model.warnings().forEach(progress::warn);
    model.flaws().forEach(flaw -> progress.warn(flaw.message()));
    return model.content().mesh();
  }

  /** Each face is a list of rings, the outline first, and each ring a list of vertex indices. */
  private static Mesh meshOf(Request given, int number) {
    MeshBuilder builder = new MeshBuilder();
    List<Double> coordinates = given.list("vertices", JsonElement::getAsDouble);
    for (int start = 0; start + 2 < coordinates.size(); start += 3) {
      builder.addVertex(
          new Vec3(coordinates.get(start), coordinates.get(start + 1), coordinates.get(start + 2)));
    }
    Mesh points = builder.build();
    for (JsonArray face : given.list("faces", JsonElement::getAsJsonArray)) {
      List<List<Corner>> rings = new ArrayList<>();
      for (JsonElement indices : face) {
        List<Corner> ring = new ArrayList<>();
        indices.getAsJsonArray().forEach(index -> ring.add(Corner.at(index.getAsInt())));
        if (ring.size() < 3
            || ring.stream()
                .anyMatch(it -> it.vertex() < 0 || it.vertex() >= coordinates.size() / 3)) {
          throw new IllegalArgumentException(
              "shape %d: a ring needs three or more of its vertices, not %s"
                  .formatted(number, indices));
        }
        if (!rings.isEmpty() && areaOf(ring, points).dot(areaOf(rings.get(0), points)) > 0) {
          Collections.reverse(ring);
        }
        rings.add(ring);
      }
      builder.addFace(Face.ofRings(rings, Surface.PLAIN));
    }
    return builder.build();
  }

  private static Vec3 areaOf(List<Corner> ring, Mesh points) {
    return points.areaVector(Face.ofRings(List.of(ring), Surface.PLAIN));
  }
}
