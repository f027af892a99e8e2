package org.cga.workbench.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.cga.lang.ui.projects.Projects;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.EditorFollower;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.ModelState;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.Variants;
import org.cga.preview.internal.view.PreviewView;
import org.cga.runtime.ShapeNode;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Someone at the workbench with a project of their own, which lasts for one test. The test fails if
 * anything logs an error meanwhile.
 */
public final class Author implements BeforeEachCallback, AfterEachCallback {
  private final List<IStatus> loggedErrors = new CopyOnWriteArrayList<>();
  private final ILogListener logListener =
      (status, plugin) ->
          Stream.of(status).filter(it -> it.matches(IStatus.ERROR)).forEach(loggedErrors::add);
  private Path project;
  private ITextEditor editor;

  @Override
  public void beforeEach(ExtensionContext context) throws IOException, CoreException {
    Platform.addLogListener(logListener);
    Path workspace = Files.createTempDirectory("cga tests").toRealPath();
    project = Files.createDirectory(workspace.resolve("Town"));
    Projects.open(project, null);
    Ui.show(PreviewView.ID);
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException, CoreException {
    Ui.page().closeAllEditors(false);
    Ui.service(EditorFollower.class).setPinned(false);
    Ui.service(PreviewInput.class).setVariants(Variants.ONE);
    Ui.service(PreviewInput.class).clear();
    Ui.handleEvents();
    for (IProject open : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      open.delete(false, true, null);
    }
    try (Stream<Path> files = Files.walk(project.getParent())) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    Platform.removeLogListener(logListener);
    assertThat(loggedErrors).as("the error log").isEmpty();
  }

  public Path project() {
    return project;
  }

  /** Writes a file of the project as another program would. */
  public Path write(String name, String content) throws IOException, CoreException {
    Path file = project.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, content);
    Projects.open(project, null);
    return file;
  }

  /** Writes {@code rules/main.cga}, opens it and waits for the outcome of its derivation. */
  public void edit(String rules) throws IOException, CoreException {
    open(write("rules/main.cga", rules));
  }

  public void open(Path ruleFile) throws CoreException {
    editor = (ITextEditor) RuleFiles.open(Ui.page(), ruleFile, true);
    awaitOutcome();
  }

  public ITextEditor editor() {
    return editor;
  }

  public IDocument document() {
    return editor.getDocumentProvider().getDocument(editor.getEditorInput());
  }

  public StyledText textWidget() {
    return (StyledText) editor.getAdapter(Control.class);
  }

  /** Where a text first occurs in the editor. */
  public int offsetOf(String text) {
    assertThat(document().get()).contains(text);
    return document().get().indexOf(text);
  }

  /** Replaces the first occurrence of a text, without saving or waiting. */
  public void type(String before, String after) {
    try {
      document().replace(offsetOf(before), before.length(), after);
    } catch (BadLocationException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Types, and waits for the outcome. */
  public void change(String before, String after) {
    type(before, after);
    awaitOutcome();
  }

  public void placeCaretAt(String text) {
    Ui.page().activate(editor);
    editor.selectAndReveal(offsetOf(text), 0);
  }

  /** Runs one of the editor's commands, as its key would. */
  public void command(String shortId) {
    editor.getAction("org.cga.lang.ui." + shortId).run();
  }

  /** Types at the caret, key by key, so that the editor's own additions are made. */
  public void press(String keys) {
    for (char key : keys.replace('\n', '\r').toCharArray()) {
      Event event = new Event();
      event.character = key;
      event.keyCode = key;
      textWidget().notifyListeners(SWT.KeyDown, event);
    }
  }

  /** The text from the caret to the end of its line. */
  public String textAtCaret() {
    int caret = ((ITextSelection) editor.getSelectionProvider().getSelection()).getOffset();
    return document().get().substring(caret).lines().findFirst().orElse("");
  }

  /** The stretches of text that are marked with annotations of a type. */
  public List<String> marked(String annotationType) {
    IAnnotationModel annotations =
        editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
    List<String> marked = new ArrayList<>();
    annotations
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position at = annotations.getPosition(annotation);
              if (annotation.getType().equals(annotationType) && at != null) {
                marked.add(document().get().substring(at.offset, at.offset + at.length));
              }
            });
    return marked;
  }

  public ModelState awaitOutcome() {
    Ui.waitUntil(
        "the derivation has ended",
        () ->
            !(Ui.service(LiveModel.class).state() instanceof ModelState.Deriving
                || Ui.service(LiveModel.class).state() instanceof ModelState.NoFile));
    return Ui.service(LiveModel.class).state();
  }

  /** The model of the present text and settings. */
  public DerivedModel model() {
    assertThat(awaitOutcome()).isInstanceOf(ModelState.Derived.class);
    return Ui.service(LiveModel.class).model().orElseThrow();
  }

  /** The leaves of the first initial shape. */
  public List<ShapeNode> leaves() {
    return model().models().get(0).leaves();
  }
}
