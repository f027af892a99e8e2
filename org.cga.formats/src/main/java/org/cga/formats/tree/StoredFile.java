package org.cga.formats.tree;

import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;

/**
 * A file that a file of shape trees names, under the path that it once had.
 *
 * @param content the bytes of an image; of a rule file, only the path is stored
 */
record StoredFile(Resource owner, String path, String name, Optional<Resource> content)
    implements Resource {
  @Override
  public URI uri() {
    return content.orElse(owner).uri();
  }

  @Override
  public Workspace workspace() {
    return owner.workspace();
  }

  @Override
  public byte[] read() throws IOException {
    return content
        .orElseThrow(() -> new FormatException(owner, "it does not hold the text of " + path))
        .read();
  }

  @Override
  public String revision() {
    return content.orElse(owner).revision();
  }

  @Override
  public String extension() {
    return content.map(Resource::extension).orElseGet(Resource.super::extension);
  }
}
