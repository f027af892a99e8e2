package org.cga.runtime.program;

import java.io.IOException;
import org.cga.runtime.extension.FileFormat;
import org.cga.runtime.resource.Resource;

/** Lets a rule file import what is not the text of rules, such as a package. */
public interface ImportOpener extends FileFormat {
  /**
   * The text that the file stands for, with that file as its {@link Resource#container}. Its
   * imports and assets are in its workspace.
   */
  Resource open(Resource file) throws IOException;
}
