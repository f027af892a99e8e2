package org.cga.lang.ui.internal.wizards;

import java.util.List;
import java.util.function.Supplier;
import org.cga.lang.ui.dialogs.WizardWork;
import org.cga.lang.ui.internal.navigation.Editors;
import org.cga.lang.ui.projects.Locations;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes a project with the folders that CGA searches, and a first rule file or an example. */
public final class NewProjectWizard extends Wizard implements INewWizard {
  public static final String ID = "org.cga.lang.ui.newProject";

  private WizardNewProjectCreationPage page;
  private Supplier<ProjectTemplate> template;

  @Override
  public void init(IWorkbench workbench, IStructuredSelection selection) {
    setWindowTitle("New CGA Project");
    setNeedsProgressMonitor(true);
  }

  @Override
  public void addPages() {
    page =
        new WizardNewProjectCreationPage("project") {
          @Override
          public void createControl(Composite parent) {
            super.createControl(parent);
            template =
                TemplateChooser.addTo(
                    (Composite) getControl(), ProjectTemplate.all(), ProjectTemplate::description);
          }
        };
    page.setTitle("CGA Project");
    page.setDescription("Create a project with a first rule file, or with a copy of an example.");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
    ProjectTemplate chosen = template.get();
    IFile main = chosen.mainFileIn(project);
    boolean done =
        WizardWork.run(
            this,
            monitor -> {
              project.create(description, null);
              project.open(null);
              chosen.copyInto(project);
              return List.of();
            });
    if (done) {
      BasicNewResourceWizard.selectAndReveal(main, Editors.page().getWorkbenchWindow());
      Locations.of(main).ifPresent(Editors::open);
    }
    return done;
  }
}
