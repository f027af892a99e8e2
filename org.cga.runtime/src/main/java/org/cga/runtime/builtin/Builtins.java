package org.cga.runtime.builtin;

import org.cga.runtime.builtin.asset.AssetBuiltins;
import org.cga.runtime.builtin.bool.BooleanBuiltins;
import org.cga.runtime.builtin.component.Comp;
import org.cga.runtime.builtin.context.ContextBuiltins;
import org.cga.runtime.builtin.extrude.Extrude;
import org.cga.runtime.builtin.file.FileBuiltins;
import org.cga.runtime.builtin.geo.GeoBuiltins;
import org.cga.runtime.builtin.inline.Inline;
import org.cga.runtime.builtin.insert.InsertBuiltins;
import org.cga.runtime.builtin.lot.LotBuiltins;
import org.cga.runtime.builtin.massing.MassingBuiltins;
import org.cga.runtime.builtin.material.MaterialBuiltins;
import org.cga.runtime.builtin.measure.GeometryFunctions;
import org.cga.runtime.builtin.mesh.MeshBuiltins;
import org.cga.runtime.builtin.scatter.Scatter;
import org.cga.runtime.builtin.scope.ScopeBuiltins;
import org.cga.runtime.builtin.split.SplitBuiltins;
import org.cga.runtime.builtin.state.StateBuiltins;
import org.cga.runtime.builtin.tag.TagBuiltins;
import org.cga.runtime.builtin.uv.UvBuiltins;
import org.cga.runtime.builtin.value.ValueBuiltins;
import org.cga.runtime.catalog.Catalog;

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
