package org.cga.preview.internal.hierarchy;

import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.ShownDepth;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.ui.services.IServiceLocator;

/** Replays the derivation: the preview shows the model as it was after so many steps. */
final class DepthSlider {
  private final LiveModel live;
  private final ShownDepth shownDepth;

  private final Composite row;
  private final Scale scale;
  private final Label reading;

  DepthSlider(Composite parent, IServiceLocator services) {
    live = services.getService(LiveModel.class);
    shownDepth = services.getService(ShownDepth.class);

    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 0).applyTo(row);
    new Label(row, SWT.NONE).setText("Depth");
    scale = new Scale(row, SWT.HORIZONTAL);
    scale.setPageIncrement(1);
    scale.setToolTipText("Show the model after this many steps of the derivation");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(scale);
    scale.addListener(SWT.Selection, event -> moved());
    reading = new Label(row, SWT.RIGHT);
    GridDataFactory.swtDefaults().hint(64, SWT.DEFAULT).applyTo(reading);
    services.getService(PreviewEvents.class).attach(row, this::update);
  }

  Control control() {
    return row;
  }

  private void moved() {
    boolean atEnd = scale.getSelection() >= scale.getMaximum();
    shownDepth.setLimit(atEnd ? ShownDepth.ALL : scale.getSelection());
  }

  private void update(PreviewEvents.Change change) {
    if (change == PreviewEvents.Change.MODEL || change == PreviewEvents.Change.DEPTH) {
      int depth = live.model().map(model -> model.index().depth()).orElse(0);
      int shown = Math.min(depth, shownDepth.limit());
      scale.setEnabled(depth > 0);
      scale.setMaximum(Math.max(depth, 1));
      scale.setSelection(shown);
      reading.setText(depth > 0 ? shown + " of " + depth : "");
    }
  }
}
