package org.cga.preview.internal.view;

import java.util.Optional;
import org.cga.preview.internal.scenes.ScenarioPickers;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.PreviewInput;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.services.IServiceLocator;

/** The row above the preview that switches scenarios. It shows while the scene has any. */
final class ScenarioStrip {
  private final Composite strip;
  private final ScenarioPickers pickers;

  ScenarioStrip(Composite parent, IServiceLocator services) {
    strip = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().applyTo(strip);
    pickers = new ScenarioPickers(strip);
    GridLayoutFactory.fillDefaults()
        .numColumns(strip.getChildren().length)
        .margins(6, 2)
        .applyTo(strip);
    PreviewInput input = services.getService(PreviewInput.class);
    services
        .getService(PreviewEvents.class)
        .attach(
            strip,
            change -> {
              if (change == PreviewEvents.Change.INPUT) {
                show(input.scene().filter(scene -> !scene.document().scenarios().isEmpty()));
              }
            });
  }

  private void show(Optional<OpenScene> scene) {
    scene.ifPresent(pickers::show);
    if (strip.getVisible() != scene.isPresent()) {
      strip.setVisible(scene.isPresent());
      ((GridData) strip.getLayoutData()).exclude = scene.isEmpty();
      strip.getParent().layout();
    }
  }
}
