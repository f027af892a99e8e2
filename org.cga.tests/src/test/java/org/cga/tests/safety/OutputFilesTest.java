package org.cga.tests.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.cga.cli.Main;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.root.CgaCommand;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Program;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.FolderOutput;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.tests.Cga;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writing a file costs the user no other. */
class OutputFilesTest {
  private static final String TRIANGLE = "v 0 0 0\nv 9 0 0\nv 0 0 -9\nf 1 2 3\n";
  private static final String LOT =
      """
      {"type": "FeatureCollection", "crs": null, "features": [{"type": "Feature", "properties": {},
       "geometry": {"type": "Polygon", "coordinates": [[[0,0],[20,0],[20,10],[0,10],[0,0]]]}}]}""";
  private static final String ROADS =
      """
      {"type": "FeatureCollection", "crs": null, "features": [{"type": "Feature", "properties": {},
       "geometry": {"type": "LineString", "coordinates": [[0,0],[90,0],[90,70],[0,70],[0,0]]}}]}""";
  private static final Path FULL_DISK = Path.of("/dev/full");

  @TempDir private Path folder;
  private Cga cga;

  @BeforeEach
  void writeInputs() throws IOException {
    cga = new Cga(folder);
    cga.write("box.cga", "Lot --> print(1) report(\"A\", 1) extrude(3)");
    cga.write("importer.cga", "import b : \"box.cga\"\nLot --> b.Lot");
    cga.write("door.cga", "Lot --> print(nRows(readStringTable(\"uses.csv\"))) i(\"door.obj\")");
    cga.write("door.obj", "mtllib paint.mtl\n" + TRIANGLE);
    cga.write("paint.mtl", "newmtl red\nKd 1 0 0\n");
    cga.write("uses.csv", "a,b\n");
    cga.write("lots.json", LOT);
    cga.write("roads.geojson", ROADS);
    cga.write("box.settings.json", "{\"version\": 1}");
  }

  /** Each word with a dot is a file in the folder. */
  private Cga.Result run(String command) {
    return cga.run(
        Stream.of(command.split(" "))
            .map(word -> word.contains(".") && !word.contains("=") ? cga.path(word) : word)
            .toArray(String[]::new));
  }

  private List<String> files() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(it -> folder.relativize(it).toString())
          .sorted()
          .toList();
    }
  }

  private List<String> contents() throws IOException {
    List<String> contents = new ArrayList<>();
    for (String file : files()) {
      contents.add(file + " " + Arrays.hashCode(Files.readAllBytes(folder.resolve(file))));
    }
    return contents;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "generate box.cga --shapes lots.json -o lots.json",
        "generate box.cga --shapes lots.json -o link.json",
        "generate box.cga --shapes link.json -o lots.json",
        "generate box.cga --shapes lots.json -o hard.json",
        "generate box.cga --streets roads.geojson -o roads.geojson",
        "generate box.cga --shapes door.obj -o door.obj",
        "generate box.cga --shapes a.shp --source-crs local -o a.shp",
        "generate box.cga --shapes a.shp --source-crs local --summary a.dbf",
        "generate door.cga -o new.glb -o door.obj",
        "generate door.cga -o paint.obj",
        "generate door.cga -o uses.csv",
        "generate door.cga -o new.glb --summary uses.csv",
        "generate door.cga -o new.glb --tree uses.csv",
        "generate box.cga --summary box.cga",
        "generate importer.cga --tree box.cga",
        "generate box.cga --settings box.settings.json -o box.settings.json",
        "generate a.rpk --summary a.rpk",
        "lots --streets roads.geojson -o roads.geojson",
        "pack a.rpk -o a.rpk",
        "test case.cga --junit case.cga"
      })
  void noCommandReplacesWhatItReads(String command) throws IOException {
    Files.createSymbolicLink(folder.resolve("link.json"), Path.of("lots.json"));
    Files.createLink(folder.resolve("hard.json"), folder.resolve("lots.json"));
    cga.write("case.cga", "// expect clean\nLot --> X.");
    assertThat(run("generate box.cga --shapes lots.json -o a.shp").status()).isZero();
    assertThat(run("pack box.cga -o a.rpk").status()).isZero();
    List<String> before = contents();

    Cga.Result result = run(command);

    assertThat(result.err()).contains("would replace a file that");
    assertThat(result.status()).isEqualTo(2);
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void norDoesTheApi() throws IOException {
    Program program =
        new CgaCompiler()
            .compile(FolderWorkspace.open(folder.resolve("door.cga")))
            .program()
            .orElseThrow();
    Generator generator = Generator.builder().build();
    List<InitialShape> lots = List.of(InitialShape.rectangle(5, 5).build());
    // The second run finds the asset in the cache.
    generator.generate(program, lots, model -> {});

    assertThatThrownBy(
            () ->
                generator.generate(
                    program, lots, List.of(Export.to(folder.resolve("door.obj"))), model -> {}))
        .hasMessageContaining("would replace a file that");
  }

  @Test
  void aCommandMayReplaceItsOwnEarlierOutput() throws IOException {
    cga.write("any.cga", "Lot --> print(fileSearch(\"*\")) X.");
    for (String command : List.of("pack any.cga -o any.rpk", "generate any.cga -o any.obj")) {
      assertThat(List.of(run(command).status(), run(command).status())).containsOnly(0);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-o r.json --summary r.json",
        "-o r.json --tree r.json",
        "--tree r.json --summary r.json",
        "-o r.json -o link.json"
      })
  void noFileIsWrittenTwice(String flags) throws IOException {
    Files.createSymbolicLink(folder.resolve("link.json"), Path.of("r.json"));

    Cga.Result result = run("generate box.cga " + flags);

    assertThat(result.err()).contains("names the same file twice");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void anOutputCanAskBeforeItReplacesAFile() throws IOException {
    FolderOutput output =
        new FolderOutput(folder).replacingOnlyIf(file -> !file.endsWith("paint.mtl"));
    List<String> before = contents();
    output.create("paint.obj").write('a');
    output.create("paint.mtl").write('b');

    assertThatThrownBy(output::commit).isInstanceOf(CancellationException.class);
    output.discard();
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void aFileKeepsItsPermissionsAndAllItsNames() throws IOException {
    Path report = Path.of(cga.write("r.csv", "old"));
    Files.setPosixFilePermissions(report, PosixFilePermissions.fromString("rw-------"));
    Files.createSymbolicLink(folder.resolve("link.csv"), Path.of("r.csv"));
    Path rules = Path.of(cga.write("a.cga", "Lot-->A."));
    Path secondName = Files.createLink(folder.resolve("b.cga"), rules);

    assertThat(run("generate box.cga -o link.csv").status()).isZero();
    assertThat(run("format a.cga").status()).isZero();

    assertThat(folder.resolve("link.csv")).isSymbolicLink();
    assertThat(report).content().contains("lot,false,1");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(report)))
        .isEqualTo("rw-------");
    assertThat(secondName).content().isEqualTo("Lot --> A.\n");
    assertThat(files()).noneMatch(name -> name.startsWith("."));
  }

  @Test
  void whatCannotBeWrittenIsRefusedBeforeDeriving() throws IOException {
    Path report = Path.of(cga.write("r.csv", "old"));
    Files.setPosixFilePermissions(report, PosixFilePermissions.fromString("r--r--r--"));
    Files.createDirectory(folder.resolve("s.json"));

    Cga.Result readOnly = run("generate box.cga -o r.csv");
    Cga.Result isFolder = run("generate box.cga -o m.glb --summary s.json");

    assertThat(readOnly.err()).contains("r.csv", "read-only");
    assertThat(isFolder.err()).contains("s.json", "is a folder");
    assertThat(List.of(readOnly, isFolder)).allMatch(it -> it.status() == 1 && it.out().isEmpty());
    assertThat(report).hasContent("old");
    assertThat(folder.resolve("m.glb")).doesNotExist();
  }

  @Test
  void aFullDiskIsAnErrorThatNamesTheFile() throws IOException {
    assumeTrue(Files.exists(FULL_DISK), "this system has no device that is always full");
    Files.createSymbolicLink(folder.resolve("full.csv"), FULL_DISK);
    StringWriter messages = new StringWriter();

    Cga.Result toFile = run("generate box.cga -o full.csv");
    int status;
    try (PrintWriter out =
        new PrintWriter(new FileOutputStream(FULL_DISK.toFile()), false, StandardCharsets.UTF_8)) {
      status =
          CgaCommand.run(
              new Console(out, new PrintWriter(messages)), "generate", cga.path("box.cga"));
    }

    assertThat(toFile.err()).contains("full.csv: cannot be written");
    assertThat(messages.toString()).contains("standard output: cannot be written");
    assertThat(List.of(toFile.status(), status)).containsOnly(1);
  }

  @Test
  void anInterruptedRunLeavesNoDraft() throws IOException, InterruptedException {
    cga.write(
        "slow.cga",
        """
        slow(n) = case n < 1 : 1 else : slow(n - 1) + slow(n - 1)
        Lot --> case initialShape.name == "a" : print("started") extrude(1) else : print(slow(60))""");
    cga.write("two.obj", "o a\n" + TRIANGLE + "o b\nf 1 2 3\n");
    List<String> before = files();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "generate",
                "slow.cga",
                "--shapes",
                "two.obj",
                "--max-calls",
                "9000000000000",
                "-o",
                "out/t.obj",
                "--tree",
                "out/t.json")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    try (BufferedReader printed = process.inputReader(StandardCharsets.UTF_8)) {
      assertThat(printed.lines().anyMatch("started"::equals)).isTrue();
      assertThat(files()).anyMatch(name -> name.endsWith(".part"));
    } finally {
      process.destroy();
      process.waitFor();
    }

    assertThat(files()).isEqualTo(before);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"glb", "gltf", "obj", "dae", "fbx", "usda", "wrl", "stl"})
  void partsAndTexturesOfAnEarlierExportGo(String ending) throws IOException {
    cga.write(
        "heavy.cga",
        """
        Lot --> primitiveSphere(200, 140) scaleUV(0, 2, 2) texture("builtin:uvtest.png")""");
    cga.write("two.obj", "o a\n" + TRIANGLE + "o b\nv 0 0 -17\nf 1 2 4\n");
    String own = "out/t_" + ending + "_textures/own.png";
    String output = " -o out/t." + ending;
    assertThat(run("generate box.cga" + output).status()).isZero();
    cga.write(own, "not ours");
    cga.write("out/t_7." + ending, "no part");
    List<String> plain = files();

    assertThat(run("generate heavy.cga --shapes two.obj --option split-size=1" + output).status())
        .isZero();
    assertThat(files()).contains("out/t_2." + ending);
    assertThat(run("generate box.cga" + output).status()).isZero();

    assertThat(files()).isEqualTo(plain);
  }

  @Test
  void aPartDoesNotReplaceAFileThatOnlyHasItsName() throws IOException {
    cga.write("heavy.cga", "Lot --> primitiveSphere(180, 120)");
    cga.write("two.obj", "o a\n" + TRIANGLE + "o b\nf 1 2 3\n");
    cga.write("t_2.stl", "mine");

    Cga.Result result = run("generate heavy.cga --shapes two.obj --option split-size=1 -o t.stl");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("t_2.stl", "would replace");
    assertThat(folder.resolve("t_2.stl")).hasContent("mine");
  }
}
