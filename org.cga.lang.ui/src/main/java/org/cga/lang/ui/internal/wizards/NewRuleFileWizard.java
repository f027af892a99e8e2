package org.cga.lang.ui.internal.wizards;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cga.lang.ui.internal.navigation.Editors;
import org.cga.lang.ui.projects.Locations;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes a rule file from a template. */
public final class NewRuleFileWizard extends BasicNewResourceWizard {
  public static final String ID = "org.cga.lang.ui.newRuleFile";

  private WizardNewFileCreationPage page;
  private Supplier<RuleTemplate> template;

  @Override
  public void addPages() {
    setWindowTitle("New CGA Rule File");
    page =
        new WizardNewFileCreationPage("file", startingFolder()) {
          @Override
          public void createControl(Composite parent) {
            super.createControl(parent);
            template =
                TemplateChooser.addTo(
                    (Composite) getControl(),
                    List.of(RuleTemplate.values()),
                    RuleTemplate::description);
          }

          @Override
          protected InputStream getInitialContents() {
            return template.get().content();
          }
        };
    page.setTitle("CGA Rule File");
    page.setDescription("Create a rule file from a template.");
    page.setFileExtension("cga");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = page.createNewFile();
    if (file != null) {
      selectAndReveal(file);
      Locations.of(file).ifPresent(Editors::open);
    }
    return file != null;
  }

  /** For a project, its {@code rules} folder. Without a selection, the first project counts. */
  private IStructuredSelection startingFolder() {
    Optional<IResource> selected =
        Optional.ofNullable(Adapters.adapt(getSelection().getFirstElement(), IResource.class))
            .or(
                () ->
                    Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                        .filter(IProject::isOpen)
                        .findFirst());
    return selected
        .map(
            start ->
                start instanceof IProject project && project.getFolder("rules").exists()
                    ? project.getFolder("rules")
                    : start)
        .map(StructuredSelection::new)
        .orElse(StructuredSelection.EMPTY);
  }
}
