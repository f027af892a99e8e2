package org.cga.runtime.internal.builtin;

import org.cga.runtime.internal.builtin.asset.AssetBuiltins;
import org.cga.runtime.internal.builtin.bool.BooleanBuiltins;
import org.cga.runtime.internal.builtin.component.Comp;
import org.cga.runtime.internal.builtin.context.ContextBuiltins;
import org.cga.runtime.internal.builtin.extrude.Extrude;
import org.cga.runtime.internal.builtin.file.FileBuiltins;
import org.cga.runtime.internal.builtin.geo.GeoBuiltins;
import org.cga.runtime.internal.builtin.inline.Inline;
import org.cga.runtime.internal.builtin.insert.InsertBuiltins;
import org.cga.runtime.internal.builtin.lot.LotBuiltins;
import org.cga.runtime.internal.builtin.massing.MassingBuiltins;
import org.cga.runtime.internal.builtin.material.MaterialBuiltins;
import org.cga.runtime.internal.builtin.measure.GeometryFunctions;
import org.cga.runtime.internal.builtin.mesh.MeshBuiltins;
import org.cga.runtime.internal.builtin.scatter.Scatter;
import org.cga.runtime.internal.builtin.scope.ScopeBuiltins;
import org.cga.runtime.internal.builtin.split.SplitBuiltins;
import org.cga.runtime.internal.builtin.state.StateBuiltins;
import org.cga.runtime.internal.builtin.tag.TagBuiltins;
import org.cga.runtime.internal.builtin.uv.UvBuiltins;
import org.cga.runtime.internal.builtin.value.ValueBuiltins;
import org.cga.runtime.internal.catalog.Catalog;

/** The catalog of everything that CGA has built in. */
public final class Builtins {
  private static final Catalog CATALOG = declareAll();

  private Builtins() {}

  public static Catalog catalog() {
    return CATALOG;
  }

  private static Catalog declareAll() {
    Catalog.Builder catalog = new Catalog.Builder();
    GeoBuiltins.declare(catalog);
    StateBuiltins.declare(catalog);
    SplitBuiltins.declare(catalog);
    InsertBuiltins.declare(catalog);
    UvBuiltins.declare(catalog);
    BooleanBuiltins.declare(catalog);
    Extrude.declare(catalog);
    ScopeBuiltins.declare(catalog);
    Comp.declare(catalog);
    Inline.declare(catalog);
    ContextBuiltins.declare(catalog);
    TagBuiltins.declare(catalog);
    GeometryFunctions.declare(catalog);
    ValueBuiltins.declare(catalog);
    MaterialBuiltins.declare(catalog);
    FileBuiltins.declare(catalog);
    AssetBuiltins.declare(catalog);
    MassingBuiltins.declare(catalog);
    LotBuiltins.declare(catalog);
    MeshBuiltins.declare(catalog);
    Scatter.declare(catalog);
    return catalog.build();
  }
}
