package org.cga.preview.internal.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** Buttons in a parent with a grid layout. */
public final class Buttons {
  private Buttons() {}

  public static Button push(Composite parent, String text, String explanation, Runnable work) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.setToolTipText(explanation);
    button.addListener(SWT.Selection, event -> work.run());
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
    return button;
  }
}
