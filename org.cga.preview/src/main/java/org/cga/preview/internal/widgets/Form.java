package org.cga.preview.internal.widgets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/**
 * A scrolling form of three columns, whose rows stand under headings that fold them away. A filter
 * shows the rows that match, folded or not.
 */
public final class Form {
  public static final int COLUMNS = 3;

  /** The window system is slow to make controls, and a first letter matches nearly everything. */
  public static final int MOST_MATCHES = 100;

  private static final int INDENT = 8;
  private static final double LABEL_SHARE = 0.42;
  private static final int LEAST_CONTROL_WIDTH = 60;
  private static final int LEAST_WIDTH = 300;
  private static final int WHEEL_PIXELS = 16;

  private final ScrolledComposite scroller;
  private final Composite body;
  private final List<Line> lines = new ArrayList<>();

  /** The headings that the user has folded (true) or unfolded. */
  private final Map<List<String>, Boolean> folds = new HashMap<>();

  private final Set<List<String>> foldedAtFirst = new HashSet<>();
  private List<String> filter = List.of();
  private Optional<Line> beingMade = Optional.empty();

  /** A row or a heading. Its controls may be made only when it is first shown. */
  private static final class Line {
    /** Of a heading its own, of a row that of the heading above it. */
    final List<String> path;

    final boolean isHeading;
    final String searchText;
    final List<Control> controls = new ArrayList<>();
    Optional<RowLabel> label = Optional.empty();
    Optional<Runnable> maker = Optional.empty();

    Line(List<String> path, boolean isHeading, String words) {
      this.path = path;
      this.isHeading = isHeading;
      searchText = (String.join(" ", path) + " " + words).toLowerCase(Locale.ROOT);
    }
  }

  public Form(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    body = new Composite(scroller, SWT.NONE);
    body.setBackgroundMode(SWT.INHERIT_DEFAULT);
    GridLayoutFactory.fillDefaults().numColumns(COLUMNS).margins(8, 4).spacing(6, 2).applyTo(body);
    scroller.setContent(body);
    scroller.addListener(SWT.Resize, event -> layOut());
  }

  public Composite body() {
    return body;
  }

  public Control control() {
    return scroller;
  }

  /** Removes all rows. The filter, and which headings the user has folded, are remembered. */
  public void clear() {
    lines.clear();
    foldedAtFirst.clear();
    Stream.of(body.getChildren()).forEach(Control::dispose);
  }

  public void addHeading(List<String> path) {
    Line line = new Line(path, true, "");
    line.maker = Optional.of(() -> line.controls.add(createHeading(path)));
    lines.add(line);
  }

  /** A heading that is folded until the user opens it. */
  public void addFoldedHeading(List<String> path) {
    foldedAtFirst.add(path);
    addHeading(path);
  }

  /**
   * A row that {@code make} begins with {@link #addLabel} once it is to be shown.
   *
   * @param words what the filter finds it by, besides its headings
   */
  public void addLater(List<String> path, String words, Runnable make) {
    Line line = new Line(path, false, words);
    line.maker = Optional.of(make);
    lines.add(line);
  }

  /** Starts a row under a heading with its label. */
  public CLabel addLabel(List<String> path, String text) {
    if (beingMade.isEmpty()) {
      lines.add(new Line(path, false, text));
    }
    RowLabel label = new RowLabel(body, text, path.size() * INDENT);
    openLine().label = Optional.of(label);
    addControl(label.control());
    return label.control();
  }

  /** Continues a row with the place for its controls, which {@code fill} creates side by side. */
  public <T> T addControls(int columns, Function<Composite, T> fill) {
    Composite cell = new Composite(body, SWT.NONE);
    T result = fill.apply(cell);
    GridLayoutFactory.fillDefaults()
        .numColumns(cell.getChildren().length)
        .spacing(3, 0)
        .applyTo(cell);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(columns, 1)
        .applyTo(cell);
    addControl(cell);
    return result;
  }

  /** Continues a row with a control of the body. */
  public void addControl(Control control) {
    openLine().controls.add(control);
  }

  /** Shows only rows that have each word of the text in their name or their headings. */
  public void setFilter(String text) {
    filter =
        Stream.of(text.toLowerCase(Locale.ROOT).split("\\s+"))
            .filter(word -> !word.isEmpty())
            .toList();
    layOut();
    scroller.setOrigin(0, 0);
  }

  /** How many rows the filter finds, of which {@link #MOST_MATCHES} are shown. */
  public Optional<Long> matchCount() {
    return filter.isEmpty() ? Optional.empty() : Optional.of(matches().count());
  }

  public void layOut() {
    int width = Math.max(LEAST_WIDTH, scroller.getClientArea().width);
    Set<Line> shown = shownLines();
    Optional<Control> previous = Optional.empty();
    for (Line line : lines) {
      boolean visible = shown.contains(line);
      if (visible) {
        make(line, previous);
        line.label.ifPresent(label -> label.fit((int) (width * LABEL_SHARE)));
      }
      for (Control control : line.controls) {
        ((GridData) control.getLayoutData()).exclude = !visible;
        control.setVisible(visible);
        if (control instanceof ExpandableComposite heading) {
          heading.setExpanded(!filter.isEmpty() || !isFolded(line.path));
        }
        previous = Optional.of(control);
      }
    }
    scroller.setMinSize(LEAST_WIDTH, body.computeSize(width, SWT.DEFAULT, true).y);
    body.layout(true, true);
  }

  private Line openLine() {
    return beingMade.orElseGet(() -> lines.get(lines.size() - 1));
  }

  private void make(Line line, Optional<Control> previous) {
    if (line.maker.isEmpty()) {
      return;
    }
    beingMade = Optional.of(line);
    line.maker.get().run();
    line.maker = Optional.empty();
    beingMade = Optional.empty();
    for (int index = line.controls.size() - 1; index >= 0; index--) {
      Control control = line.controls.get(index);
      previous.ifPresentOrElse(control::moveBelow, () -> control.moveAbove(null));
    }
  }

  private Set<Line> shownLines() {
    Set<Line> shown = new HashSet<>();
    if (filter.isEmpty()) {
      lines.stream().filter(line -> above(line).noneMatch(this::isFolded)).forEach(shown::add);
      return shown;
    }
    matches().limit(MOST_MATCHES).forEach(shown::add);
    Set<List<String>> headings = new HashSet<>();
    shown.forEach(row -> above(row).forEach(headings::add));
    lines.stream()
        .filter(line -> line.isHeading && headings.contains(line.path))
        .forEach(shown::add);
    return shown;
  }

  private Stream<Line> matches() {
    return lines.stream()
        .filter(line -> !line.isHeading && filter.stream().allMatch(line.searchText::contains));
  }

  /** The paths of the headings that a line stands under. */
  private static Stream<List<String>> above(Line line) {
    return IntStream.rangeClosed(1, line.path.size() - (line.isHeading ? 1 : 0))
        .mapToObj(length -> line.path.subList(0, length));
  }

  private boolean isFolded(List<String> path) {
    return folds.getOrDefault(path, foldedAtFirst.contains(path));
  }

  private Control createHeading(List<String> path) {
    ExpandableComposite heading =
        new ExpandableComposite(body, SWT.NONE, ExpandableComposite.TWISTIE);
    heading.setText(Labels.plain(path.get(path.size() - 1)));
    heading.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    GridDataFactory.fillDefaults()
        .span(COLUMNS, 1)
        .grab(true, false)
        .indent((path.size() - 1) * INDENT, 6)
        .hint(LEAST_CONTROL_WIDTH, SWT.DEFAULT)
        .applyTo(heading);
    heading.addExpansionListener(
        IExpansionListener.expansionStateChangedAdapter(
            event -> {
              folds.put(path, !event.getState());
              layOut();
            }));
    return heading;
  }

  /** A drop-down list that fills its cell. */
  public static Combo combo(Composite cell, int style) {
    Combo combo = new Combo(cell, style);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(LEAST_CONTROL_WIDTH, SWT.DEFAULT)
        .applyTo(combo);
    scrollInsteadOfChanging(combo);
    return combo;
  }

  /** Scrolling through the form must not change the values that pass under the mouse. */
  public static void scrollInsteadOfChanging(Control control) {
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
