package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.value.Value;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.OpenWizard;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ModelExportTest {
  private static final String WIZARD = "org.cga.preview.exportModel";

  @RegisterExtension final Author author = new Author();

  @BeforeEach
  void openRules() throws Exception {
    author.edit("attr height = 1\nLot --> extrude(height) Mass.");
  }

  @Test
  void theUnsavedTextIsExportedWithTheSettings() throws Exception {
    author.change("extrude(height)", "extrude(2 * height)");
    Ui.service(PreviewInput.class)
        .changeSettings(settings -> settings.withAttribute("height", Value.of(4)));

    try (OpenWizard export = OpenWizard.forExport(WIZARD)) {
      assertThat(export.finish()).isTrue();
    }

    assertThat(exported("glb").bounds().size().distanceTo(new Vec3(30, 8, 20))).isLessThan(1e-4);
  }

  @Test
  void eachFormatThatCanBeReadGivesTheSameSurface() throws Exception {
    for (String extension : List.of("obj", "gltf", "dae", "fbx", "stl")) {
      try (OpenWizard export = OpenWizard.forExport(WIZARD)) {
        chooseFormat(export, extension);
        assertThat(export.finish()).isTrue();
      }

      assertThat(exported(extension).area()).as(extension).isCloseTo(1300, within(1e-2));
    }
  }

  @Test
  void theFieldsAreTheEncodersOptionsAndReachIt() throws Exception {
    try (OpenWizard export = OpenWizard.forExport(WIZARD)) {
      chooseFormat(export, "obj");
      Button triangulate =
          Ui.find(export.page(), Button.class, it -> it.getText().equals("Triangulate"));
      triangulate.setSelection(true);
      Ui.select(triangulate);
      assertThat(export.finish()).isTrue();
    }

    assertThat(exported("obj").faces()).hasSize(12);
  }

  @Test
  void tilesAreCompressedHereTooAndTheirEndingIsReplacedWhole() throws Exception {
    try (OpenWizard export = OpenWizard.forExport(WIZARD)) {
      chooseFormat(export, "tileset.json");
      chooseFormat(export, "obj");
      chooseFormat(export, "tileset.json");
      export.field("Position", Text.class).setText("0.001,0.001");
      assertThat(export.finish()).isTrue();
    }

    Path models = author.project().resolve("models");
    assertThat(models.resolve("main.tileset.json")).isRegularFile();
    assertThat(models.resolve("main.tileset_tiles/17-65536-32768.glb"))
        .content(StandardCharsets.ISO_8859_1)
        .contains("EXT_meshopt_compression");
  }

  @Test
  void brokenRulesExportNothingAndSayWhere() throws Exception {
    author.change("extrude(height)", "extrude(width)");

    try (OpenWizard export = OpenWizard.forExport(WIZARD)) {
      assertThat(export.finish()).isFalse();
      assertThat(export.error()).contains("main.cga:2", "width");
    }
    assertThat(author.project().resolve("models")).doesNotExist();
  }

  @Test
  void aModelThatLacksAnAssetIsWrittenOnlyOnRequest() throws Exception {
    author.change("Mass.", "Mass. i(\"gone.obj\")");

    try (OpenWizard export = OpenWizard.forExport(WIZARD)) {
      assertThat(export.finish()).isFalse();
      assertThat(export.error()).contains("gone.obj");
      assertThat(author.project().resolve("models")).doesNotExist();

      Ui.find(export.page(), Button.class, it -> it.getText().contains("asset is missing"))
          .setSelection(true);
      assertThat(export.finish()).isTrue();
    }

    assertThat(exported("glb").area()).isCloseTo(1300, within(1e-2));
  }

  @Test
  void aStrangersFileBesideTheExportIsAskedAbout() throws Exception {
    Path material = author.write("models/main.mtl", "newmtl mine\n");

    try (OpenWizard export = OpenWizard.forExport(WIZARD)) {
      chooseFormat(export, "obj");
      Ui.inDialog(
          "Replace File",
          () -> assertThat(export.finish()).isFalse(),
          question -> Ui.press(question, "No"));
    }
    assertThat(material).hasContent("newmtl mine\n");
    assertThat(material.resolveSibling("main.obj")).doesNotExist();
  }

  @Test
  void aFileThatTheRulesReadIsNotReplaced() throws Exception {
    String library = "newmtl red\nKd 1 0 0\n";
    Path material = Files.createDirectories(author.project().resolve("models")).resolve("main.mtl");
    Files.writeString(material, library);
    author.change("Mass.", "setMaterial(readMaterial(\"models/main.mtl\")) Mass.");

    try (OpenWizard export = OpenWizard.forExport(WIZARD)) {
      chooseFormat(export, "obj");

      assertThat(export.finish()).isFalse();
      assertThat(export.error()).contains("main.mtl", "would replace");
    }
    assertThat(material).hasContent(library);
  }

  @Test
  void ifAllShapesFailNothingIsWritten() throws Exception {
    Ui.service(PreviewInput.class)
        .changeSettings(settings -> settings.withAttribute("height", Value.of("tall")));

    try (OpenWizard export = OpenWizard.forExport(WIZARD)) {
      assertThat(export.finish()).isFalse();
      assertThat(export.error()).contains("tall");
    }
    assertThat(author.project().resolve("models")).doesNotExist();
  }

  private static void chooseFormat(OpenWizard export, String extension) {
    Combo formats = export.field("Format", Combo.class);
    Ui.choose(
        formats,
        Stream.of(formats.getItems())
            .filter(it -> it.endsWith("(." + extension + ")"))
            .findFirst()
            .orElseThrow());
  }

  private Mesh exported(String extension) throws IOException {
    Path file = author.project().resolve("models/main." + extension);
    return ContentLoader.standard().asset(FolderWorkspace.open(file)).content().mesh();
  }
}
