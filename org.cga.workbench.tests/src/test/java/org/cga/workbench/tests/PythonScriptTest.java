package org.cga.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.ui.projects.CgaPreferences;
import org.cga.lang.ui.projects.Locations;
import org.cga.lang.ui.projects.PythonProgram;
import org.cga.preview.internal.scripts.ScriptConsole;
import org.cga.preview.internal.session.OpenScene;
import org.cga.runtime.value.Value;
import org.cga.scene.document.SceneDocument;
import org.cga.workbench.tests.harness.Author;
import org.cga.workbench.tests.harness.CommandLine;
import org.cga.workbench.tests.harness.Planner;
import org.cga.workbench.tests.harness.Ui;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PythonScriptTest {
  private static final String SCENE =
      """
      {"version": 1, "scenarios": {"Dense": {}},
       "layers": [{"name": "Lots", "shapes": "lots.geojson", "rules": "house.cga"}]}""";
  private static final String START = "import cga_workbench as cga\nscene = cga.open_scene()\n";
  private static final Optional<String> DENSE = Optional.of("Dense");

  @RegisterExtension final Author author = new Author();
  private final Planner planner = new Planner(author);
  private Path rules;
  private OpenScene scene;

  @BeforeEach
  void openScene() throws Exception {
    rules =
        author.write(
            "house.cga", "attr floors = 2\nLot --> report(\"Area\", floors * geometry.area)");
    planner.map("lots.geojson", Planner.area("A", 0, 0, 10, 10, ""));
    planner.open(author.write("town.scene.json", SCENE));
    scene = planner.editor().getAdapter(OpenScene.class);
  }

  @AfterEach
  void forgetPython() {
    CgaPreferences.node().remove(PythonProgram.KEY);
  }

  @Test
  void aScriptSeesWhatIsNotSavedAndItsChangesAreOneStep() throws Exception {
    usePython("");
    scene.showScenario(DENSE);
    scene.edit(
        "Floors",
        it -> it.withChoices(DENSE, "Lots", old -> old.withAttribute("floors", Value.of(3))));
    SceneDocument before = scene.document();
    author.open(rules);
    author.change("floors *", "7 * floors *");

    run(
        START
            + """
            print(f"{scene.run().total('Area'):.0f} m²")
            scene.set("Lots", {"floors": 5}, shape="A")
            scene.data["scenarios"]["Low"] = {}
            """);

    awaitOutput("one step to undo");
    assertThat(output()).contains("2100 m²");
    assertThat(scene.document().scenarios()).containsKey("Low");
    assertThat(author.model().models().get(0).attributes()).containsEntry("floors", Value.of(5));
    assertThat(scene.history().undoLabel()).contains("script.py");
    scene.undo();
    assertThat(scene.document()).isEqualTo(before);
    assertThat(Files.readString(scene.file())).isEqualTo(SCENE);
  }

  @Test
  void aScriptThatFailsOrIsStoppedChangesNothing() throws Exception {
    usePython("");
    String change = START + "scene.set('Lots', {'floors': 5})\n";

    run(change + "scene.save()");
    awaitOutput("has not changed the scene");
    assertThat(output()).contains("script.py\", line 4", "save it there").doesNotContain("runpy");

    run(change + "scene.data['layers'][0]['seed'] = 'x'");
    awaitOutput("the scene is not valid");

    run(change + "try:\n  print('looping')\n  while True: pass\nfinally: print('tidied up')");
    awaitOutput("looping");
    press("Stop Script");
    awaitOutput("it was stopped");
    assertThat(output()).contains("tidied up");
    assertThat(scene.isDirty()).isFalse();
  }

  @Test
  void theConsoleSaysWhatIsLacking() throws Exception {
    CgaPreferences.node().put(PythonProgram.KEY, author.project().resolve("absent").toString());
    run(START);
    awaitOutput("absent' cannot be started. Install Python 3.11");

    usePython("-S");
    run(START);
    awaitOutput("has not changed the scene");
    assertThat(output()).contains("No module named 'jpype'", "-m pip install cga_workbench");
  }

  /** The readers' Python, with the package of this checkout on the classes of this build. */
  private void usePython(String options) throws Exception {
    Path python = Path.of(System.getenv().getOrDefault("CGA_READERS", ""), "conda/bin/python");
    assumeTrue(Files.exists(python) || System.getenv("CI") != null, "python is not installed");
    Path starter =
        author.write(
            "python.sh",
            """
            #!/bin/sh
            export PYTHONPATH='%s/python' CGA_JAVA_OPTS=-XX:TieredStopAtLevel=1
            export CGA_CLASS_PATH="${CGA_CLASS_PATH:-%s}"
            exec '%s' -B %s "$@"
            """
                .formatted(
                    System.getProperty("cga.tests.root"),
                    CommandLine.classPath(),
                    python,
                    options));
    assertThat(starter.toFile().setExecutable(true)).isTrue();
    CgaPreferences.node().put(PythonProgram.KEY, starter.toString());
  }

  /** Types the script into its editor, and does not save it. */
  private void run(String text) throws Exception {
    Path file = author.project().resolve("script.py");
    if (!Files.exists(file)) {
      author.write("script.py", "");
    }
    ITextEditor editor =
        (ITextEditor) IDE.openEditor(Ui.page(), Locations.inProject(file).orElseThrow());
    editor.getDocumentProvider().getDocument(editor.getEditorInput()).set(text);
    Planner.command("org.cga.preview.runScript");
  }

  private static void press(String toolTip) {
    Ui.select(
        Ui.all(Ui.page().getWorkbenchWindow().getShell(), ToolBar.class).stream()
            .flatMap(bar -> Stream.of(bar.getItems()))
            .filter(item -> toolTip.equals(item.getToolTipText()) && item.isEnabled())
            .findFirst()
            .orElseThrow());
  }

  private static void awaitOutput(String text) {
    Ui.eventually(() -> assertThat(output()).contains(text));
  }

  private static String output() {
    return Stream.of(ConsolePlugin.getDefault().getConsoleManager().getConsoles())
        .filter(ScriptConsole.class::isInstance)
        .map(console -> ((ScriptConsole) console).getDocument().get())
        .collect(Collectors.joining());
  }
}
