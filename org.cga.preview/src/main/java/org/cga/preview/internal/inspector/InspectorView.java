package org.cga.preview.internal.inspector;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.extension.Option;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.value.Value;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.TestLot;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;

/** The settings and attributes of the live model's rule file. A change derives again at once. */
public final class InspectorView extends ViewPart {
  public static final String ID = "org.cga.preview.views.inspector";

  private static final String UNGROUPED = "Attributes";

  private PreviewInput input;
  private LiveModel live;

  private final List<AttributeRow> rows = new ArrayList<>();
  private Text filter;
  private Form form;
  private StyleSaver styleSaver;
  private Action saveStyle;
  private Optional<StartRows> start = Optional.empty();
  private Optional<DistrictRows> district = Optional.empty();
  private Optional<Content> shown = Optional.empty();

  /** What decides which controls there are. */
  private record Content(
      Path ruleFile,
      boolean hasStyles,
      boolean hasManyShapes,
      List<Option> districtOptions,
      AttributeGroup attributes) {}

  @Override
  public void createPartControl(Composite parent) {
    input = getSite().getService(PreviewInput.class);
    live = getSite().getService(LiveModel.class);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter attributes");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    form = new Form(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(form.control());
    filter.addListener(
        SWT.Modify,
        event -> {
          form.setFilter(filter.getText());
          describe();
        });

    styleSaver = new StyleSaver(getSite());
    saveStyle = Actions.withIcon("style", Actions.push(StyleSaver.TITLE + "…", styleSaver::save));
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    tools.add(saveStyle);
    tools.add(
        Actions.withIcon(
            "reset",
            Actions.push(
                "Reset All Attributes",
                () -> input.changeSettings(RuleSettings::withoutAttributes))));
    getSite().getService(PreviewEvents.class).attach(form.control(), this::update);
  }

  @Override
  public void setFocus() {
    filter.setFocus();
  }

  private void update(PreviewEvents.Change change) {
    if (change != PreviewEvents.Change.INPUT && change != PreviewEvents.Change.MODEL) {
      return;
    }
    Optional<Content> wanted = input.ruleFile().map(this::content);
    if (!wanted.equals(shown)) {
      shown = wanted;
      rebuild();
    }
    start.ifPresent(StartRows::update);
    district.ifPresent(DistrictRows::update);
    live.model().ifPresent(model -> rows.forEach(row -> row.update(model)));
    saveStyle.setEnabled(styleSaver.hasValues());
    describe();
  }

  private void describe() {
    String usual =
        shown.isEmpty()
            ? "Open a rule file to see its attributes."
            : form.matchCount().map(InspectorView::noteOnMatches).orElse("");
    setContentDescription(input.settingsProblem().orElse(usual));
  }

  private static String noteOnMatches(long count) {
    if (count > Form.MOST_MATCHES) {
      return "The first " + Form.MOST_MATCHES + " of " + Labels.count(count, "match", "matches");
    }
    return count == 0 ? "Nothing matches the filter." : "";
  }

  private Content content(Path ruleFile) {
    boolean styled = !input.settings().style().equals(Program.DEFAULT_STYLE);
    List<Option> districtOptions = DistrictRows.optionsOf(input.settings().shapes());
    boolean many = !(input.settings().shapes().base() instanceof TestLot);
    if (live.model().isEmpty()) {
      return new Content(
          ruleFile, styled, many, districtOptions, AttributeGroup.of(List.of(), Map.of()));
    }
    DerivedModel derived = live.model().get();
    RuleFileInfo info = derived.program().info();
    Map<String, Value> values =
        derived.models().stream().findFirst().map(Model::attributes).orElse(Map.of());
    List<AttributeInfo> attributes = info.attributesOf(derived.request().settings().style());
    return new Content(
        ruleFile,
        styled || info.styles().size() > 1,
        many,
        districtOptions,
        AttributeGroup.of(attributes, values));
  }

  private void rebuild() {
    rows.clear();
    start = Optional.empty();
    district = Optional.empty();
    form.clear();
    shown.ifPresent(
        content -> {
          start =
              Optional.of(
                  new StartRows(form, getSite(), content.hasStyles(), content.hasManyShapes()));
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
    live.model().ifPresent(row::update);
  }
}
