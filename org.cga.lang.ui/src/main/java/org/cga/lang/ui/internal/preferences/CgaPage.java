package org.cga.lang.ui.internal.preferences;

import org.cga.lang.ui.projects.CgaPreferences;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** A page of fields on CGA's preferences, below a description. */
abstract class CgaPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
  private static final int DESCRIPTION_WIDTH = 420;

  private final String explanation;

  CgaPage(String explanation) {
    super(GRID);
    this.explanation = explanation;
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(CgaPreferences.store());
    setDescription(explanation);
  }

  /** Without a width to wrap at, the description would widen the dialog. */
  @Override
  protected Label createDescriptionLabel(Composite parent) {
    Label label = super.createDescriptionLabel(parent);
    GridDataFactory.fillDefaults().hint(DESCRIPTION_WIDTH, -1).applyTo(label);
    return label;
  }

  @Override
  public boolean performOk() {
    boolean done = super.performOk();
    CgaPreferences.save();
    return done;
  }
}
