package org.cga.preview.internal.drawing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.city.growth.Growth;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;

/** Asks how streets are to grow from the selected ones. */
final class GrowDialog extends Dialog {
  private static final List<Growth.Pattern> PATTERNS = List.of(Growth.Pattern.values());
  private static final int LEAST_REACH = 20;
  private static final int MOST_REACH = 2000;
  private static final int MOST_SEED = 1_000_000;

  /** The reach is in metres. */
  record Wish(Growth.Pattern pattern, int reach, int seed) {}

  private Wish wish = new Wish(Growth.Pattern.GRID, 200, 0);
  private Combo pattern;
  private Spinner reach;
  private Spinner seed;

  private GrowDialog(Shell parent) {
    super(parent);
  }

  static Optional<Wish> ask(Shell parent) {
    return Optional.of(new GrowDialog(parent)).filter(it -> it.open() == OK).map(it -> it.wish);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Grow Streets");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    new Label(area, SWT.NONE).setText("Pattern");
    pattern = new Combo(area, SWT.READ_ONLY);
    PATTERNS.forEach(it -> pattern.add(it.name().toLowerCase(Locale.ROOT)));
    pattern.select(PATTERNS.indexOf(wish.pattern));
    reach = spinner(area, "Reach in metres", wish.reach, LEAST_REACH, MOST_REACH);
    seed = spinner(area, "Seed", wish.seed, 0, MOST_SEED);
    Stream.of(pattern, reach, seed)
        .forEach(GridDataFactory.fillDefaults().grab(true, false)::applyTo);
    return area;
  }

  private static Spinner spinner(Composite area, String name, int value, int least, int most) {
    new Label(area, SWT.NONE).setText(name);
    Spinner spinner = new Spinner(area, SWT.BORDER);
    spinner.setValues(value, least, most, 0, Math.max(1, least), 100);
    return spinner;
  }

  @Override
  protected void okPressed() {
    wish =
        new Wish(
            PATTERNS.get(pattern.getSelectionIndex()), reach.getSelection(), seed.getSelection());
    super.okPressed();
  }
}
