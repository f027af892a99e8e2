package org.cga.lang.ui.projects;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;

/** Brings folders into the Eclipse workspace as projects, leaving them where they are. */
public final class Projects {
  private Projects() {}

  /** The projects that a folder stands for: itself, unless it merely holds projects. */
  public static List<Path> foldersOf(Path folder) throws IOException {
    if (isProject(folder) || hasChild(folder, ".cga")) {
      return List.of(folder);
    }
    try (Stream<Path> children = Files.list(folder)) {
      List<Path> projects = children.filter(Projects::isProject).sorted().toList();
      return projects.isEmpty() ? List.of(folder) : projects;
    }
  }

  /** Eclipse makes no project of such a folder. The home folder usually is one. */
  public static boolean holdsWorkspace(Path folder) {
    return Locations.of(ResourcesPlugin.getWorkspace().getRoot())
        .filter(workspace -> real(workspace).startsWith(real(folder)))
        .isPresent();
  }

  /** The open, refreshed project at this folder; it is created if the workspace has none. */
  public static IProject open(Path named, IProgressMonitor monitor) throws CoreException {
    if (holdsWorkspace(named)) {
      throw new CoreException(
          Status.error(
              "a folder that holds the workbench's own settings cannot be a project. Name a folder"
                  + " or a file in it."));
    }
    Path folder = real(named);
    SubMonitor progress = SubMonitor.convert(monitor, 3);
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IProject project =
        Stream.of(workspace.getRoot().getProjects())
            .filter(known -> Locations.of(known).map(Projects::real).equals(Optional.of(folder)))
            .findFirst()
            .orElseGet(() -> unusedProject(workspace, folder.getFileName().toString()));
    if (!project.exists()) {
      IProjectDescription description = workspace.newProjectDescription(project.getName());
      if (!Locations.of(workspace.getRoot())
          .map(Projects::real)
          .equals(Optional.of(folder.getParent()))) {
        description.setLocation(IPath.fromPath(folder));
      }
      project.create(description, progress.split(1));
    }
    project.open(progress.split(1));
    project.refreshLocal(IResource.DEPTH_INFINITE, progress.split(1));
    return project;
  }

  /** Eclipse stores the place of a project with its links resolved. */
  private static Path real(Path folder) {
    try {
      return folder.toRealPath();
    } catch (IOException missing) {
      return folder;
    }
  }

  private static IProject unusedProject(IWorkspace workspace, String name) {
    IProject project = workspace.getRoot().getProject(name);
    for (int number = 2; project.exists(); number++) {
      project = workspace.getRoot().getProject(name + " (" + number + ")");
    }
    return project;
  }

  private static boolean isProject(Path folder) {
    return Files.isRegularFile(folder.resolve(".project"))
        || Files.isDirectory(folder.resolve("rules"));
  }

  private static boolean hasChild(Path folder, String suffix) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children.anyMatch(child -> child.toString().endsWith(suffix));
    }
  }
}
