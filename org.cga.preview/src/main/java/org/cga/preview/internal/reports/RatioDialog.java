package org.cga.preview.internal.reports;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cga.scene.document.ReportChoices;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks which report to divide by which. */
final class RatioDialog extends Dialog {
  private final List<String> reports;
  private final Optional<String> suggested;
  private Combo dividend;
  private Combo divisor;
  private Text name;
  private Optional<UnaryOperator<ReportChoices>> change = Optional.empty();

  private RatioDialog(Shell parent, List<String> reports, Optional<String> suggested) {
    super(parent);
    this.reports = reports;
    this.suggested = suggested;
  }

  /** The change that adds the ratio as a key number; empty if the user cancels. */
  static Optional<UnaryOperator<ReportChoices>> ask(
      Shell parent, List<String> reports, Optional<String> suggested) {
    RatioDialog dialog = new RatioDialog(parent, reports, suggested);
    dialog.open();
    return dialog.change;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Divide Reports");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 12).applyTo(area);
    dividend = addChoice(area, "&Divide");
    dividend.select(Math.max(0, suggested.map(reports::indexOf).orElse(0)));
    divisor = addChoice(area, "&by");
    divisor.select(0);
    new Label(area, SWT.NONE).setText("&Name");
    name = new Text(area, SWT.BORDER);
    name.setMessage("such as Floor area ratio");
    GridDataFactory.fillDefaults().grab(true, false).hint(260, SWT.DEFAULT).applyTo(name);
    return area;
  }

  @Override
  protected void okPressed() {
    ReportChoices.Ratio ratio = new ReportChoices.Ratio(dividend.getText(), divisor.getText());
    String typed = name.getText().strip();
    String title =
        typed.isEmpty() || reports.contains(typed)
            ? ratio.dividend() + " / " + ratio.divisor()
            : typed;
    change = Optional.of(old -> old.withRatio(title, ratio).withKeyNumber(title, true));
    super.okPressed();
  }

  private Combo addChoice(Composite area, String label) {
    new Label(area, SWT.NONE).setText(label);
    Combo choice = new Combo(area, SWT.READ_ONLY);
    choice.setItems(reports.toArray(String[]::new));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(choice);
    return choice;
  }
}
