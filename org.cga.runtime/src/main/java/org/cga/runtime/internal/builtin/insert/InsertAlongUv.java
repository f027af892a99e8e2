package org.cga.runtime.internal.builtin.insert;

import static org.cga.runtime.internal.catalog.Parameter.file;
import static org.cga.runtime.internal.catalog.Parameter.number;
import static org.cga.runtime.internal.catalog.Parameter.selector;

import java.util.Locale;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.internal.catalog.Catalog;
import org.cga.runtime.internal.catalog.Keyword;

/** The {@code insertAlongUV} operation. */
final class InsertAlongUv {
  /** Where the asset's y axis points. */
  enum HeightDirection implements Keyword {
    SCOPE_Y,
    VERTEX_NORMAL;

    @Override
    public String keyword() {
      return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }
  }

  /** Whether the asset's underside or its origin lies on the surface. */
  enum HeightAlignment {
    ALIGN_POSITION,
    KEEP_POSITION
  }

  private InsertAlongUv() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "insertAlongUV",
            "Replaces the geometry with a 3D file that is bent over it like a texture: one copy on"
                + " each tile of the UV set, cut where the surface ends.")
        .example("primitiveQuad() tileUV(0, ~5, ~5) insertAlongUV(0, \"builtin:cylinder\", 2)")
        .unsupported(
            number("uvSet"),
            file("filePath", AssetReference.Kind.FILE),
            number("height"),
            selector("heightDirection", HeightDirection.class).orElse(HeightDirection.SCOPE_Y),
            selector("heightAlignment", HeightAlignment.class)
                .orElse(HeightAlignment.ALIGN_POSITION));
  }
}
