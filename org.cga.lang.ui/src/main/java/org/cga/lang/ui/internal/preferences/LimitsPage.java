package org.cga.lang.ui.internal.preferences;

import org.cga.lang.ui.projects.RuleLimit;
import org.eclipse.jface.preference.IntegerFieldEditor;

/** How much the rules may do. */
public final class LimitsPage extends CgaPage {
  public LimitsPage() {
    super(
        "An initial shape that passes a limit fails, in the preview, the debugger and exports. Its"
            + " message names the limit by the flag in brackets.");
  }

  @Override
  protected void createFieldEditors() {
    for (RuleLimit limit : RuleLimit.values()) {
      getPreferenceStore().setDefault(limit.key(), limit.usual());
      IntegerFieldEditor field =
          new IntegerFieldEditor(
              limit.key(), limit.label() + " (--" + limit.key() + "):", getFieldEditorParent());
      field.setValidRange(1, Integer.MAX_VALUE);
      addField(field);
    }
  }
}
