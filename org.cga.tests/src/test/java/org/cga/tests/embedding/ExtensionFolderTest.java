package org.cga.tests.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.extension.ExtensionFolder;
import org.cga.runtime.extension.Extensions;
import org.cga.tests.Cga;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Jars that are built here and are not on the class path. */
class ExtensionFolderTest {
  /** Reads any file as a triangle whose height stands in its own jar. */
  private static final String DECODER =
      """
      package sample;
      import java.util.List;
      import org.cga.runtime.decode.*;
      import org.cga.runtime.geometry.*;
      import org.cga.runtime.resource.Resource;
      public class Sails implements GeometryDecoder {
        static { System.setProperty("sails.ran", "yes"); }
        public String name() { return "Sails"; }
        public List<String> fileExtensions() { return List.of("sail"); }
        public Asset decode(Resource file, DecodeContext context) throws java.io.IOException {
          try (var height = Sails.class.getResourceAsStream("height")) {
            return new Asset(Mesh.polygon(List.of(Vec3.ZERO, Vec3.UNIT_X, new Vec3(0, height.read(), 0))));
          }
        }
      }
      """;

  private static final String RULES = "Lot --> print(\"height=\" + assetInfo(\"main.sail\", sy))";
  private static byte[] compiled;

  @TempDir Path folder;
  private Cga cga;

  @BeforeAll
  static void compile(@TempDir Path build) throws IOException, URISyntaxException {
    Path runtime =
        Path.of(Extensions.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path source = Files.writeString(build.resolve("Sails.java"), DECODER);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", runtime.toString(), source.toString()))
        .isZero();
    compiled = Files.readAllBytes(build.resolve("Sails.class"));
  }

  @BeforeEach
  void writeTheAsset() throws IOException {
    cga = new Cga(folder);
    cga.write("main.sail", "");
    System.clearProperty("sails.ran");
  }

  private Path jar(String path, String manifest, String listed, int height) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    Map<String, byte[]> entries =
        Map.of(
            "META-INF/MANIFEST.MF",
            manifest.getBytes(StandardCharsets.UTF_8),
            "META-INF/services/org.cga.runtime.extension.Extension",
            listed.getBytes(StandardCharsets.UTF_8),
            "sample/Sails.class",
            compiled,
            "sample/height",
            new byte[] {(byte) height});
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(new ZipEntry(entry.getKey()));
        out.write(entry.getValue());
      }
    }
    return file.getParent();
  }

  private Path jar(String path, int height) throws IOException {
    return jar(path, manifest("com.example.sails", "1.0"), "sample.Sails", height);
  }

  private static String manifest(String id, String version) {
    return "CGA-Extension-Id: " + id + "\nCGA-Extension-API: " + version + "\n";
  }

  private static boolean readsSails() {
    return Extensions.installed().forFile(GeometryDecoder.class, "a.sail").isPresent();
  }

  @Test
  void aFolderIsInstalledWhileItIsOpen() throws IOException {
    Path jars = jar("ext/sails.jar", 5);
    cga.write("ext/._sails.jar", "left by macOS");
    Program program = new Scratch(folder).compile(RULES);
    InitialShape lot = InitialShape.rectangle(1, 1).build();
    List<String> ids = new ArrayList<>();
    List<Model> models = new ArrayList<>();

    try (ExtensionFolder extensions = ExtensionFolder.load(jars)) {
      ids.addAll(extensions.ids());
      models.add(Generator.builder().build().generate(program, lot));
    }

    assertThat(ids).containsExactly("com.example.sails");
    assertThat(models.get(0).printed()).extracting(Model.Printed::text).containsExactly("height=5");
    assertThat(readsSails()).isFalse();
    assertThat(System.getProperty("sails.ran")).isEqualTo("yes");
  }

  @Test
  void noJarRunsUnlessAllHaveAFreeIdAndAFittingVersion() throws IOException {
    Path jars = jar("ext/a.jar", 5);
    Map<String, String> refusals =
        Map.of(
            manifest("b", "2.0"),
            "b is made for version 2.0 of the extension API, but this release has 1.0",
            manifest("b", "1.1"),
            "made for version 1.1",
            manifest("b", "0.9"),
            "made for version 0.9",
            manifest("b", "one"),
            "needs a line such as 'CGA-Extension-API: 1.0'",
            "",
            "needs a line such as 'CGA-Extension-Id",
            manifest("com.example.sails", "1.0"),
            "the id com.example.sails is taken by " + jars.resolve("a.jar"));
    for (Map.Entry<String, String> refusal : refusals.entrySet()) {
      jar("ext/b.jar", refusal.getKey(), "sample.Sails", 5);
      assertThatThrownBy(() -> ExtensionFolder.load(jars))
          .hasMessageContainingAll("b.jar: ", refusal.getValue());
    }
    cga.write("ext/b.jar", "no jar");
    assertThatThrownBy(() -> ExtensionFolder.load(jars))
        .hasMessageContaining("b.jar: the jar cannot be read");
    assertThat(System.getProperty("sails.ran")).isNull();

    jar("ext/b.jar", manifest("b", "1.0"), "sample.Absent", 5);
    assertThatThrownBy(() -> ExtensionFolder.load(jars))
        .hasMessageContainingAll("b cannot be loaded", "sample.Absent");
    assertThat(readsSails()).isFalse();
  }

  @Test
  void theCommandLineLoadsTheFolderThatItIsGiven() throws IOException {
    String jars = jar("ext/sails.jar", 5).toString();
    Cga.Result result = cga.generate(RULES, "--extensions", jars, "--log", "info");
    assertThat(result.lines()).containsExactly("height=5");
    assertThat(result.err()).contains("info: loaded com.example.sails from ");
    assertThat(cga.run("--extensions", jars, "formats").out()).contains(".sail");
    assertThat(cga.run("formats").out()).doesNotContain(".sail");
    assertThat(cga.run("formats", "--extensions", cga.path("absent")))
        .satisfies(it -> assertThat(it.status()).isEqualTo(1))
        .satisfies(it -> assertThat(it.err()).contains("there is no such folder of extensions"));
    assertThat(cga.run("formats", "--extensions", "").status()).isEqualTo(2);
  }

  @Test
  void aProjectCanBringNeitherExtensionsNorACache() throws IOException {
    jar("sails.jar", 5);
    jar("extensions/sails.jar", 5);
    assertThat(cga.generate(RULES).err()).contains("the format is not supported");
    for (String flag : List.of("--extensions", "--cache")) {
      String rules =
          cga.write(
              "case.cga",
              "// args: "
                  + flag
                  + " "
                  + cga.path("extensions")
                  + "\n// expect height = 5\n"
                  + RULES);
      Cga.Result result = cga.run("test", rules);
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.out() + result.err()).contains("Unknown option", flag);
    }
    assertThat(System.getProperty("sails.ran")).isNull();
  }

  @Test
  void theCacheForgetsWhatAnotherBuildOfADecoderMade() throws IOException {
    String[] flags = {
      "--extensions",
      jar("ext/sails.jar", 5).toString(),
      "--cache",
      cga.path("cache"),
      "--log",
      "debug"
    };
    assertThat(cga.generate(RULES, flags).err()).contains("debug: decoded ");
    assertThat(cga.generate(RULES, flags).err())
        .contains("main.sail from the cache")
        .doesNotContain("decoded");
    jar("ext/sails.jar", 6);
    assertThat(cga.generate(RULES, flags).lines()).containsExactly("height=6");
  }
}
