package org.cga.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cga.city.CityGenFile;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.root.CgaCommand;
import org.cga.formats.packages.RulePackage;
import org.cga.formats.raster.RasterFiles;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Limits;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.builtin.file.CsvTable;
import org.cga.runtime.decode.Cache;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.scene.settings.SettingsFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A damaged file is read or refused by name, with no internal error, hang or huge allocation. */
class DamagedFilesTest {
  private static final long MOST_ALLOCATED_BYTES = 400L << 20;
  private static final Pattern JAVA_WORDING =
      Pattern.compile(
          "\\w+Exception|java\\.lang|out of bounds for|Cannot invoke|For input string|: null$");

  private final Extensions extensions = Extensions.installed();
  private final CgaCompiler compiler = new CgaCompiler();
  private final Generator generator =
      Generator.builder()
          .threads(1)
          .limits(Limits.DEFAULT.withShapes(500).withCalls(5000).withMeshSize(5000))
          .build();
  private final Campaign campaign = new Campaign();

  private final Set<String> refused = new TreeSet<>();

  private Path folder;

  private interface Reader {
    void read(Path file) throws IOException;
  }

  /** A file to damage, and the one through which it is reached. */
  private record Target(String damaged, String opened, Reader reader) {}

  /** A package holds its project's name, so a random one would change the damage in each run. */
  @BeforeEach
  void makeProject(@TempDir Path temporary) throws IOException {
    folder = Files.createDirectory(temporary.resolve("project"));
  }

  @Test
  void damagedFilesAreReadOrRefusedByName() throws IOException, SQLException {
    Samples.writeTo(folder);
    List<Target> targets = targets();
    for (Target target : targets) {
      target.reader.read(folder.resolve("sample" + target.opened));
    }
    campaign.run(300, random -> damage(Campaign.anyOf(targets, random), random));
    assertThat(refused)
        .as("the damage reaches the readers")
        .contains(".obj", ".glb", ".dbf", ".rpk");
  }

  @Test
  void aGeoPackageViewThatNeverEndsIsRefused() throws SQLException {
    Path file = folder.resolve("endless.gpkg");
    Samples.writeGeoPackage(file.toString());
    try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = connection.createStatement()) {
      statement.executeUpdate(
          """
          alter table lots rename to kept;
          create view lots as with recursive counter(n) as (select 1 union all select n + 1 from counter)
            select kept.* from counter, kept where n < 0;
          """);
    }
    assertThatThrownBy(() -> readShapes(file))
        .hasMessageContainingAll("endless.gpkg", "too many steps");
  }

  @Test
  void aTinyGltfCannotAskForMillionsOfZeros() throws IOException {
    String json =
        """
        {"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
         "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
         "accessors": [{"componentType": 5126, "type": "VEC3", "count": 9999999}]}
        """;
    Path file = Files.writeString(folder.resolve("zeros.gltf"), json);
    assertThatThrownBy(() -> readShapes(file))
        .hasMessageContainingAll("zeros.gltf", "no buffer view");

    String oneVertex =
        """
        "bufferViews": [{"buffer": 0, "byteLength": 12, "byteStride": 0}],
        "buffers": [{"byteLength": 12, "uri": "data:application/octet-stream;base64,AAAAAAAAAAAAAAAA"}],
        "accessors": [{"bufferView": 0,
        """;
    Files.writeString(file, json.replace("\"accessors\": [{", oneVertex));
    assertThatThrownBy(() -> readShapes(file)).hasMessageContaining("past the end");
  }

  private List<Target> targets() {
    List<Target> targets = new ArrayList<>();
    for (String ending :
        ".obj .glb .gltf .dae .fbx -text.fbx .stl -text.stl .ply -binary.ply .geojson .shp .gpkg"
            .split(" ", -1)) {
      targets.add(new Target(ending, ending, this::readShapes));
    }
    for (String ending : List.of(".city.json", ".ifc", ".usda", ".usdc", ".usdz")) {
      targets.add(new Target(ending, ending, this::readShapes));
    }
    for (String ending : List.of(".png", ".jpg", ".tif")) {
      targets.add(new Target(ending, ending, file -> loader().image(FolderWorkspace.open(file))));
    }
    for (String ending : List.of(".asc", ".png", ".tif")) {
      targets.add(new Target(ending, ending, file -> RasterFiles.read(file, warning -> {})));
    }
    targets.add(new Target("-streets.geojson", "-streets.geojson", DamagedFilesTest::makeLots));
    targets.add(new Target(".mtl", ".obj", this::readShapes));
    targets.add(new Target(".dbf", ".shp", this::readShapes));
    targets.add(new Target(".prj", ".shp", this::readShapes));
    targets.add(
        new Target(".cgamat", ".cgamat", file -> loader().material(FolderWorkspace.open(file))));
    targets.add(
        new Target(
            ".csv",
            ".csv",
            file ->
                CsvTable.parse(
                    FolderWorkspace.open(file),
                    DecodedText.of(Files.readAllBytes(file)).text(),
                    100_000)));
    targets.add(new Target(".settings.json", ".settings.json", SettingsFile::read));
    targets.add(new Target(".rpk", ".rpk", DamagedFilesTest::readPackage));
    targets.add(new Target("-resolve.xml", "-resolve.xml", this::readResolveMap));
    targets.add(
        new Target(
            ".cga",
            ".cga",
            file -> compiler.compile(inMemory(file)).program().ifPresent(this::derive)));
    targets.add(
        new Target(
            ".xml",
            ".xml",
            file -> CityGenFile.read(inMemory(file)).program().ifPresent(this::derive)));
    return targets;
  }

  private void damage(Target target, Random random) throws IOException {
    Path file = folder.resolve("sample" + target.damaged);
    byte[] sound = Files.readAllBytes(file);
    byte[] damaged = Mutations.of(sound, random);
    Files.write(file, damaged);
    campaign.attempt(() -> target.damaged + difference(sound, damaged), () -> read(target));
    Files.write(file, sound);
  }

  private void read(Target target) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    try {
      target.reader.read(folder.resolve("sample" + target.opened));
    } catch (IOException | UncheckedIOException refusal) {
      refused.add(target.damaged);
      String message =
          String.valueOf(
              refusal instanceof UncheckedIOException
                  ? refusal.getCause().getMessage()
                  : refusal.getMessage());
      if (!message.contains("sample") || JAVA_WORDING.matcher(message).find()) {
        throw new AssertionError("an unclear message: " + message, refusal);
      }
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before)
        .as(target.damaged)
        .isLessThan(MOST_ALLOCATED_BYTES);
  }

  /** With a cache of its own, since a file changes faster than its time stamp. */
  private ContentLoader loader() {
    return ContentLoader.of(extensions, Cache.standard());
  }

  private void readShapes(Path file) throws IOException {
    for (InitialShape shape :
        loader().shapes(FolderWorkspace.open(file), Map.of(), warning -> {})) {
      assertThat(shape.geometry().positions().stream().allMatch(Vec3::isFinite))
          .as("finite vertices in " + file.getFileName())
          .isTrue();
    }
  }

  private static void makeLots(Path streets) throws IOException {
    StringWriter messages = new StringWriter();
    Console console = new Console(new PrintWriter(messages), new PrintWriter(messages));
    String lots = streets.resolveSibling("lots.geojson").toString();
    if (CgaCommand.run(console, "lots", "--streets", streets.toString(), "-o", lots) != 0) {
      throw new IOException(messages.toString().strip());
    }
  }

  private static void readPackage(Path file) throws IOException {
    RulePackage rules = RulePackage.open(file);
    for (String path : rules.paths()) {
      rules.ruleFile().workspace().find(path).orElseThrow().read();
    }
  }

  private void readResolveMap(Path map) throws IOException {
    Path archive = folder.resolve("sample-zip.rpk");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      zip.putNextEntry(new ZipEntry(".resolvemap.xml"));
      Files.copy(map, zip);
      zip.putNextEntry(new ZipEntry("rules/sample.cga"));
      Files.copy(folder.resolve("sample.cga"), zip);
    }
    RulePackage.open(archive).ruleFile().read();
  }

  private static Resource inMemory(Path file) throws IOException {
    String path = "/fuzz/" + file.getFileName();
    return Workspace.inMemory(Map.of(path, Files.readAllBytes(file))).find(path).orElseThrow();
  }

  private void derive(Program program) {
    Model model = generator.generate(program, InitialShape.rectangle(30, 20).build());
    assertThat(model.diagnostics()).noneMatch(problem -> problem.code().equals("internal-error"));
  }

  /** The damaged file from a little before its first changed byte, as far as is readable. */
  private static String difference(byte[] sound, byte[] damaged) {
    int start = Math.max(0, Math.min(Arrays.mismatch(sound, damaged), damaged.length) - 30);
    StringBuilder text =
        new StringBuilder(" of %d bytes, from byte %d: ".formatted(damaged.length, start));
    for (int index = start; index < Math.min(damaged.length, start + 100); index++) {
      text.append(
          damaged[index] >= ' '
              ? String.valueOf((char) damaged[index])
              : "\\%02x".formatted(damaged[index]));
    }
    return text.toString();
  }
}
