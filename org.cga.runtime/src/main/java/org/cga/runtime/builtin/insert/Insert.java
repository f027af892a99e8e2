package org.cga.runtime.builtin.insert;

import static org.cga.runtime.catalog.Parameter.file;
import static org.cga.runtime.catalog.Parameter.selector;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cga.runtime.builtin.loading.Assets;
import org.cga.runtime.builtin.loading.BuiltinAssets;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cleanup.NumericalCleanup;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.shape.FittedMesh;
import org.cga.runtime.shape.Shape;

/** The {@code i} operation. */
final class Insert {
  /** The axis that points up in the file. */
  enum UpAxis {
    Y_UP,
    Z_UP
  }

  /** How the asset meets the scope. */
  enum InsertMode {
    ALIGN_SIZE_AND_POSITION,
    KEEP_SIZE_AND_POSITION,
    KEEP_SIZE_ALIGN_POSITION
  }

  /** Whether edges and faces that are too small to compute with are removed. */
  enum CleanupMode {
    NUMERICAL_CLEANUP,
    NO_CLEANUP
  }

  private static final Map<BuiltIn, FittedMesh> BUILT_IN = new ConcurrentHashMap<>();

  private record BuiltIn(Mesh mesh, UpAxis up) {}

  /** One way to make a file's mesh ready for insertion. */
  private record Reading(UpAxis up, CleanupMode cleanup) {
    String purpose() {
      if (cleanup == CleanupMode.NO_CLEANUP) {
        return up == UpAxis.Y_UP ? "inserted" : "inserted, z up";
      }
      return up == UpAxis.Y_UP ? "inserted clean" : "inserted clean, z up";
    }

    FittedMesh prepare(Mesh mesh) {
      Mesh clean = cleanup == CleanupMode.NO_CLEANUP ? mesh : NumericalCleanup.of(mesh).mesh();
      Transform upright = new Frame(Vec3.ZERO, Rotation.about(Axis.X, -90)).toTransform();
      return FittedMesh.of(up == UpAxis.Y_UP ? clean : clean.transformed(upright));
    }
  }

  private Insert() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "i",
            "Replaces the geometry with a 3D file, stretched to fill the scope unless a mode says"
                + " otherwise, and cut by the trim planes. A scope size of 0 follows from the"
                + " asset's proportions.")
        .example("i(\"builtin:cube\")")
        .does(
            Insert::run,
            file("filePath", AssetReference.Kind.FILE, Parameter.Content.MODEL),
            selector("upAxisOfGeometry", UpAxis.class).orElse(UpAxis.Y_UP),
            selector("insertMode", InsertMode.class).orElse(InsertMode.ALIGN_SIZE_AND_POSITION),
            selector("cleanupMode", CleanupMode.class).orElse(CleanupMode.NUMERICAL_CLEANUP));
  }

  /** A file that cannot be read leaves the scope without geometry, after a warning. */
  private static void run(Call call) {
    Shape shape = call.shape();
    Reading reading =
        new Reading(call.selector(1, UpAxis.class), call.selector(3, CleanupMode.class));
    Optional<FittedMesh> asset = read(call, call.string(0), reading);
    if (asset.isEmpty()) {
      call.setShape(shape.withUnitMesh(Mesh.EMPTY));
      return;
    }
    call.setShape(
        switch (call.selector(2, InsertMode.class)) {
          case ALIGN_SIZE_AND_POSITION -> Insertion.filling(shape, asset.get());
          case KEEP_SIZE_AND_POSITION -> Insertion.asAuthored(shape, asset.get());
          case KEEP_SIZE_ALIGN_POSITION -> Insertion.centred(shape, asset.get());
        });
  }

  /** An asset as {@code i} reads it by default; empty, after a warning, if it cannot be read. */
  static Optional<FittedMesh> read(Call call, String path) {
    return read(call, path, new Reading(UpAxis.Y_UP, CleanupMode.NUMERICAL_CLEANUP));
  }

  private static Optional<FittedMesh> read(Call call, String path, Reading reading) {
    Optional<Mesh> builtIn = BuiltinAssets.named(path);
    if (builtIn.isPresent()) {
      return Optional.of(
          BUILT_IN.computeIfAbsent(
              new BuiltIn(builtIn.get(), reading.up), key -> reading.prepare(key.mesh)));
    }
    return Assets.madeFromMesh(call, path, reading.purpose(), FittedMesh.class, reading::prepare);
  }
}
