package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.runtime.ShapeNode;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.OpenWizard;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PackageWizardsTest {
  private static final String EXPORT = "org.cga.lang.ui.exportPackage";
  private static final String IMPORT = "org.cga.lang.ui.importPackage";
  private static final String SAIL = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n";

  @RegisterExtension final Author author = new Author();

  @Test
  void anExportedPackageImportsAsAWorkingProject() throws Exception {
    author.write("assets/sail.obj", SAIL);
    author.write("assets/unused.obj", SAIL);
    author.edit("Lot --> s(4, 6, 1) i(\"sail.obj\") Sail.");
    Path elsewhere = author.project().resolveSibling("other place");

    try (OpenWizard export = OpenWizard.forExport(EXPORT)) {
      assertThat(export.finish()).isTrue();
      assertThat(Ui.first(export.page(), Table.class).getItems())
          .extracting(TableItem::getText)
          .containsExactly("assets/sail.obj", "bin/main.cgb", "rules/main.cga");
    }
    try (OpenWizard wizard = OpenWizard.forImport(IMPORT)) {
      wizard.field("Package", Text.class).setText(author.project().resolve("main.rpk").toString());
      wizard.field("Into folder", Text.class).setText(elsewhere.toString());
      assertThat(wizard.finish()).isTrue();
    }

    Ui.eventually(
        () ->
            assertThat(Ui.service(PreviewInput.class).ruleFile())
                .contains(elsewhere.resolve("Town/rules/main.cga")));
    ShapeNode sail = author.leaves().get(0);
    assertThat(sail.mesh().transformed(sail.transform()).area()).isCloseTo(12, within(1e-9));
  }

  @Test
  void aMissingAssetStopsTheExportUnlessAllowed() throws Exception {
    author.edit("Lot -->\n  i(\"gone.obj\") Done.");

    try (OpenWizard export = OpenWizard.forExport(EXPORT)) {
      Ui.eventually(() -> assertThat(export.error()).contains("main.cga:2", "gone.obj"));
      assertThat(export.canFinish()).isFalse();
      Button allow = Ui.find(export.page(), Button.class, it -> it.getText().contains("missing"));
      allow.setSelection(true);
      Ui.select(allow);

      assertThat(export.finish()).isTrue();
    }
    assertThat(author.project().resolve("main.rpk")).isNotEmptyFile();
  }

  @Test
  void thePackageFollowsTheRuleFileExceptInWhatWasChosen() throws Exception {
    author.edit("Lot --> Done.");
    Path village = author.project().resolveSibling("Village");

    try (OpenWizard export = OpenWizard.forExport(EXPORT)) {
      Text rules = export.field("Rule file", Text.class);
      Text target = export.field("To file", Text.class);
      rules.setText(village.resolve("rules/barn.cga").toString());
      assertThat(target.getText()).isEqualTo(village.resolve("barn.rpk").toString());

      target.setText(village.resolve("out/barn.rpk").toString());
      rules.setText(author.project().resolve("rules/mill.cga").toString());
      assertThat(target.getText()).isEqualTo(village.resolve("out/mill.rpk").toString());
    }
  }

  @Test
  void theSourceCanBeLeftOut() throws Exception {
    author.edit("Lot --> extrude(3) Done.");

    try (OpenWizard export = OpenWizard.forExport(EXPORT)) {
      leaveOutTheSource(export);

      assertThat(export.finish()).isTrue();
      assertThat(Ui.first(export.page(), Table.class).getItems())
          .extracting(TableItem::getText)
          .containsExactly("bin/main.cgb");
    }
    assertThat(author.project().resolve("main.rpk")).isNotEmptyFile();
  }

  @Test
  void rulesThatCannotBeCompiledNeedTheirSource() throws Exception {
    author.edit("Lot -->\n  inline Part\nPart --> Done.");

    try (OpenWizard export = OpenWizard.forExport(EXPORT)) {
      Ui.eventually(() -> assertThat(export.canFinish()).isTrue());
      assertThat(Ui.first(export.page(), Table.class).getItems())
          .anyMatch(row -> row.getText(1).contains("Esri's runtime will not load it"));
      leaveOutTheSource(export);

      Ui.eventually(() -> assertThat(export.error()).contains("main.cga:2", "inline"));
      assertThat(export.canFinish()).isFalse();
    }
  }

  private static void leaveOutTheSource(OpenWizard export) {
    Button box = Ui.find(export.page(), Button.class, it -> it.getText().contains("source"));
    box.setSelection(true);
    Ui.select(box);
  }

  @Test
  void aFileThatIsNoPackageIsRefusedByName() throws Exception {
    Path notes = author.write("notes.rpk", "just text");

    try (OpenWizard wizard = OpenWizard.forImport(IMPORT)) {
      wizard.field("Package", Text.class).setText(notes.toString());
      wizard.field("Into folder", Text.class).setText(author.project().resolve("out").toString());

      assertThat(wizard.finish()).isFalse();
      assertThat(wizard.error()).contains("notes.rpk");
    }
    assertThat(author.project().resolve("out")).doesNotExist();
  }
}
