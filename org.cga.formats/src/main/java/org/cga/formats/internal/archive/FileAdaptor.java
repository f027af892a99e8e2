package org.cga.formats.internal.archive;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.cga.runtime.resolve.Adaptor;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;

/** Reads {@code file:} URIs on this machine. */
public final class FileAdaptor implements Adaptor {
  @Override
  public String name() {
    return "Files";
  }

  @Override
  public List<String> schemes() {
    return List.of("file");
  }

  @Override
  public byte[] read(URI uri) throws IOException {
    return fileAt(uri).read();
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
