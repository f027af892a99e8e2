package org.cga.preview.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.preview.internal.analysis.AnalysisRun.Answer;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.CsvExport;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.StatusLine;
import org.cga.runtime.Model;
import org.cga.scene.analysis.Plan;
import org.cga.scene.analysis.Topic;
import org.cga.scene.report.PlainTable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;

/** Chooses an analysis of the live model, and lists its table. Closing it ends the analysis. */
public final class AnalysisView extends ViewPart {
  public static final String ID = "org.cga.preview.views.analysis";

  private LiveAnalysis analysis;
  private LiveModel live;
  private ChoiceBar bar;
  private Link state;
  private FindingsTable table;
  private Action export;
  private List<Answer> listed = List.of();

  public static void open() {
    try {
      PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage().showView(ID);
    } catch (PartInitException failure) {
      StatusLine.showError(failure.getMessage());
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    analysis = getSite().getService(LiveAnalysis.class);
    live = getSite().getService(LiveModel.class);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    bar = new ChoiceBar(parent, analysis, getSite().getService(PreviewInput.class));
    state = new Link(parent, SWT.NONE);
    state.addListener(SWT.Selection, event -> stopOrResume());
    table =
        new FindingsTable(parent, getSite().getService(ShapeSelection.class)::selectInitialShapes);
    export =
        Actions.push(
            "Export Table…",
            () -> CsvExport.ask(getSite().getShell(), "analysis.csv", table.content(), doubts()));
    getViewSite().getActionBars().getToolBarManager().add(Actions.withIcon("export", export));
    Actions.copyWith(getViewSite(), table::selectedText);
    analysis.attach(parent, this::update);
    parent.addDisposeListener(event -> analysis.choose(it -> it.about(Optional.empty())));
    // The model is derived only while a view listens.
    getSite().getService(PreviewEvents.class).attach(parent, change -> {});
    update();
  }

  @Override
  public void setFocus() {
    table.control().setFocus();
  }

  /** All that is listed, in its first order. */
  public PlainTable table() {
    return table.content();
  }

  private void stopOrResume() {
    if (analysis.isUnderWay()) {
      analysis.stop();
    } else {
      analysis.resume();
    }
  }

  private void update() {
    bar.update(live.model().map(it -> Plan.of(it.result()).layers()).orElse(List.of()));
    List<Answer> answers = analysis.run().map(AnalysisRun::answers).orElse(List.of());
    if (!answers.equals(listed)) {
      listed = answers;
      table.show(tableOf(answers));
    }
    export.setEnabled(!answers.isEmpty());
    String text = stateText();
    state.setText(text);
    state.setVisible(!text.isEmpty());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .indent(4, 0)
        .exclude(text.isEmpty())
        .applyTo(state);
    state.getParent().layout();
  }

  private String stateText() {
    if (analysis.placesEye()) {
      return "Click into the preview where the eye is to stand.";
    }
    if (listed.isEmpty()) {
      return analysis.run().map(AnalysisView::stateOf).orElse("");
    }
    return Labels.plain(String.join(" ", doubts()));
  }

  private static String stateOf(AnalysisRun run) {
    String command = run.isUnderWay() ? "Stop" : "Resume";
    return Labels.plain(run.state())
        + (run.isUnderWay() || run.isCancelled() ? "  " + Labels.link(command, command) : "");
  }

  /** Sentences on why the table may not be what it seems. */
  private List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (analysis.choice().is(Topic.SUN_HOURS)) {
      doubts.addAll(analysis.choice().sun().doubtsOver(analysis.models()));
    }
    listed.forEach(answer -> doubts.addAll(answer.findings().notes()));
    live.model().stream()
        .flatMap(model -> Stream.concat(Stream.of(model), model.compared().stream()))
        .forEach(model -> doubts.addAll(doubtsAbout(model)));
    return doubts.stream().distinct().toList();
  }

  private static List<String> doubtsAbout(DerivedModel model) {
    List<String> doubts = new ArrayList<>();
    if (!model.isWhole() || model.hasBrokenRules()) {
      doubts.add("A layer is lacking, or its rules have errors.");
    }
    long failed = model.models().stream().filter(Model::failed).count();
    if (failed > 0) {
      doubts.add("It lacks " + Labels.count(failed, "failed shape") + ".");
    }
    if (model.simplified() > 0) {
      doubts.add(
          "Plain blocks stand for " + Labels.count(model.simplified(), "initial shape") + ".");
    }
    return doubts;
  }

  /** Of two scenarios, the rows of the same name stand together. */
  private static PlainTable tableOf(List<Answer> answers) {
    if (answers.size() < 2) {
      return answers.stream()
          .map(it -> it.findings().table())
          .findFirst()
          .orElse(FindingsTable.NONE);
    }
    Map<List<String>, List<PlainTable.Row>> byName = new LinkedHashMap<>();
    for (Answer answer : answers) {
      String scenario = Labels.scenario(answer.result().scenario());
      for (PlainTable.Row row : answer.findings().table().rows()) {
        byName
            .computeIfAbsent(row.names(), any -> new ArrayList<>())
            .add(new PlainTable.Row(with(row.names(), scenario), row.numbers()));
      }
    }
    PlainTable first = answers.get(0).findings().table();
    return new PlainTable(
        with(first.nameTitles(), "Scenario"),
        first.numberTitles(),
        byName.values().stream().flatMap(List::stream).toList());
  }

  private static List<String> with(List<String> names, String last) {
    return Stream.concat(names.stream(), Stream.of(last)).toList();
  }
}
