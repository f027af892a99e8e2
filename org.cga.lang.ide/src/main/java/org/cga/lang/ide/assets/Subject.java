package org.cga.lang.ide.assets;

import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.resource.Resource;

/** Something of which a client may show a picture. */
public sealed interface Subject {
  /** An asset of any {@link org.cga.lang.paths.AssetKind}. */
  record File(Resource file) implements Subject {}

  /** The example of a built-in, on the default lot. */
  record Example(Builtin builtin) implements Subject {}
}
