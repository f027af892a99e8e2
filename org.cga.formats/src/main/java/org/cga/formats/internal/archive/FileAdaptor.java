package org.cga.formats.internal.archive;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resolve.ListingAdaptor;
import org.cga.runtime.resolve.StreamingAdaptor;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.WorkspacePaths;

/** Reads {@code file:} URIs on this machine. */
public final class FileAdaptor implements StreamingAdaptor, ListingAdaptor {
  @Override
  public String name() {
    return "Files";
  }

  @Override
  public List<String> schemes() {
    return List.of("file");
  }

  @Override
  public InputStream open(URI uri) throws IOException {
    return fileAt(uri).open();
  }

  /** What rules could read if the folder were their project: nothing hidden, and no link out. */
  @Override
  public Map<String, URI> list(URI container) throws IOException {
    Path folder = Path.of(container);
    if (!Files.isDirectory(folder)) {
      throw new FormatException(folder + ": there is no such folder");
    }
    FolderWorkspace workspace = new FolderWorkspace(folder, List.of());
    String root = WorkspacePaths.projectOf(workspace.resourceOf(folder).path()) + "/";
    Map<String, URI> files = new TreeMap<>();
    for (String path : workspace.filesBelow(root)) {
      String relative = path.substring(root.length());
      files.put(relative, folder.resolve(relative).toUri());
    }
    return files;
  }

  @Override
  public String revision(URI uri) {
    return fileAt(uri).revision();
  }

  @Override
  public String displayName(URI uri) {
    return fileAt(uri).displayName();
  }

  static Resource fileAt(URI uri) {
    Path file = Path.of(uri);
    return new FolderWorkspace(file.resolveSibling(""), List.of()).resourceOf(file);
  }
}
