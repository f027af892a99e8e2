package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.formats.tiles.Contribution;
import org.cga.formats.tiles.TileKey;
import org.cga.formats.tiles.TileSummary;
import org.cga.formats.tiles.TilesEncoder;
import org.cga.formats.tiles.Tileset;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.encode.Encoder;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.Exporter;
import org.cga.runtime.encode.MemoryOutput;
import org.cga.runtime.encode.Output;
import org.cga.runtime.geometry.Vec3;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which files a tileset has, and that their bytes follow from the set of models alone. */
class TileFilesTest {
  private static final String NAME = "tileset.json";
  private static final String POSITION = "--option=position=24.94,60.17";

  @TempDir Path folder;

  private static List<Model> town(String rules, int side) {
    Program program = Programs.compile(rules);
    Generator generator = Generator.builder().build();
    return IntStream.range(0, side * side)
        .mapToObj(
            it ->
                Programs.lot("lot " + it, new Vec3(it % side * 12, 0, it / side * 12), 8, 8)
                    .seed(it))
        .map(lot -> generator.generate(program, lot.build()))
        .toList();
  }

  private static Export exportTo(Encoder encoder, Output output, int level) {
    return Export.of(encoder, output, NAME)
        .withOptions(Map.of("position", "24.94,60.17", "level", "" + level));
  }

  private static Map<String, byte[]> export(Encoder encoder, List<Model> models, int level)
      throws IOException {
    MemoryOutput output = new MemoryOutput();
    List<Export> exports = List.of(exportTo(encoder, output, level));
    try (Exporter exporter = Exporter.start(exports, ContentLoader.standard(), Assertions::fail)) {
      for (Model model : models) {
        exporter.add(model);
      }
      exporter.finish();
    }
    return output.files();
  }

  @Test
  void separateStepsInAnyOrderGiveTheBytesOfOneExport() throws Exception {
    List<Model> models =
        new ArrayList<>(
            town(
                """
                Lot --> color(rand, 0.5, 0.5) report("n", rand) extrude(rand(3, 9)) X. Tree
                Tree --> s(rand(2, 4), 5, 3) color(0, 1, 0) primitiveSphere() texture("builtin:uvtest.png") X.
                """,
                7));
    Map<String, byte[]> whole = export(new TilesEncoder(), models, 20);
    Collections.shuffle(models, new Random(1));
    Map<String, byte[]> files = new TreeMap<>();
    Map<TileKey, List<Contribution>> tiles = new HashMap<>();
    Encoder first =
        new TilesEncoder()
            .contributing(it -> tiles.computeIfAbsent(it.tile(), key -> new ArrayList<>()).add(it));
    files.putAll(export(first, models.subList(0, 20), 20));
    files.putAll(export(first, models.subList(20, models.size()), 20));
    MemoryOutput output = new MemoryOutput();
    Tileset tileset = new Tileset(NAME, exportTo(first, output, 20).options(), output::create);
    Map<TileKey, List<TileSummary>> families = new HashMap<>();
    for (List<Contribution> tile : tiles.values()) {
      TileSummary summary =
          sent(List.of(tileset.writeTile(sent(tile, Contribution.class))), TileSummary.class)
              .get(0);
      families.computeIfAbsent(summary.key().parent(), key -> new ArrayList<>()).add(summary);
    }
    List<TileSummary> parents = new ArrayList<>();
    for (List<TileSummary> family : families.values()) {
      parents.add(tileset.writeParent(family));
    }
    parents.sort(Comparator.comparingLong(it -> it.key().code()));
    tileset.finish(parents.iterator());
    output.commit();
    files.putAll(output.files());
    assertThat(parents).hasSizeGreaterThan(1);
    assertThat(files.keySet()).isEqualTo(whole.keySet());
    files.forEach((name, bytes) -> assertThat(bytes).as(name).isEqualTo(whole.get(name)));
  }

  private static <T> List<T> sent(List<T> values, Class<T> type) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(values);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return ((List<?>) in.readObject()).stream().map(type::cast).toList();
    }
  }

  @Test
  void aLargeTreeIsSplitIntoFilesAndItsRootShowsOnlyTheLargest() throws IOException {
    Map<String, byte[]> files = export(new TilesEncoder(), town("Lot --> extrude(20)", 66), 19);
    List<String> reached = new ArrayList<>(List.of(NAME));
    JsonObject root = rootOf(files.get(NAME));
    walk(root, "", Double.MAX_VALUE, files, reached);
    assertThat(reached).containsExactlyInAnyOrderElementsOf(files.keySet());
    assertThat(reached).anyMatch(it -> it.matches("tileset_tiles/.*json"));
    String top = reached.stream().filter(it -> it.endsWith(".glb")).findFirst().orElseThrow();
    assertThat(new String(files.get(top), StandardCharsets.ISO_8859_1))
        .contains("\"class\":\"model\",\"count\":4096");
    assertThat(root.get("geometricError").getAsDouble())
        .isGreaterThanOrEqualTo(new Vec3(8, 20, 8).length());
  }

  private static JsonObject rootOf(byte[] tileset) {
    return JsonParser.parseString(new String(tileset, StandardCharsets.UTF_8))
        .getAsJsonObject()
        .getAsJsonObject("root");
  }

  private static void walk(
      JsonObject tile,
      String base,
      double errorAbove,
      Map<String, byte[]> files,
      List<String> reached) {
    double error = tile.get("geometricError").getAsDouble();
    assertThat(error).isLessThanOrEqualTo(errorAbove);
    String path = base + tile.getAsJsonObject("content").get("uri").getAsString();
    reached.add(path);
    if (path.endsWith(".json")) {
      walk(rootOf(files.get(path)), "tileset_tiles/", error, files, reached);
    } else if (error > 0) {
      tile.getAsJsonArray("children")
          .forEach(it -> walk(it.getAsJsonObject(), base, error / 2, files, reached));
    }
  }

  private Map<String, String> onDisk() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder.resolve("out"))) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(
            file.getFileName().toString(), Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return files;
  }

  @Test
  void staleTilesGoAndARefusedRunChangesNothing() throws IOException {
    Cga cga = new Cga(folder);
    String out = "-o" + cga.path("out/" + NAME);
    String textured = "Lot --> primitiveCube() texture(\"builtin:uvtest.png\") X.";
    assertThat(cga.generate(textured, out, POSITION).status()).isZero();
    cga.write("out/tileset_tiles/notes.txt", "mine");
    Map<String, String> before = onDisk();
    assertThat(before.keySet()).anyMatch(it -> it.endsWith(".png"));

    String elsewhere = "--option=position=0.001,0.001";
    Cga.Result flawed = cga.generate("Lot --> i(\"absent.obj\") X.", out, elsewhere);
    assertThat(flawed.status()).isEqualTo(1);
    Cga.Result nowhere = cga.generate(textured, out);
    assertThat(nowhere.err()).contains("has no place on earth", "position=");
    assertThat(cga.generate(textured, out, "--option=position=60,95").err())
        .contains("a longitude and a latitude");
    assertThat(onDisk()).isEqualTo(before);

    assertThat(cga.generate("Lot --> extrude(3)", out, elsewhere).status()).isZero();
    assertThat(onDisk())
        .containsOnlyKeys(NAME, "notes.txt", "17-65536-32768.glb", "15-16384-8192.glb");
  }
}
