package org.cga.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.cga.formats.internal.archive.Archive;
import org.cga.formats.packages.PackagePlan;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.scene.compiled.CgbCompiler;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiled rules as users meet them: {@code compile}, {@code pack} and {@code check --cgb}. */
class CompileCommandTest {
  private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";
  private static final String UNKNOWN = "Lot -->\n  extrude(3)\n  inline Part\nPart --> Done.\n";
  private static final String INFERRED = "Lot -->\n  print(exp(1))\n  print(exp(2))\n";

  private Cga cga;
  private String rules;

  @BeforeEach
  void makeProject(@TempDir Path folder) throws IOException {
    cga = new Cga(folder);
    rules =
        cga.write(
            "Town/rules/houses/main.cga",
            """
            import trees : "/Library/rules/trees.cga"
            attr height = 4 // A trade secret
            Lot --> extrude(height) print(listItem("a;b;", 1)) i("door.obj") Door. trees.Tree
            """);
    cga.write("Town/assets/door.obj", TRIANGLE);
    cga.write("far/Library/rules/trees.cga", "Tree --> i(\"/Library/assets/tree.obj\")");
    cga.write("far/Library/assets/tree.obj", TRIANGLE);
  }

  private String library() {
    return "--library=" + cga.path("far/Library");
  }

  private Path file(String name) {
    return Path.of(cga.path(name));
  }

  private Archive archive(String name) throws IOException {
    return Archive.open(FolderWorkspace.open(file(name)));
  }

  @Test
  void aCompiledFileIsAClassFileThatIsTheSameWhereverTheProjectLies() throws IOException {
    Cga.Result result = cga.run("compile", rules, "-o", cga.path("a.cgb"), library());
    Files.move(file("Town"), Files.createDirectory(file("moved")).resolve("Town"));
    cga.run(
        "compile",
        cga.path("moved/Town/rules/houses/main.cga"),
        "--project=" + cga.path("moved/Town"),
        "--output=" + cga.path("b.cgb"),
        library());

    assertThat(result.status()).as(result.err()).isZero();
    assertThat(Files.readAllBytes(file("a.cgb"))).startsWith(0xCA, 0xFE, 0xBA, 0xBE, 0, 0, 0, 50);
    assertThat(file("b.cgb")).hasSameBinaryContentAs(file("a.cgb"));
  }

  @Test
  void anInferredConstructIsNamedOnceAndCheckListsEveryPlace() throws IOException {
    String file = cga.write("a.cga", INFERRED);
    Cga.Result result = cga.run("compile", file, "-o", cga.path("a.cgb"));

    assertThat(result.status()).isZero();
    assertThat(result.err()).containsPattern("a.cga:2:9: warning: .*'exp'.* 1 more");
    assertThat(cga.run("check", file).out()).isEmpty();
    assertThat(cga.run("check", file, "--cgb").lines())
        .hasSize(2)
        .allMatch(line -> line.contains("'exp'"));
  }

  @Test
  void anUnknownConstructIsRefusedAtItsPlaceAndTheOlderFileStays() throws IOException {
    String older = cga.write("a.cgb", "older");
    Cga.Result result = cga.run("compile", cga.write("a.cga", UNKNOWN), "-o", older);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).containsPattern("a.cga:3:3: error: .*inline");
    assertThat(Path.of(older)).hasContent("older");
  }

  @Test
  void theOutputCannotBeARuleFile() {
    assertThat(cga.run("compile", rules, "-o", rules).status()).isEqualTo(2);
  }

  @Test
  void aPackageHasTheCompiledFileWhereCityEnginePutsIt() throws IOException {
    cga.write("Town/bin/stale.cgb", "");
    cga.run("compile", rules, "-o", cga.path("a.cgb"), library());
    cga.run("pack", rules, "-o", cga.path("a.rpk"), library(), "--include=*");

    Archive archive = archive("a.rpk");
    assertThat(archive.names().stream().filter(name -> name.endsWith(".cgb")))
        .containsExactly("bin/houses/main.cgb");
    assertThat(file("a.cgb")).hasBinaryContent(archive.read("bin/houses/main.cgb"));
    assertThat(new String(archive.read(".resolvemap.xml"), UTF_8))
        .contains("<entry key=\"bin/houses/main.cgb\" value=\"bin/houses/main.cgb\" />")
        .contains("<entry key=\"/Town/assets/door.obj\" value=\"assets/door.obj\" />")
        .doesNotContain("/Town/bin");
  }

  @Test
  void aPackageWithoutSourceHoldsNoneAndGivesTheSameModel() throws IOException {
    cga.write("Town/rules/other.cga", "// A trade secret");
    cga.run("pack", rules, "-o", cga.path("a.rpk"), library(), "--no-source", "--include=rules");

    Archive archive = archive("a.rpk");
    assertThat(archive.names())
        .containsExactlyInAnyOrder(
            ".cga-package.json",
            ".resolvemap.xml",
            ".ws/Library/assets/tree.obj",
            "assets/door.obj",
            "bin/houses/main.cgb");
    for (String name : archive.names()) {
      assertThat(new String(archive.read(name), ISO_8859_1)).doesNotContain("secret", cga.path(""));
    }
    cga.run("generate", rules, library(), "--attr=height=7", "-o", cga.path("source.stl"));
    Cga.Result result =
        cga.run("generate", cga.path("a.rpk"), "--attr=height=7", "-o", cga.path("packed.stl"));
    assertThat(result.out()).as(result.err()).isEqualTo("b\n");
    assertThat(file("packed.stl")).hasSameBinaryContentAs(file("source.stl"));
  }

  @Test
  void withAnUnknownConstructAPackageHoldsOnlySourceAndSaysSo() throws IOException {
    Cga.Result result = cga.run("pack", cga.write("a.cga", UNKNOWN), "-o", cga.path("a.rpk"));

    assertThat(result.status()).isZero();
    assertThat(result.err())
        .containsPattern("a.cga:3:3: warning: .*inline")
        .contains("Esri's runtime will not load it");
    assertThat(archive("a.rpk").names()).contains("a.cga").noneMatch(it -> it.endsWith(".cgb"));
  }

  @Test
  void withoutSourceThatIsARefusalWhichAllowingMissingFilesDoesNotLift() throws IOException {
    String file = cga.write("a.cga", UNKNOWN);
    Cga.Result result =
        cga.run("pack", file, "-o", cga.path("a.rpk"), "--no-source", "--allow-missing");
    Program program =
        new CgaCompiler().compile(FolderWorkspace.open(Path.of(file))).program().orElseThrow();
    PackagePlan plan = PackagePlan.of(program, List.of(), ContentLoader.standard());

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).containsPattern("a.cga:3:3: error: .*inline");
    assertThatThrownBy(
            () ->
                CgbCompiler.addTo(plan, program, false).allowingMissingFiles().write(file("a.rpk")))
        .hasMessageContaining("inline");
    assertThat(file("a.rpk")).doesNotExist();
  }

  @Test
  void anImportedPackageIsRefusedWithoutAdviceThatWouldNotHelp() throws IOException {
    cga.run("pack", cga.write("part.cga", "Part --> NIL"), "-o", cga.path("part.rpk"));
    String file = cga.write("a.cga", "import p : \"part.rpk\"\nLot --> p.Part");
    Cga.Result result = cga.run("pack", file, "-o", cga.path("a.rpk"));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("'part.rpk'").doesNotContain("--allow-missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"house", "street", "tower", "townhouse"})
  void theExamplesCompile(String name) {
    String example = Checkout.file("examples/rules/" + name + ".cga").toString();
    Cga.Result result = cga.run("compile", example, "-o", cga.path("a.cgb"));
    assertThat(result.status()).as(result.err()).isZero();
  }

  @Test
  void sevenZipFindsAPackageSoundAlsoWithAFileThatDoesNotShrink() throws IOException {
    byte[] noise = new byte[1 << 20];
    new Random(1).nextBytes(noise);
    Files.write(file("Town/assets/noise.bin"), noise);
    cga.run("pack", rules, "-o", cga.path("a.rpk"), library(), "--include=noise.bin");

    assertThat(archive("a.rpk").read("assets/noise.bin")).isEqualTo(noise);
    assertThat(Outside.run(cga.folder(), "7z", "t", "a.rpk")).contains("Everything is Ok");
  }
}
