package org.cga.lang.ui.internal.preferences;

import org.cga.lang.ui.projects.PythonProgram;
import org.eclipse.jface.preference.StringFieldEditor;

/** Which Python runs scripts. */
public final class PythonPage extends CgaPage {
  public PythonPage() {
    super(
        "Run > Run Python Script starts this program: a name on the path, or a file such as that of"
            + " a virtual environment. It needs the package cga_workbench.");
  }

  @Override
  protected void createFieldEditors() {
    getPreferenceStore().setDefault(PythonProgram.KEY, PythonProgram.usual());
    addField(new StringFieldEditor(PythonProgram.KEY, "&Python:", getFieldEditorParent()));
  }
}
