package org.cga.preview.internal.reports;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.preview.internal.widgets.Labels;
import org.cga.scene.report.Figure;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A strip with the totals of a few figures, and how they change from one scenario to the other. */
final class KeyNumbers {
  private final Composite strip;
  private List<Figure> shown = List.of();

  /** The parent has a grid layout, and grows with the strip. */
  KeyNumbers(Composite parent) {
    strip = new Composite(parent, SWT.NONE);
    RowLayout layout = new RowLayout();
    layout.spacing = 0;
    layout.marginTop = 0;
    layout.marginBottom = 0;
    strip.setLayout(layout);
    GridDataFactory.fillDefaults().grab(true, false).align(SWT.FILL, SWT.CENTER).applyTo(strip);
  }

  void show(List<Figure> figures) {
    if (figures.equals(shown)) {
      return;
    }
    shown = figures;
    Stream.of(strip.getChildren()).forEach(Control::dispose);
    figures.forEach(this::addCard);
    strip.getParent().getParent().layout(true, true);
  }

  private void addCard(Figure figure) {
    Figure.Values total = figure.total();
    Composite card = new Composite(strip, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 16, 0, 0).spacing(0, 0).applyTo(card);
    String change =
        Numbers.signed(total.change(), Numbers.brief(Math.round(10 * total.change()) / 10.0));
    boolean hasChange = total.byScenario().size() > 1 && Double.isFinite(total.change());
    new Label(card, SWT.NONE)
        .setText(Labels.plain(figure.name()) + (hasChange ? "  " + change + " %" : ""));
    Label value = new Label(card, SWT.NONE);
    value.setFont(JFaceResources.getHeaderFont());
    value.setText(
        total.byScenario().stream()
            .map(number -> Double.isFinite(number) ? Numbers.brief(number) : "–")
            .collect(Collectors.joining(" → ")));
  }
}
