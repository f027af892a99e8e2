package org.cga.lang.ui.editor;

import java.util.Optional;
import org.cga.lang.ide.assets.Subject;
import org.eclipse.swt.graphics.ImageData;

/** Pictures for hovers. The bundle that can draw offers one as a service of the workbench. */
public interface Illustrator {
  /** A picture, a line to go with it, both or neither. */
  record Illustration(Optional<ImageData> picture, String caption) {
    static final Illustration NONE = new Illustration(Optional.empty(), "");
  }

  /** It waits for the picture, so it is not for the UI thread. */
  Illustration of(Subject subject);
}
