package org.cga.preview.internal.profile;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Columns;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.RowContent;
import org.cga.preview.internal.widgets.ShareBars;
import org.cga.runtime.debug.Profile;
import org.cga.runtime.debug.Profile.RuleCost;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.resource.SourceSpan;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/** What each rule of the live model costs. It measures only while it is seen. */
public final class ProfilerView extends ViewPart {
  public static final String ID = "org.cga.preview.views.profiler";

  private static final int SHARE_COLUMN = 2;
  private static final double NANOSECONDS_PER_MILLISECOND = 1e6;

  private LiveModel live;
  private ShapeSelection shapeSelection;
  private SourceLink sourceLink;

  private TreeViewer viewer;
  private Optional<Job> measuring = Optional.empty();
  private boolean isOutdated;
  private Profile profile = Profile.EMPTY;
  private long totalNanoseconds;
  private Comparator<RuleCost> order = Comparator.comparingLong(RuleCost::nanoseconds).reversed();

  private final IPartListener2 whenShown =
      new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
          if (isOutdated && ID.equals(part.getId())) {
            measure();
          }
        }
      };

  @Override
  public void createPartControl(Composite parent) {
    live = getSite().getService(LiveModel.class);
    shapeSelection = getSite().getService(ShapeSelection.class);
    sourceLink = getSite().getService(SourceLink.class);
    viewer = Columns.tree(parent);
    viewer.setContentProvider(new RowContent<>(RuleCost.class, row -> List.of()));
    addColumns();
    Tree tree = viewer.getTree();
    ShareBars.add(tree, SHARE_COLUMN, RuleCost.class, this::shareOf);
    tree.addListener(SWT.Selection, event -> follow(false));
    tree.addListener(SWT.DefaultSelection, event -> follow(true));
    Actions.copyWith(getViewSite(), () -> Columns.selectedText(tree));
    getViewSite()
        .getActionBars()
        .getToolBarManager()
        .add(Actions.withIcon("reset", Actions.push("Measure Again", this::measure)));
    getSite().getPage().addPartListener(whenShown);
    getSite().getService(PreviewEvents.class).attach(tree, this::update);
  }

  @Override
  public void setFocus() {
    viewer.getTree().setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(whenShown);
    measuring.ifPresent(Job::cancel);
    super.dispose();
  }

  private void addColumns() {
    Comparator<RuleCost> byTime = Comparator.comparingLong(RuleCost::nanoseconds);
    addColumn("Rule", SWT.LEFT, 21, RuleCost::rule, Comparator.comparing(RuleCost::rule));
    TreeColumn time =
        addColumn(
            "ms",
            SWT.RIGHT,
            10,
            row -> tenths(row.nanoseconds() / NANOSECONDS_PER_MILLISECOND),
            byTime);
    addColumn("Share", SWT.RIGHT, 13, row -> tenths(100 * shareOf(row)) + " %", byTime);
    addCount("Applied", RuleCost::applications);
    addCount("Shapes", RuleCost::shapes);
    addCount("Faces", RuleCost::faces);
    addColumn(
        "Source",
        SWT.LEFT,
        20,
        row -> Labels.place(row.span()),
        Comparator.comparing((RuleCost row) -> row.span().file().name())
            .thenComparingInt(row -> row.span().line()));
    viewer.getTree().setSortColumn(time);
    viewer.getTree().setSortDirection(SWT.DOWN);
  }

  private void addCount(String title, ToLongFunction<RuleCost> count) {
    addColumn(
        title,
        SWT.RIGHT,
        12,
        row -> String.format(Locale.ROOT, "%,d", count.applyAsLong(row)),
        Comparator.comparingLong(count));
  }

  private TreeColumn addColumn(
      String title,
      int style,
      int weight,
      Function<RuleCost, String> text,
      Comparator<RuleCost> ascending) {
    TreeColumn column =
        Columns.add(viewer, title, style, weight, Columns.text(RuleCost.class, text)).getColumn();
    column.addListener(SWT.Selection, event -> sortBy(column, ascending, style == SWT.RIGHT));
    return column;
  }

  /** Numbers start with the greatest. A second click turns the order round. */
  private void sortBy(TreeColumn column, Comparator<RuleCost> ascending, boolean isNumber) {
    Tree tree = viewer.getTree();
    boolean descends =
        column.equals(tree.getSortColumn()) ? tree.getSortDirection() == SWT.UP : isNumber;
    tree.setSortColumn(column);
    tree.setSortDirection(descends ? SWT.DOWN : SWT.UP);
    order = descends ? ascending.reversed() : ascending;
    show(profile);
  }

  private void update(PreviewEvents.Change change) {
    if (change == PreviewEvents.Change.MODEL) {
      isOutdated = true;
      measuring.ifPresent(Job::cancel);
      // While this view is being created, the page does not yet count it as visible.
      UiThread.later(
          () -> {
            if (isOutdated
                && !viewer.getTree().isDisposed()
                && getSite().getPage().isPartVisible(this)) {
              measure();
            }
          });
    }
  }

  private void measure() {
    isOutdated = false;
    measuring.ifPresent(Job::cancel);
    measuring = live.model().map(this::jobFor);
    measuring.ifPresentOrElse(Job::schedule, () -> show(Profile.EMPTY));
  }

  private Job jobFor(DerivedModel derived) {
    ContentLoader loader = getSite().getService(ContentLoader.class);
    ICoreRunnable work =
        monitor ->
            Measurement.of(derived, loader, monitor)
                .ifPresent(result -> UiThread.later(() -> accept(derived, result)));
    return Job.create("Profiling " + derived.request().file().getFileName(), work);
  }

  private void accept(DerivedModel derived, Profile result) {
    if (!viewer.getTree().isDisposed() && live.model().equals(Optional.of(derived))) {
      show(result);
    }
  }

  private void show(Profile result) {
    profile = result;
    totalNanoseconds = result.rules().stream().mapToLong(RuleCost::nanoseconds).sum();
    viewer.setInput(result.rules().stream().sorted(order).toList());
    setContentDescription(
        result.rules().isEmpty()
            ? "What each rule of the previewed model costs appears here."
            : Labels.count(result.rules().size(), "rule")
                + " took "
                + tenths(totalNanoseconds / NANOSECONDS_PER_MILLISECOND)
                + " ms. A rule's figures leave out its successors' rules.");
  }

  private double shareOf(RuleCost row) {
    return totalNanoseconds == 0 ? 0 : (double) row.nanoseconds() / totalNanoseconds;
  }

  private static String tenths(double number) {
    return String.format(Locale.ROOT, "%,.1f", number);
  }

  /** Shows the rule, and lights up the shapes that it was applied to. */
  private void follow(boolean focus) {
    List<RuleCost> rows = Columns.selected(viewer, RuleCost.class);
    if (rows.size() == 1 && live.model().isPresent()) {
      SourceSpan rule = rows.get(0).span();
      sourceLink.reveal(rule, focus);
      shapeSelection.select(
          new SelectedShapes(live.model().get().index().of(rule), SelectedShapes.Origin.CARET));
    }
  }
}
