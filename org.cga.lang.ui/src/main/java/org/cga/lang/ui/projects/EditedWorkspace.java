package org.cga.lang.ui.projects;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;

/**
 * The files as the author sees them: the editors' unsaved text over what is on disk. Paths resolve
 * as on the command line, with the {@link Libraries} and every open project as libraries. It is a
 * record because the runtime keeps what it has looked up by workspace.
 */
public record EditedWorkspace(FolderWorkspace disk) implements Workspace {
  /** A file in the workspace of its project. May be called on any thread. */
  public static Resource open(Path file) {

    FolderWorkspace disk = new FolderWorkspace(FolderWorkspace.projectOf(file), libraries());
    return new EditedFile(disk.resourceOf(file), disk);
  }

  @Override
  public Optional<Resource> find(String path) {
    return disk.find(path).map(file -> new EditedFile(file, disk));
  }

  @Override
  public Optional<String> refusal(String path) {
    return disk.refusal(path);
  }

  @Override
  public List<String> filesBelow(String folder) {
    return disk.filesBelow(folder);
  }

  /** The folders that rules reach beside their own project. */
  public static List<Path> libraries() {
    return Stream.concat(Libraries.folders().stream(), openProjects().stream()).toList();
  }

  private static List<Path> openProjects() {
    return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .filter(IProject::isOpen)
        .map(IProject::getLocation)
        .filter(Objects::nonNull)
        .map(IPath::toPath)
        .toList();
  }

  private record EditedFile(Resource saved, FolderWorkspace disk) implements Resource {
    @Override
    public Workspace workspace() {
      return new EditedWorkspace(disk);
    }

    @Override
    public String path() {
      return saved.path();
    }

    @Override
    public URI uri() {
      return saved.uri();
    }

    @Override
    public byte[] read() throws IOException {
      Optional<String> text = unsavedText();
      return text.isPresent() ? text.get().getBytes(StandardCharsets.UTF_8) : saved.read();
    }

    @Override
    public InputStream open() throws IOException {
      return unsavedText().isPresent() ? Resource.super.open() : saved.open();
    }

    @Override
    public String revision() {
      return unsavedText().map(text -> "unsaved " + text).orElseGet(saved::revision);
    }

    private Optional<String> unsavedText() {
      return Locations.of(uri())
          .flatMap(Locations::bufferOf)
          .filter(ITextFileBuffer::isDirty)
          .map(buffer -> buffer.getDocument().get());
    }
  }
}
