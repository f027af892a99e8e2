package org.cga.preview.internal.inspector;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ide.refactor.NewStyle;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ui.projects.EditedWorkspace;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.lang.ui.projects.RuleFiles;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.value.Value;
import org.cga.scene.settings.RuleSettings;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;

/** Moves the values that the user has set into a new style of the rule file, and chooses that. */
final class StyleSaver {
  static final String TITLE = "Save Values as Style";

  private final IWorkbenchPartSite site;
  private final PreviewInput input;
  private final LiveModel live;

  StyleSaver(IWorkbenchPartSite site) {
    this.site = site;
    input = site.getService(PreviewInput.class);
    live = site.getService(LiveModel.class);
  }

  boolean hasValues() {
    return !values().isEmpty();
  }

  void save() {
    DerivedModel model = live.model().orElseThrow();
    Path file = model.request().file();
    NewStyle style =
        new NewStyle(
            EditorSources.shared(), EditedWorkspace.open(file), input.settings().style(), values());
    Optional<String> name =
        EditorSources.whileBusy(style::suggestedName).flatMap(n -> ask(style, n));
    if (name.isEmpty()) {
      return;
    }
    try {
      Optional<List<FileEdits>> changes = EditorSources.whileBusy(() -> style.edits(name.get()));
      if (changes.isPresent() && write(file, changes.get().get(0).edits().get(0))) {
        input.changeSettings(old -> inStyle(old, name.get(), style, model));
      }
    } catch (RefusedException | PartInitException | BadLocationException problem) {
      MessageDialog.openError(site.getShell(), TITLE, problem.getMessage());
    }
  }

  /** In the order of their declarations. */
  private Map<String, Value> values() {
    RuleSettings settings = input.settings();
    List<AttributeInfo> declared =
        live.model()
            .filter(model -> RuleFiles.isRuleFile(model.request().file()))
            .map(model -> model.program().info().attributesOf(settings.style()))
            .orElse(List.of());
    Map<String, Value> values = new LinkedHashMap<>();
    for (AttributeInfo attribute : declared) {
      Optional.ofNullable(settings.attributes().get(attribute.name()))
          .filter(value -> NewStyle.canSet(attribute.name()))
          .flatMap(value -> value.convertTo(attribute.type()))
          .ifPresent(value -> values.put(attribute.name(), value));
    }
    return values;
  }

  private Optional<String> ask(NewStyle style, String suggestion) {
    int left = input.settings().attributes().size() - style.values().size();
    String question =
        "This adds a style with "
            + Labels.count(style.values().size(), "value")
            + " to "
            + style.file().name()
            + ", and saves that file."
            + (left == 0
                ? ""
                : " " + Labels.count(left, "value") + " that no style can set will stay yours.")
            + "\n\nName of the style:";
    InputDialog dialog =
        new InputDialog(site.getShell(), TITLE, Labels.plain(question), suggestion, null);
    return dialog.open() == Window.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
  }

  /** Goes through the editor, so that it can be undone. Tells whether the file was saved. */
  private boolean write(Path file, Edit insertion) throws PartInitException, BadLocationException {
    ITextEditor editor = (ITextEditor) RuleFiles.open(site.getPage(), file, false);
    if (!editor.isEditable()) {
      MessageDialog.openError(site.getShell(), TITLE, file.getFileName() + " is read-only.");
      return false;
    }
    int start = insertion.span().start();
    editor
        .getDocumentProvider()
        .getDocument(editor.getEditorInput())
        .replace(start, 0, insertion.replacement());
    editor.selectAndReveal(start + insertion.replacement().length(), 0);
    editor.doSave(new NullProgressMonitor());
    return !editor.isDirty();
  }

  /** A shape's property would replace the style's value, so there the user's stays. */
  private static RuleSettings inStyle(
      RuleSettings old, String name, NewStyle style, DerivedModel model) {
    RuleSettings settings = old.withStyle(name);
    for (String attribute : style.values().keySet()) {
      if (model.shapes().stream()
          .noneMatch(it -> it.shape().source().attributes().containsKey(attribute))) {
        settings = settings.withoutAttribute(attribute);
      }
    }
    return settings;
  }
}
