package org.cga.preview.internal.reports;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.session.UndoActions;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Columns;
import org.cga.preview.internal.widgets.Labels;
import org.cga.scene.document.ReportChoices;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.report.Figure;
import org.cga.scene.report.ReportTable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.part.ViewPart;

/** What the rules report, summed over the selected initial shapes or over all. */
public final class ReportsView extends ViewPart {
  public static final String ID = "org.cga.preview.views.reports";

  /** The sums of more shapes are worked out in the background. */
  private static final int MOST_SHAPES_AT_ONCE = 300;

  /** From this width on, the chart stands beside the table. Else it takes its place if asked. */
  private static final int WIDTH_FOR_BOTH = 800;

  /** All that the sums depend on. */
  private record Question(DerivedModel model, Set<ShapeKey> selected, ReportChoices choices) {
    Sums answer() {
      return Sums.of(model, selected, choices);
    }
  }

  private final Job summing =
      Job.createSystem(
          "Summing up reports",
          monitor -> {
            sumUp();
          });
  private final Action followsSelection = Actions.toggle("Follow the Selection", true, on -> ask());
  private final Action wantsStatistics = Actions.toggle("Statistics", false, on -> arrange());
  private final Action wantsChart =
      Actions.withIcon("reports", Actions.toggle("Chart", false, on -> arrange()));
  private final StackLayout stack = new StackLayout();
  private volatile Optional<Question> question = Optional.empty();
  private Optional<Sums> sums = Optional.empty();
  private Optional<String> chosenFigure = Optional.empty();

  private boolean isWide;

  private ReportSetup setup;
  private GroupPicker grouping;
  private KeyNumbers keyNumbers;
  private SashForm sash;
  private Composite trees;
  private StatisticsTree statistics;
  private FigureTree figures;
  private ChartCanvas chart;
  private ReportActions actions;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    PreviewInput input = getSite().getService(PreviewInput.class);
    setup = new ReportSetup(input, this::ask);
    Composite head = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).spacing(12, 0).applyTo(head);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
    grouping = new GroupPicker(head, setup);
    keyNumbers = new KeyNumbers(head);
    sash = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
    trees = new Composite(sash, SWT.NONE);
    trees.setLayout(stack);
    statistics = new StatisticsTree(trees);
    figures = new FigureTree(trees);
    chart = new ChartCanvas(sash);
    sash.setWeights(3, 2);
    Tree statisticsTree = statistics.viewer().getTree();
    Tree figureTree = figures.viewer().getTree();
    statisticsTree.addListener(SWT.Selection, event -> choose(statistics.selectedFigure()));
    figureTree.addListener(SWT.Selection, event -> choose(figures.selectedFigure()));
    actions =
        new ReportActions(
            getViewSite(),
            setup,
            List.of(wantsChart, wantsStatistics, followsSelection),
            List.of(statisticsTree, figureTree, chart.control()));
    sash.addListener(SWT.Resize, event -> fitWidth());
    Actions.copyWith(getViewSite(), () -> Columns.selectedText(shownTree()));
    UndoActions.install(getViewSite(), sash);
    show(Optional.empty());
    getSite().getService(PreviewEvents.class).attach(sash, change -> ask());
  }

  @Override
  public void setFocus() {
    shownTree().setFocus();
  }

  /** The table of the latest figures that are shown. */
  public Optional<ReportTable> table() {
    return sums.map(Sums::table);
  }

  public ChartCanvas chart() {
    return chart;
  }

  private Tree shownTree() {
    return (wantsStatistics.isChecked() || isPlain() ? statistics.viewer() : figures.viewer())
        .getTree();
  }

  /** Where nothing is grouped, divided or compared, the statistics say more than the table. */
  private boolean isPlain() {
    return table().filter(ReportTable::compares).isEmpty()
        && setup.choices().groupBy().isEmpty()
        && setup.choices().ratios().isEmpty();
  }

  private void ask() {
    Set<ShapeKey> selected =
        getSite().getService(ShapeSelection.class).initialShapes().stream()
            .filter(any -> followsSelection.isChecked())
            .map(DerivedShape::key)
            .collect(Collectors.toSet());
    Optional<Question> next =
        getSite()
            .getService(LiveModel.class)
            .model()
            .map(it -> new Question(it, selected, setup.choices()));
    boolean isNew = !next.equals(question);
    question = next;
    if (!isNew) {
      return;
    }
    if (next.filter(it -> it.model.shapes().size() > MOST_SHAPES_AT_ONCE).isPresent()) {
      summing.schedule();
    } else {
      show(next.map(Question::answer));
    }
  }

  private void sumUp() {
    Optional<Question> asked = question;
    Optional<Sums> answer = asked.map(Question::answer);
    UiThread.later(
        () -> {
          if (!sash.isDisposed() && asked.equals(question)) {
            show(answer);
          }
        });
  }

  private void show(Optional<Sums> answer) {
    sums = answer;
    setContentDescription(description());
    statistics.show(sums.map(Sums::statistics).orElse(List.of()));
    figures.show(table().orElse(ReportTable.EMPTY), chosenFigure);
    keyNumbers.show(figuresNamed(setup.choices().keyNumbers().stream()).toList());
    grouping.show(sums.map(Sums::groupings).orElse(List.of()));
    choose(chosenFigure);
  }

  private void fitWidth() {
    boolean fitsBoth = sash.getSize().x >= WIDTH_FOR_BOTH;
    if (isWide != fitsBoth) {
      isWide = fitsBoth;
      wantsChart.setChecked(isWide);
      arrange();
    }
  }

  private void arrange() {
    wantsStatistics.setEnabled(!isPlain());
    wantsChart.setEnabled(chart.bars().isPresent());
    stack.topControl = shownTree().getParent();
    trees.layout();
    if (wantsChart.isChecked() && chart.bars().isPresent()) {
      sash.setMaximizedControl(isWide ? null : chart.control());
    } else {
      sash.setMaximizedControl(trees);
    }
  }

  /** The chart shows the chosen figure, else the first key number, else any that fills it. */
  private void choose(Optional<String> figure) {
    chosenFigure = figure;
    actions.show(table(), figure);
    Stream<Figure> wanted =
        figuresNamed(Stream.concat(figure.stream(), setup.choices().keyNumbers().stream()));
    Optional<Bars> bars =
        Stream.concat(wanted, table().stream().flatMap(it -> it.figures().stream()))
            .map(it -> Bars.of(table().orElseThrow(), it))
            .filter(Bars::isWorthDrawing)
            .findFirst();
    chart.show(bars);
    arrange();
  }

  private Stream<Figure> figuresNamed(Stream<String> names) {
    return names.flatMap(name -> table().flatMap(it -> it.figure(name)).stream());
  }

  private String description() {
    Stream<String> part =
        question.filter(it -> !it.selected.isEmpty() && it.model.shapes().size() > 1).stream()
            .map(
                it ->
                    "The selection: %,d of %s."
                        .formatted(
                            it.selected.size(),
                            Labels.count(it.model.shapes().size(), "initial shape")));
    String text =
        Stream.concat(part, table().stream().flatMap(it -> it.caveats().stream()))
            .collect(Collectors.joining(" "));
    return text.isEmpty() && table().map(it -> it.figures().isEmpty()).orElse(true)
        ? "What the rules report(key, value) appears here."
        : text;
  }
}
