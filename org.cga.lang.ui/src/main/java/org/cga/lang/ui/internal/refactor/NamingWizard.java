package org.cga.lang.ui.internal.refactor;

import java.util.Optional;
import java.util.function.Supplier;
import org.cga.lang.ide.refactor.Refactoring;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.problem.TooComplexException;
import org.cga.lang.ui.internal.navigation.Editors;
import org.cga.lang.ui.projects.EditorSources;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the name that a refactoring needs. */
public final class NamingWizard extends RefactoringWizard {
  private final NamedChange change;

  private NamingWizard(NamedChange change) {
    super(change, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
    this.change = change;
    setDefaultPageTitle(change.getName());
  }

  /** The refactoring is prepared off the UI thread. If it is refused, a dialog says why. */
  public static void open(String title, Supplier<Refactoring> prepare) {
    Shell shell = Editors.page().getWorkbenchWindow().getShell();
    try {
      Optional<Refactoring> refactoring = EditorSources.whileBusy(prepare);
      if (refactoring.isPresent()) {
        new RefactoringWizardOpenOperation(
                new NamingWizard(new NamedChange(title, refactoring.get())))
            .run(shell, title);
      }
    } catch (RefusedException | TooComplexException refused) {
      MessageDialog.openInformation(shell, title, refused.getMessage());
    } catch (InterruptedException cancelled) {
      // The author has cancelled before anything was changed.
    }
  }

  @Override
  protected void addUserInputPages() {
    addPage(new NamePage());
  }

  private final class NamePage extends UserInputWizardPage {
    NamePage() {
      super("name");
    }

    @Override
    public void createControl(Composite parent) {
      Composite row = new Composite(parent, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(2).applyTo(row);
      new Label(row, SWT.NONE).setText("&Name:");
      Text name = new Text(row, SWT.BORDER);
      GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
      name.setText(change.chosenName());
      name.selectAll();
      name.addModifyListener(
          event -> {
            change.choose(name.getText().strip());
            setPageComplete(!name.getText().isBlank());
          });
      setControl(row);
      name.setFocus();
    }
  }
}
