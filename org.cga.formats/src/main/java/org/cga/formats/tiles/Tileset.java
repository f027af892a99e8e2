package org.cga.formats.tiles;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.formats.internal.write.ModelFile;
import org.cga.formats.internal.write.Names;
import org.cga.runtime.extension.Options;

/**
 * Writes the files of a tileset. It keeps nothing between calls, so each tile may be written by
 * another one, on another machine, and more than once.
 */
public final class Tileset {
  /** In metres. On a screen of 1,080 lines, Cesium then shows the models from about 800 m on. */
  private static final double ERROR_OF_BLOCKS = 8;

  private static final int MOST_COARSE_MODELS = 4096;

  /**
   * A branch with more tiles goes into a file of its own, which a viewer loads as it comes near.
   */
  private static final int MOST_ENTRIES = 256;

  private static final Pattern OWN_NAME =
      Pattern.compile("\\d+-\\d+-\\d+\\.(glb|json)|[0-9a-f]{32}\\.(png|jpg)");

  private final String fileName;
  private final boolean compresses;
  private final Destination destination;

  /** Where files go. */
  @FunctionalInterface
  public interface Destination {
    /** Starts a file, by its path from the main file's folder. The caller closes it. */
    OutputStream create(String path) throws IOException;
  }

  /** The name is that of the main file, and the options are those of {@link TilesEncoder}. */
  public Tileset(String fileName, Options options, Destination destination) throws IOException {
    this.fileName = fileName;
    this.compresses = options.flag(TileOptions.COMPRESSION);
    this.destination = destination;
    if (compresses) {
      Meshopt.load();
    }
  }

  static String folderOf(String fileName) {
    return Names.forSideFiles(fileName.replaceFirst("\\.[^.]*$", "")) + "_tiles/";
  }

  /** Where all files but the main one go, with a slash at the end. */
  public String folder() {
    return folderOf(fileName);
  }

  /** Whether a file in the {@link #folder} is stale unless it is written anew. */
  public static boolean isOwnName(String name) {
    return OWN_NAME.matcher(name).matches();
  }

  /** Writes a tile from all of its contributions, of which there is at least one. */
  public TileSummary writeTile(Iterable<Contribution> contributions) throws IOException {
    List<Contribution> sorted = new ArrayList<>();
    contributions.forEach(sorted::add);
    sorted.sort(Contribution.ORDER.reversed());
    TileKey key = sorted.get(0).tile();
    if (!sorted.stream().allMatch(it -> it.tile().equals(key))) {
      throw new IllegalArgumentException("the contributions are to several tiles");
    }
    Region region =
        sorted.stream()
            .map(it -> BuildingBytes.regionOf(it.building()))
            .reduce(Region::union)
            .orElseThrow();
    TileContent content = new TileContent(region.middle(), compresses);
    sorted.forEach(it -> content.add(BuildingBytes.building(it.building()), it.prototypes()));
    JsonObject entry = entryOf(region, 0, write(key, content));
    List<Blob> largest = largestOf(sorted.stream().map(Contribution::coarse));
    return new TileSummary(key, region, entry.toString(), 1, 0, largest);
  }

  /** Writes the coarse tile above those with one {@link TileKey#parent}, from all of them. */
  public TileSummary writeParent(Iterable<TileSummary> children) throws IOException {
    Parent parent = new Parent();
    children.forEach(parent::add);
    return parent.write();
  }

  /**
   * Writes all coarser levels, and last the main file.
   *
   * @param tiles all those of one level, by rising {@link TileKey#code}
   */
  public void finish(Iterator<TileSummary> tiles) throws IOException {
    NavigableMap<Integer, Parent> open = new TreeMap<>();
    long last = -1;
    while (tiles.hasNext()) {
      TileSummary tile = tiles.next();
      if (tile.key().code() <= last) {
        throw new IllegalArgumentException("the tile " + tile.key().name() + " is out of order");
      }
      last = tile.key().code();
      handUp(tile, open);
    }
    while (!open.isEmpty() && open.lastKey() > 0) {
      handUp(open.pollLastEntry().getValue().write(), open);
    }
    if (open.isEmpty()) {
      JsonObject nothing =
          Json.object("boundingVolume", new Region(0, 0, 0, 0, 0, 0).toBoundingVolume());
      nothing.addProperty("geometricError", 0);
      writeJson(fileName, nothing, 0);
      return;
    }
    TileSummary top = open.get(0).write();
    JsonObject root = JsonParser.parseString(top.entry()).getAsJsonObject();
    leadIntoFolder(root);
    // A viewer shows nothing of a tileset while this error is small on the screen.
    writeJson(fileName, root, Math.ceil(Math.max(2 * top.error(), 16 * top.region().size())));
  }

  private void handUp(TileSummary tile, Map<Integer, Parent> open) throws IOException {
    TileKey above = tile.key().parent();
    Parent parent = open.get(above.level());
    if (parent != null && !parent.key().equals(above)) {
      handUp(open.remove(above.level()).write(), open);
    }
    open.computeIfAbsent(above.level(), unused -> new Parent()).add(tile);
  }

  private void leadIntoFolder(JsonObject entry) {
    JsonObject content = entry.getAsJsonObject("content");
    content.addProperty("uri", Names.asUri(folder()) + content.get("uri").getAsString());
    if (entry.has("children")) {
      entry.getAsJsonArray("children").forEach(child -> leadIntoFolder(child.getAsJsonObject()));
    }
  }

  /** One more than a tile shows, so that the size of the largest that it leaves out is known. */
  private static List<Blob> largestOf(Stream<Blob> forms) {
    return forms.sorted(Comparator.reverseOrder()).limit(MOST_COARSE_MODELS + 1L).toList();
  }

  private String write(TileKey key, TileContent content) throws IOException {
    String name = key.name() + ".glb";
    try (OutputStream file = destination.create(folder() + name)) {
      content.write(file, name);
    }
    return name;
  }

  private static JsonObject entryOf(Region region, double error, String uri) {
    JsonObject entry = Json.object("boundingVolume", region.toBoundingVolume());
    entry.addProperty("geometricError", error);
    entry.add("content", Json.object("uri", uri));
    return entry;
  }

  private void writeJson(String path, JsonObject root, double error) throws IOException {
    JsonObject asset = Json.object("version", "1.1");
    asset.add("extras", Json.object("generator", ModelFile.GENERATOR));
    JsonObject tileset = Json.object("asset", asset);
    tileset.addProperty("geometricError", error);
    root.addProperty("refine", "REPLACE");
    tileset.add("root", root);
    try (OutputStream file = destination.create(path)) {
      file.write((tileset + "\n").getBytes(StandardCharsets.UTF_8));
    }
  }

  /** A coarse tile whose children are still coming. */
  private final class Parent {
    /** By code, and without their models. */
    private final SortedMap<Long, TileSummary> children = new TreeMap<>();

    private List<Blob> largest = List.of();

    TileKey key() {
      return children.get(children.firstKey()).key().parent();
    }

    void add(TileSummary child) {
      if (children.containsKey(child.key().code())
          || !(children.isEmpty() || key().equals(child.key().parent()))) {
        throw new IllegalArgumentException(
            "the tile " + child.key().name() + " is twice or wrongly here");
      }
      children.put(
          child.key().code(),
          new TileSummary(
              child.key(),
              child.region(),
              child.entry(),
              child.entryCount(),
              child.error(),
              List.of()));
      largest = largestOf(Stream.concat(largest.stream(), child.largest().stream()));
    }

    TileSummary write() throws IOException {
      TileSummary first = children.get(children.firstKey());
      if (children.size() == 1 && first.error() > 0) {
        return new TileSummary(
            key(), first.region(), first.entry(), first.entryCount(), first.error(), largest);
      }
      Region region = first.region();
      double error = ERROR_OF_BLOCKS;
      int entryCount = 1;
      JsonArray entries = new JsonArray();
      for (TileSummary child : children.values()) {
        region = region.union(child.region());
        error = Math.max(error, 2 * child.error());
        entryCount += child.entryCount();
        entries.add(JsonParser.parseString(child.entry()));
      }
      if (largest.size() > MOST_COARSE_MODELS) {
        error = Math.max(error, Math.ceil(BuildingBytes.sizeOf(largest.get(MOST_COARSE_MODELS))));
      }
      TileContent content = new TileContent(region.middle(), compresses);
      largest.stream()
          .limit(MOST_COARSE_MODELS)
          .forEach(form -> content.add(BuildingBytes.building(form), List.of()));
      JsonObject entry = entryOf(region, error, Tileset.this.write(key(), content));
      entry.add("children", entries);
      if (entryCount > MOST_ENTRIES) {
        String name = key().name() + ".json";
        writeJson(folder() + name, entry, error);
        entry = entryOf(region, error, name);
        entryCount = 1;
      }
      return new TileSummary(key(), region, entry.toString(), entryCount, error, largest);
    }
  }
}
