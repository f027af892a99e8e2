package org.cga.preview.internal.inspector;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.preview.internal.widgets.Labels;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.events.IExpansionListener;
import org.eclipse.ui.forms.widgets.ExpandableComposite;

/** A scrolling form of three columns, whose rows stand under headings that fold them away. */
final class Form {
  static final int COLUMNS = 3;

  private static final int INDENT = 10;
  private static final int WIDEST_LABEL = 150;
  private static final int LEAST_CONTROL_WIDTH = 60;
  private static final int LEAST_WIDTH = 300;
  private static final int WHEEL_PIXELS = 16;

  private final ScrolledComposite scroller;
  private final Composite body;
  private final Set<List<String>> folded = new HashSet<>();

  /** For each control, the path of the heading that it stands under. */
  private final Map<Control, List<String>> owners = new HashMap<>();

  Form(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    body = new Composite(scroller, SWT.NONE);
    body.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().numColumns(COLUMNS).margins(8, 4).spacing(6, 2).applyTo(body);
    scroller.setContent(body);
  }

  Composite body() {
    return body;
  }

  Control control() {
    return scroller;
  }

  /** Removes all rows. Which headings are folded is remembered. */
  void clear() {
    Stream.of(body.getChildren()).forEach(Control::dispose);
    owners.clear();
  }

  void addHeading(List<String> path) {
    ExpandableComposite heading =
        new ExpandableComposite(body, SWT.NONE, ExpandableComposite.TWISTIE);
    heading.setText(Labels.plain(path.get(path.size() - 1)));
    heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    heading.setExpanded(!folded.contains(path));
    GridDataFactory.fillDefaults()
        .span(COLUMNS, 1)
        .indent((path.size() - 1) * INDENT, 6)
        .hint(WIDEST_LABEL, SWT.DEFAULT)
        .applyTo(heading);
    heading.addExpansionListener(
        IExpansionListener.expansionStateChangedAdapter(event -> fold(path, !event.getState())));
    owners.put(heading, path.subList(0, path.size() - 1));
  }

  /** Starts a row under a heading with its label. */
  CLabel addLabel(List<String> path, String text) {
    CLabel label = new CLabel(body, SWT.NONE);
    label.setText(Labels.plain(text));
    label.setMargins(path.size() * INDENT, 0, 0, 0);
    // The room is for the bold type of a value that the user has set.
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    int width = label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    label.setFont(null);
    GridDataFactory.swtDefaults().hint(Math.min(width, WIDEST_LABEL), SWT.DEFAULT).applyTo(label);
    owners.put(label, path);
    return label;
  }

  /** Continues a row with the place for its controls, which {@code fill} creates side by side. */
  <T> T addControls(List<String> path, int columns, Function<Composite, T> fill) {
    Composite cell = new Composite(body, SWT.NONE);
    T result = fill.apply(cell);
    GridLayoutFactory.fillDefaults()
        .numColumns(cell.getChildren().length)
        .spacing(3, 0)
        .applyTo(cell);
    GridDataFactory.fillDefaults().grab(true, false).span(columns, 1).applyTo(cell);
    owners.put(cell, path);
    return result;
  }

  /** Makes a control of the body fold with a heading. */
  void own(List<String> path, Control control) {
    owners.put(control, path);
  }

  void layOut() {
    owners.forEach(
        (control, path) -> {
          boolean hidden =
              IntStream.rangeClosed(1, path.size())
                  .anyMatch(length -> folded.contains(path.subList(0, length)));
          ((GridData) control.getLayoutData()).exclude = hidden;
          control.setVisible(!hidden);
        });
    body.layout(true, true);
    int width = Math.max(LEAST_WIDTH, scroller.getClientArea().width);
    scroller.setMinSize(LEAST_WIDTH, body.computeSize(width, SWT.DEFAULT).y);
  }

  private void fold(List<String> path, boolean fold) {
    if (fold) {
      folded.add(path);
    } else {
      folded.remove(path);
    }
    layOut();
  }

  /** A drop-down list that fills its cell. */
  static Combo combo(Composite cell, int style) {
    Combo combo = new Combo(cell, style);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(LEAST_CONTROL_WIDTH, SWT.DEFAULT)
        .applyTo(combo);
    scrollInsteadOfChanging(combo);
    return combo;
  }

  /** Scrolling through the form must not change the values that pass under the mouse. */
  static void scrollInsteadOfChanging(Control control) {
    control.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          event.doit = false;
          for (Control above = control; above != null; above = above.getParent()) {
            if (above instanceof ScrolledComposite form) {
              form.setOrigin(form.getOrigin().x, form.getOrigin().y - event.count * WHEEL_PIXELS);
              return;
            }
          }
        });
  }
}
