package org.cga.formats.cgb.read;

import java.io.IOException;
import java.net.URI;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.resource.WorkspacePaths;

/**
 * A rule file that was compiled into another. Lines count in it, and its assets are sought from
 * where it was; its bytes are those of the compiled file.
 *
 * @param path the place that it had, and then its prefix, since each import is a file of its own
 */
record CompiledImport(Resource compiled, String path, String written) implements Resource {
  static CompiledImport of(Resource compiled, Resource importer, String prefix, String written) {
    String folder = WorkspacePaths.folderOf(importer.path());
    String place = WorkspacePaths.resolve(folder, written).orElse(compiled.path());
    return new CompiledImport(compiled, place + "#" + prefix, written);
  }

  @Override
  public URI uri() {
    return compiled.uri();
  }

  @Override
  public Workspace workspace() {
    return compiled.workspace();
  }

  @Override
  public byte[] read() throws IOException {
    return compiled.read();
  }

  @Override
  public String revision() {
    return compiled.revision();
  }

  @Override
  public String displayName() {
    return compiled.displayName() + "(" + written + ")";
  }
}
