package org.cga.tests.cgb;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.tests.Cga;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A rule file imports a package or a compiled file as it would the source. */
class PackageImportTest {
  @TempDir Path folder;

  private Model derive(String rules) {
    return Generator.builder()
        .threads(1)
        .build()
        .generate(
            new CgaCompiler().compile(FolderWorkspace.open(Path.of(rules))).program().orElseThrow(),
            InitialShape.rectangle(10, 10).build());
  }

  /** The package has a project of the importer's name, with files at the same paths. */
  private void pack(Cga cga, boolean keepsSource) throws IOException {
    cga.write("theirs/Town/assets/note.txt", "theirs");
    cga.write(
        "theirs/Town/rules/part.cga",
        "attr height = 1\nMass --> extrude(height) Top\nTop --> Own.");
    String main =
        cga.write(
            "theirs/Town/rules/main.cga",
            """
            import part : "part.cga"
            attr height = 2
            attr label = "plain"
            Lot --> print(label + " " + readTextFile("note.txt")) part.Mass Roof
            extension Roof --> TheirRoof.
            """);
    Files.createDirectories(folder.resolve("ours/Town/rules"));
    List<String> command =
        new ArrayList<>(List.of("pack", main, "-o", cga.path("ours/Town/rules/lib.rpk")));
    if (!keepsSource) {
      command.add("--no-source");
    }
    assertThat(cga.run(command.toArray(String[]::new)).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPackageBringsItsFilesAndTakesOverrides(boolean keepsSource) throws IOException {
    Cga cga = new Cga(folder);
    pack(cga, keepsSource);
    cga.write("ours/Town/assets/note.txt", "ours");
    cga.write("ours/Town/rules/part.cga", "Mass --> Shed.");
    String main =
        cga.write(
            "ours/Town/rules/main.cga",
            """
            version "2025.1"
            import lib : "lib.rpk" (label = "given", Roof --> OurRoof.)
            import part : "part.cga"
            attr height = 7
            Lot --> print(readTextFile("note.txt")) lib.Lot part.Mass
            """);

    assertThat(cga.run("check", main)).matches(result -> result.status() == 0);
    Model model = derive(main);
    assertThat(model.printed())
        .extracting(Model.Printed::text)
        .containsExactly("ours", "given theirs");
    assertThat(model.leaves())
        .extracting(ShapeNode::symbol)
        .containsExactly("lib.part.Own", "OurRoof", "part.Shed");
    assertThat(model.leaves().get(0).scopeSize().y()).isEqualTo(7);

    Cga.Result packed = cga.run("pack", main, "-o", cga.path("all.rpk"), "--allow-missing");
    assertThat(packed.status()).isEqualTo(1);
    assertThat(packed.err()).contains("cannot hold 'lib.rpk'");
    assertThat(folder.resolve("all.rpk")).doesNotExist();
  }

  @Test
  void aCompiledFileIsImportedWithItsStyles() throws IOException {
    Cga cga = new Cga(folder);
    Files.write(folder.resolve("a.cgb"), CompiledSamples.withStyles());
    Model model = derive(cga.write("main.cga", "import a(Tall) : \"a.cgb\"\nLot --> a.Lot"));
    assertThat(model.leaves()).isNotEmpty().allMatch(leaf -> leaf.scopeSize().y() == 9);
  }

  @Test
  void aDamagedPackageIsAnErrorAtItsImport() throws IOException {
    Cga cga = new Cga(folder);
    cga.write("lib.rpk", "no archive");
    Cga.Result result = cga.run("check", cga.write("main.cga", "import lib : \"lib.rpk\""));
    assertThat(result.out() + result.err()).contains("main.cga:1:14", "cannot be read");
  }
}
