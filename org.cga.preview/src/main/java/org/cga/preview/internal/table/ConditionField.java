package org.cga.preview.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cga.lang.ui.projects.Programs;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.UiThread;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.live.SceneResult;
import org.cga.scene.query.SceneQuery;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.services.IServiceLocator;

/** A field for a condition in CGA. Enter selects the listed shapes of which it holds. */
final class ConditionField {
  private final Text text;
  private final LiveModel live;
  private final Supplier<List<DerivedShape>> listed;
  private final ShapeSelection selection;
  private final Consumer<String> explain;
  private Optional<Job> running = Optional.empty();

  ConditionField(
      Composite parent,
      Supplier<List<DerivedShape>> listed,
      IServiceLocator services,
      Consumer<String> explain) {
    this.listed = listed;
    live = services.getService(LiveModel.class);
    selection = services.getService(ShapeSelection.class);
    this.explain = explain;
    text = new Text(parent, SWT.BORDER);
    text.setMessage("Select by a condition, such as geometry.area > 500");
    text.setToolTipText(
        "CGA over the properties, attributes, reports, layer and id. Enter selects.");
    GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(text);
    text.addListener(SWT.DefaultSelection, event -> start(text.getText()));
    text.addListener(SWT.Modify, event -> explain.accept(""));
    text.addListener(SWT.Dispose, event -> running.ifPresent(Job::cancel));
  }

  private void start(String condition) {
    running.ifPresent(Job::cancel);
    if (condition.isBlank() || live.model().isEmpty()) {
      return;
    }
    List<DerivedShape> shapes = listed.get();
    SceneResult result = live.model().get().result();
    Job job =
        Job.create(
            "Selecting shapes",
            (ICoreRunnable) monitor -> select(condition, result, shapes, monitor));
    running = Optional.of(job);
    job.schedule();
  }

  private void select(
      String condition, SceneResult result, List<DerivedShape> shapes, IProgressMonitor monitor) {
    try {
      Set<ShapeKey> all =
          SceneQuery.select(result, condition, Programs::check, monitor::isCanceled);
      List<ShapeKey> found = shapes.stream().map(DerivedShape::key).filter(all::contains).toList();
      finish(
          () -> {
            selection.selectInitialShapes(found);
            explain.accept(found.isEmpty() ? "It holds of none of the listed shapes." : "");
          });
    } catch (IllegalArgumentException mistake) {
      finish(() -> explain.accept(mistake.getMessage()));
    } catch (CancellationException superseded) {
      monitor.setCanceled(true);
    }
  }

  private void finish(Runnable show) {
    UiThread.later(
        () -> {
          if (!text.isDisposed()) {
            show.run();
          }
        });
  }
}
