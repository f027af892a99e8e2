package org.cga.preview.internal.scenes;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.Target;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.value.Value;
import org.cga.scene.document.Layer;
import org.cga.scene.document.Level;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.statushandlers.StatusManager;

/** The content of a scene's editor: scenarios, layers, the chosen layer's set-up, and problems. */
final class ScenePage {
  private static final int LEAST_LAYER_PIXELS = 180;

  private final OpenScene scene;
  private final PreviewInput input;
  private final LiveModel live;
  private final ShapeSelection selection;

  private final Composite page;
  private final Link notice;
  private final SashForm parts;
  private final ScenarioBar scenarios;
  private final LayerTable layers;
  private final SetupForm setup;
  private final ProblemList problems;
  private Optional<String> refusal = Optional.empty();

  ScenePage(Composite parent, OpenScene scene, IWorkbenchPartSite site) {
    this.scene = scene;
    input = site.getService(PreviewInput.class);
    live = site.getService(LiveModel.class);
    selection = site.getService(ShapeSelection.class);
    Editing editing =
        new Editing(
            scene,
            parent.getShell(),
            reason -> {
              refusal = reason;
              showNotice();
            });

    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    notice = new Link(page, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(notice);
    notice.addListener(SWT.Selection, event -> openAsText(site.getPage()));
    parts = new SashForm(page, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(parts);

    Composite top = new Composite(parts, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(top);
    scenarios = new ScenarioBar(top, scene, editing);
    layers = new LayerTable(top, scene, editing, this::model, this::layerChosen);
    setup = new SetupForm(parts, scene, editing);
    problems = new ProblemList(parts, editing, site);

    parts.addListener(SWT.Resize, event -> keepLayersInSight());

    scene.addListener(this::update);
    site.getService(PreviewEvents.class).attach(page, this::update);
  }

  boolean isDisposed() {
    return page.isDisposed();
  }

  void setFocus() {
    layers.setFocus();
  }

  /** In a low editor, the other two parts give way. */
  private void keepLayersInSight() {
    int percent = 100 * LEAST_LAYER_PIXELS / Math.max(1, parts.getSize().y);
    int top = Math.max(38, Math.min(66, percent));
    parts.setWeights(top, (100 - top) * 2 / 3, (100 - top) / 3);
  }

  private boolean isPreviewed() {
    return input.scene().equals(Optional.of(scene));
  }

  private Optional<DerivedModel> model() {
    return live.model().filter(any -> isPreviewed());
  }

  private void layerChosen(String name) {
    if (isPreviewed()) {
      selection.selectLayer(new Target.WholeLayer(name, Level.Scope.LAYER));
    } else {
      showSetup();
    }
  }

  private void update(PreviewEvents.Change change) {
    if (change == PreviewEvents.Change.MODEL) {
      update();
    } else if (change == PreviewEvents.Change.SELECTION && isPreviewed()) {
      selection.layer().ifPresent(layers::choose);
      showSetup();
    }
  }

  private void update() {
    if (page.isDisposed()) {
      return;
    }
    parts.setVisible(scene.isEditable());
    showNotice();
    scenarios.update();
    layers.update();
    showSetup();
    problems.show(model());
  }

  private void showSetup() {
    Optional<Layer> layer = layers.chosen();
    List<String> blocks =
        selection.initialShapes().stream()
            .filter(
                it -> isPreviewed() && layer.map(Layer::name).equals(Optional.of(it.key().layer())))
            .flatMap(it -> Stream.ofNullable(it.shape().source().attributes().get("blockId")))
            .map(Value::text)
            .distinct()
            .limit(2)
            .toList();
    setup.show(layer, blocks.stream().filter(any -> blocks.size() == 1).findFirst());
  }

  private void showNotice() {
    String text =
        scene
            .problem()
            .map(
                problem ->
                    asText(problem)
                        + "\nThe file is left as it is. "
                        + Labels.link("", "Open it as text")
                        + " to mend it.")
            .or(() -> refusal.map(ScenePage::asText))
            .orElse("");
    if (!page.isDisposed()
        && (!text.equals(notice.getText()) || notice.getVisible() == text.isEmpty())) {
      notice.setText(text);
      notice.setVisible(!text.isEmpty());
      ((GridData) notice.getLayoutData()).exclude = text.isEmpty();
      page.layout();
    }
  }

  private static String asText(String message) {
    return "⚠ " + Labels.plain(message).replace('<', '‹');
  }

  private void openAsText(IWorkbenchPage workbench) {
    try {
      workbench.openEditor(
          workbench.getActiveEditor().getEditorInput(),
          EditorsUI.DEFAULT_TEXT_EDITOR_ID,
          true,
          IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
    } catch (PartInitException problem) {
      StatusManager.getManager().handle(problem.getStatus(), StatusManager.SHOW);
    }
  }
}
