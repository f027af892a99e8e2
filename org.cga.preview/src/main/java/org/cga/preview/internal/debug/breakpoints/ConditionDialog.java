package org.cga.preview.internal.debug.breakpoints;

import org.cga.preview.internal.widgets.Labels;
import org.cga.scene.debug.StopPoint;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for a breakpoint's condition and hit count. */
final class ConditionDialog extends StatusDialog {
  private static final int FIELD_CHARACTERS = 56;

  private final String place;
  private String condition;
  private String hitCount;

  ConditionDialog(Shell parent, RuleBreakpoint breakpoint) {
    super(parent);
    place = breakpoint.place();
    condition = breakpoint.condition();
    hitCount = breakpoint.hitCount();
    setTitle("Breakpoint Condition");
    setHelpAvailable(false);
  }

  String condition() {
    return condition;
  }

  String hitCount() {
    return hitCount;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    Label heading = new Label(area, SWT.NONE);
    heading.setText(Labels.plain(place));
    GridDataFactory.swtDefaults().span(2, 1).applyTo(heading);
    addField(area, "Stop &if:", condition, "Any bool expression, such as scope.sx < 1")
        .addModifyListener(event -> condition = ((Text) event.widget).getText());
    addField(area, "On &hit:", hitCount, "5, >= 5 or % 5; only hits that meet the condition count")
        .addModifyListener(event -> setHitCount(((Text) event.widget).getText()));
    return area;
  }

  /** The hint stands below the field, where it is seen while the field has the focus. */
  private Text addField(Composite area, String label, String value, String hint) {
    new Label(area, SWT.NONE).setText(label);
    Text field = new Text(area, SWT.BORDER);
    field.setText(value);
    field.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(FIELD_CHARACTERS), SWT.DEFAULT)
        .applyTo(field);
    new Label(area, SWT.NONE);
    Label below = new Label(area, SWT.NONE);
    below.setText(hint);
    below.setEnabled(false);
    return field;
  }

  private void setHitCount(String text) {
    hitCount = text;
    updateStatus(StopPoint.problemWithHitCount(text).map(Status::error).orElse(Status.OK_STATUS));
  }
}
