package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.view.PreviewView;
import org.cga.render.view.Display;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.ResourceNode;
import org.eclipse.compare.structuremergeviewer.DiffNode;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.Bundle;

/** What people expect of any Eclipse. */
class EclipseHabitsTest {
  @RegisterExtension final Author author = new Author();

  @Test
  void theThemeChangesAfterAVirtualTableHasLeftRowsBehind() throws Exception {
    author.edit("attr height = 3\nLot --> extrude(height)");
    RGB light = colourOf(author.textWidget(), "attr");
    assertThat(rowsLeftBehind()).as("what SWT does not dispose of").isNotEmpty();

    IThemeEngine themes = Ui.service(IThemeEngine.class);
    ITheme before = themes.getActiveTheme();

    themes.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", true);
    try {
      Ui.eventually(() -> assertThat(colourOf(author.textWidget(), "attr")).isNotEqualTo(light));
      PreviewView preview = (PreviewView) Ui.page().findView(PreviewView.ID);
      Ui.waitUntil(
          "the sky is dark", () -> preview.viewport().view().display().has(Display.Feature.DARK));
    } finally {
      themes.setTheme(before, true);
    }
  }

  /** As the lists of completion and Open Resource do. */
  private static List<TableItem> rowsLeftBehind() {
    Shell shell = new Shell(Ui.page().getWorkbenchWindow().getShell());
    shell.setLayout(new FillLayout());
    Table table = new Table(shell, SWT.VIRTUAL);
    List<TableItem> rows = new ArrayList<>();
    table.addListener(SWT.SetData, event -> rows.add((TableItem) event.item));
    table.setItemCount(50);
    shell.open();
    table.setSelection(3);
    table.setFocus();
    Ui.waitUntil("rows are shown", () -> !rows.isEmpty());
    table.removeAll();
    Ui.handleEvents();
    shell.dispose();
    return rows.stream().filter(row -> !row.isDisposed()).toList();
  }

  @Test
  void theHelpMenuInstallsSoftwareAndOffersNoCheatSheets() {
    assertThat(entries(Ui.page().getWorkbenchWindow().getShell().getMenuBar(), ""))
        .contains("Help > Install New Software...")
        .noneMatch(entry -> entry.contains("Cheat"));
  }

  @Test
  void onlyTheHiddenCheatSheetsLackTheClassThatTheirEntryNames() {
    List<String> points =
        List.of(
            "actionSets",
            "commands",
            "exportWizards",
            "handlers",
            "importWizards",
            "menus",
            "newWizards",
            "popupMenus",
            "preferencePages",
            "propertyPages",
            "views");

    assertThat(
            points.stream()
                .map(
                    it ->
                        Platform.getExtensionRegistry()
                            .getConfigurationElementsFor("org.eclipse.ui." + it))
                .flatMap(Stream::of)
                .flatMap(EclipseHabitsTest::missingClasses))
        .containsExactly("org.eclipse.ui.cheatsheets.CheatSheetExtensionFactory");
  }

  private static Stream<String> missingClasses(IConfigurationElement element) {
    Bundle bundle = Platform.getBundle(element.getContributor().getName());
    Stream<String> own =
        Stream.of("class", "defaultHandler")
            .flatMap(attribute -> Stream.ofNullable(element.getAttribute(attribute)))
            .map(name -> name.replaceFirst(":.*", ""))
            .filter(name -> bundle.getResource(name.replace('.', '/') + ".class") == null);
    return Stream.concat(
        own, Stream.of(element.getChildren()).flatMap(EclipseHabitsTest::missingClasses));
  }

  @Test
  void theEditorsMenuHasOneSourceMenu() throws Exception {
    author.edit("Lot --> Done.");
    Menu menu = author.textWidget().getMenu();

    assertThat(entries(menu, "")).contains("Source > Format", "Source > Delete Line");
    menu.notifyListeners(SWT.Show, new Event());
    assertThat(menu.getItems())
        .filteredOn(it -> it.getText().replace("&", "").equals("Source"))
        .hasSize(1);
    menu.notifyListeners(SWT.Hide, new Event());
  }

  private static List<String> entries(Menu menu, String above) {
    menu.notifyListeners(SWT.Show, new Event());
    List<String> entries = new ArrayList<>();
    for (MenuItem item : menu.getItems()) {
      String path = above + item.getText().replace("&", "").replaceFirst("\t.*", "");
      entries.addAll(
          item.getMenu() == null ? List.of(path) : entries(item.getMenu(), path + " > "));
    }
    menu.notifyListeners(SWT.Hide, new Event());
    return entries;
  }

  @Test
  void installNewSoftwareListsAndResolvesWhatARepositoryOffers() throws Exception {
    Path site = author.write("site/content.xml", resource("site.xml")).getParent();

    Ui.inDialog(
        "Install",
        () -> run("org.eclipse.equinox.p2.ui.sdk.install"),
        dialog -> {
          Combo sites = Ui.first(dialog, Combo.class);
          sites.setText("file:" + site.toUri().getPath());
          Event enter = new Event();
          enter.keyCode = SWT.CR;
          sites.notifyListeners(SWT.KeyDown, enter);
          Tree offers = Ui.first(dialog, Tree.class);
          Ui.eventually(() -> assertThat(Ui.rows(offers)).anyMatch(row -> row.startsWith("Tools")));
          Ui.press(dialog, "Select All");
          Ui.press(dialog, "Next >");
          Ui.eventually(() -> assertThat(button(dialog, "Finish").isEnabled()).isTrue());
          assertThat(Ui.rows(Ui.find(dialog, Tree.class, Tree::isVisible)))
              .anyMatch(row -> row.startsWith("Chisel|1.0.0"));
          Ui.press(dialog, "Cancel");
        });
  }

  @Test
  void aComparisonHasTheColoursOfTheEditor() throws Exception {
    author.edit("attr height = 3\nLot --> extrude(height)");
    RGB keyword = colourOf(author.textWidget(), "attr");
    Ui.eventually(() -> assertThat(colourOf(author.textWidget(), "height)")).isNotNull());
    RGB attribute = colourOf(author.textWidget(), "height)");
    Path other = author.write("rules/other.cga", "attr height = 4\nLot --> extrude(height)");
    DiffNode pair =
        new DiffNode(
            new ResourceNode(inProject(other)),
            new ResourceNode(inProject(other.resolveSibling("main.cga"))));
    // On a busy machine Eclipse's Compare editor makes its viewer twice, and logs that.
    Shell window = new Shell(Ui.page().getWorkbenchWindow().getShell());
    try {
      CompareUI.findContentViewer(null, pair, window, new CompareConfiguration()).setInput(pair);

      Ui.eventually(
          () ->
              assertThat(Ui.all(window, StyledText.class))
                  .filteredOn(side -> side.getText().contains("height"))
                  .hasSize(2)
                  .allSatisfy(
                      side -> {
                        assertThat(colourOf(side, "attr")).isEqualTo(keyword);
                        assertThat(colourOf(side, "height)")).isEqualTo(attribute);
                      }));
    } finally {
      window.dispose();
    }
  }

  @Test
  void aCityEngineSceneSaysHowItsShapesGetHere() throws Exception {
    IEditorPart page = IDE.openEditor(Ui.page(), inProject(author.write("scenes/a.cej", "CEJ3\0")));

    StyledText note = Ui.first(page.getSite().getService(Composite.class), StyledText.class);
    assertThat(note.getText()).contains("Export Selected Shapes", "File > New > CGA Scene");
    assertThat(note.getEditable()).isFalse();
  }

  private static IFile inProject(Path file) {
    return Locations.inProject(file).orElseThrow();
  }

  private static Button button(Shell dialog, String label) {
    return Ui.find(dialog, Button.class, it -> it.getText().replace("&", "").equals(label));
  }

  private static void run(String command) {
    SafeRunner.run(
        () ->
            PlatformUI.getWorkbench()
                .getService(IHandlerService.class)
                .executeCommand(command, null));
  }

  private static String resource(String name) throws Exception {
    try (InputStream content = EclipseHabitsTest.class.getResourceAsStream(name)) {
      return new String(content.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Null where the text has the usual colour. */
  private static RGB colourOf(StyledText text, String word) {
    return Stream.ofNullable(text.getStyleRangeAtOffset(text.getText().indexOf(word)))
        .flatMap(style -> Stream.ofNullable(style.foreground))
        .map(colour -> colour.getRGB())
        .findFirst()
        .orElse(null);
  }
}
