package org.cga.preview.internal.inspector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.SelectionChoices;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.Target;
import org.cga.preview.internal.session.UndoActions;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.FilterField;
import org.cga.preview.internal.widgets.Form;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.extension.Option;
import org.cga.scene.document.Choices;
import org.cga.scene.document.Layer;
import org.cga.scene.document.LayerChoices;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.settings.TestLot;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The rules, settings and attributes of what is selected. A change derives again at once. */
public final class InspectorView extends ViewPart {
  public static final String ID = "org.cga.preview.views.inspector";

  private static final String UNGROUPED = "Attributes";

  private PreviewInput input;
  private LiveModel live;
  private ShapeSelection selection;

  private final List<AttributeRow> rows = new ArrayList<>();
  private FilterField filter;
  private Form form;
  private StyleSaver styleSaver;
  private Action saveStyle;
  private Optional<StartRows> start = Optional.empty();
  private Optional<DistrictRows> district = Optional.empty();
  private Optional<SceneRows> sceneRows = Optional.empty();
  private Optional<Inspected> inspected = Optional.empty();
  private Optional<Target> target = Optional.empty();
  private Optional<Content> shown = Optional.empty();

  private Optional<Chosen> chosen = Optional.empty();

  /** What the rows take from a scene itself, and not from its model. */
  private record Chosen(
      Path file,
      Optional<String> problem,
      Optional<String> scenario,
      Map<String, List<LayerChoices>> layers) {
    static Chosen of(OpenScene scene) {
      SceneDocument document = scene.document();
      Map<String, List<LayerChoices>> layers = new HashMap<>();
      for (Layer layer : document.layers()) {
        layers.put(
            layer.name(),
            List.of(layer.choices(), document.choicesIn(scene.scenario(), layer.name())));
      }
      return new Chosen(scene.file(), scene.problem(), scene.scenario(), layers);
    }
  }

  /** What decides which controls there are. */
  private record Content(
      Path file,
      boolean hasStyles,
      boolean hasManyShapes,
      List<Option> districtOptions,
      AttributeGroup attributes) {}

  @Override
  public void createPartControl(Composite parent) {
    input = getSite().getService(PreviewInput.class);
    live = getSite().getService(LiveModel.class);
    selection = getSite().getService(ShapeSelection.class);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    filter = new FilterField(parent, "Filter attributes");
    form = new Form(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
    filter
        .text()
        .addListener(
            SWT.Modify,
            event -> {
              form.setFilter(filter.text().getText());
              describe();
            });

    styleSaver = new StyleSaver(getSite());
    saveStyle = Actions.withIcon("style", Actions.push(StyleSaver.TITLE + "…", styleSaver::save));
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(saveStyle);
    tools.add(
        Actions.withIcon("reset", Actions.push("Reset All Attributes", this::resetAttributes)));
    UndoActions.install(getViewSite(), form.control());
    getSite().getService(PreviewEvents.class).attach(form.control(), this::update);
  }

  @Override
  public void setFocus() {
    filter.text().setFocus();
  }

  private void update(PreviewEvents.Change change) {
    boolean isRetargeted =
        change == PreviewEvents.Change.SELECTION && !selection.target().equals(target);
    if (change != PreviewEvents.Change.INPUT
        && change != PreviewEvents.Change.MODEL
        && !isRetargeted) {
      return;
    }
    Optional<Chosen> before = chosen;
    chosen = input.scene().map(Chosen::of);
    // A street that is dragged changes the scene at each move, and no value until it is derived.
    if (change == PreviewEvents.Change.INPUT && chosen.isPresent() && chosen.equals(before)) {
      return;
    }
    target = selection.target();
    inspected = target.map(now -> new Inspected(input, live.model(), selection, now));
    Optional<Content> wanted = inspected.map(this::content);
    if (!wanted.equals(shown)) {
      shown = wanted;
      rebuild();
    }
    start.ifPresent(StartRows::update);
    district.ifPresent(DistrictRows::update);
    sceneRows.ifPresent(first -> first.update(target.orElseThrow(), inspected.orElseThrow()));
    inspected.ifPresent(shapes -> rows.forEach(row -> row.update(shapes)));
    saveStyle.setEnabled(styleSaver.hasValues());
    describe();
  }

  private void resetAttributes() {
    getSite()
        .getService(SelectionChoices.class)
        .reset(
            "Reset All Attributes",
            old ->
                new Choices(
                    old.rules(),
                    old.start(),
                    old.style(),
                    old.seed(),
                    Map.of(),
                    old.connections()));
  }

  private void describe() {
    String usual =
        shown.isEmpty()
            ? (input.scene().isPresent()
                ? "Add a layer of shapes to the scene."
                : "Open a rule file to see its attributes.")
            : "";
    filter.showFound(form.matchCount().map(InspectorView::noteOnMatches).orElse(""));
    setContentDescription(input.settingsProblem().orElse(usual));
  }

  private static String noteOnMatches(long count) {
    String shownPart = count > Form.MOST_MATCHES ? Form.MOST_MATCHES + " of " : "";
    return shownPart + Labels.count(count, "match", "matches");
  }

  private Content content(Inspected shapes) {
    boolean styled =
        !shapes.style().value().equals(Optional.of(Optional.empty()))
            || shapes.program().filter(program -> program.info().styles().size() > 1).isPresent();
    return new Content(
        input.file().orElseThrow(),
        styled,
        !(input.settings().shapes().base() instanceof TestLot),
        DistrictRows.optionsOf(input.settings().shapes()),
        AttributeGroup.of(shapes.attributes(), shapes.someValues()));
  }

  private void rebuild() {
    rows.clear();
    start = Optional.empty();
    district = Optional.empty();
    sceneRows = Optional.empty();
    form.clear();
    shown.ifPresent(
        content -> {
          if (input.scene().isPresent()) {
            sceneRows = Optional.of(new SceneRows(form, getSite(), content.hasStyles()));
          } else {
            start =
                Optional.of(
                    new StartRows(form, getSite(), content.hasStyles(), content.hasManyShapes()));
          }
          district =
              Optional.of(
                  new DistrictRows(form, getSite(), content.districtOptions(), this::showRefusal));
          addGroup(content.attributes());
        });
    form.layOut();
  }

  private void showRefusal(Optional<String> reason) {
    getViewSite().getActionBars().getStatusLineManager().setErrorMessage(reason.orElse(null));
  }

  private void addGroup(AttributeGroup group) {
    List<String> path = group.path().isEmpty() ? List.of(UNGROUPED) : group.path();
    if (group.isImport()) {
      form.addFoldedHeading(path);
    } else if (!group.path().isEmpty() || !group.attributes().isEmpty()) {
      form.addHeading(path);
    }
    for (AttributeGroup.Entry entry : group.attributes()) {
      form.addLater(path, entry.name() + " " + entry.label(), () -> addRow(path, entry));
    }
    group.groups().forEach(this::addGroup);
  }

  private void addRow(List<String> path, AttributeGroup.Entry entry) {
    AttributeRow row = new AttributeRow(form, path, entry, getSite());
    rows.add(row);
    inspected.ifPresent(row::update);
  }
}
