package org.cga.lang.ui.internal.wizards;

import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;

/** What a new project can begin with: one rule file, or an example. The first part is opened. */
record ProjectTemplate(String description, List<Part> parts) {
  private static final String STREET = "rules/street.cga";

  /** A resource of this package, and the path of its copy in the project. */
  record Part(String resource, String path) {}

  static List<ProjectTemplate> all() {
    Stream<ProjectTemplate> examples =
        Stream.of(
            example("a wooden house in its garden", "rules/house.cga"),
            example(
                "a town house of about 1890",
                "rules/townhouse.cga",
                "assets/arch.obj",
                "assets/baluster.obj",
                "assets/brick.jpg",
                "assets/slate.jpg"),
            example("a twisted tower", "rules/tower.cga"),
            example("streets and sidewalks", STREET, "rules/street.settings.json"),
            example(
                "a planned district",
                "planning/rules/planning.cga",
                "planning/rules/planning.settings.json",
                "planning/rules/site.cga",
                "planning/rules/balance.cga",
                "planning/rules/grounds.cga",
                "planning/rules/sizing.cga",
                "planning/rules/mass.cga",
                "planning/rules/existing.cga",
                "planning/rules/building.cga",
                "planning/rules/facades.cga",
                "planning/rules/roofs.cga",
                STREET));
    return Stream.concat(Stream.of(RuleTemplate.values()).map(ProjectTemplate::of), examples)
        .toList();
  }

  IFile mainFileIn(IProject project) {
    return project.getFile(parts.get(0).path());
  }

  /** Makes the folders that CGA searches, and the parts. Files that exist are kept. */
  void copyInto(IProject project) throws CoreException {
    create(project.getFolder("assets"));
    for (Part part : parts) {
      IFile file = project.getFile(part.path());
      if (!file.exists()) {
        create(file.getParent());
        InputStream content = ProjectTemplate.class.getResourceAsStream(part.resource());
        file.create(Objects.requireNonNull(content, part.resource()), false, null);
      }
    }
  }

  private static ProjectTemplate of(RuleTemplate file) {
    return new ProjectTemplate(
        file.description(), List.of(new Part(file.resource(), "rules/main.cga")));
  }

  /** The build puts the repository's examples folder beside this class. */
  private static ProjectTemplate example(String subject, String... files) {
    List<Part> parts =
        Stream.of(files)
            .map(file -> new Part("examples/" + file, file.replaceFirst("^planning/", "")))
            .toList();
    String mainName = files[0].substring(files[0].lastIndexOf('/') + 1);
    return new ProjectTemplate("Example: " + subject + " (" + mainName + ")", parts);
  }

  private static void create(IContainer container) throws CoreException {
    if (container instanceof IFolder folder && !folder.exists()) {
      create(folder.getParent());
      folder.create(false, true, null);
    }
  }
}
