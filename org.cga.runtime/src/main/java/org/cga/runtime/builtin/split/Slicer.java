package org.cga.runtime.builtin.split;

import java.util.Optional;
import org.cga.runtime.builtin.split.SplitBuiltins.AdjustMode;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.cut.HalfSpace;
import org.cga.runtime.geometry.cut.MeshCut;
import org.cga.runtime.geometry.cut.Prism;
import org.cga.runtime.shape.Scope;
import org.cga.runtime.shape.Shape;

/** Cuts one part after the other off a shape, along an axis of its scope. */
sealed interface Slicer {
  /**
   * The part between two distances from the scope's origin; empty if it has no geometry. Each part
   * starts where the last one ended, and is the one with this index of so many.
   */
  Optional<Shape> next(double start, double end, int index, int total);

  /** The quickest slicer for a shape. The narrowest part limits the tolerance. */
  static Slicer of(Shape shape, Axis axis, AdjustMode mode, double narrowest, Prism.Finder prisms) {
    Optional<Prism> prism = prisms.find(shape.unitMesh(), axis);
    if (prism.isPresent()) {
      return new Stretching(shape, axis, prism.filter(Prism::variesBySlice));
    }
    return cutting(shape, axis, mode, narrowest);
  }

  /** The slicer that suits any geometry. */
  static Slicer cutting(Shape shape, Axis axis, AdjustMode mode, double narrowest) {
    CuttableShape pieces = new CuttableShape(shape);
    if (pieces.isFlat(axis)) {
      return new Stretching(shape, axis, Optional.empty());
    }
    double length = Math.abs(shape.scope().size().get(axis));
    return new Cutting(pieces, axis, length, mode, Math.min(Tolerances.SNAP, narrowest / 4));
  }

  /** For geometry that is alike all along the axis: only the scope is divided. */
  final class Stretching implements Slicer {
    private final Shape whole;
    private final Axis axis;
    private final double length;
    private final double sign;

    /** Empty if all parts hold the mesh of the whole. */
    private final Optional<Prism> prism;

    private Stretching(Shape whole, Axis axis, Optional<Prism> prism) {
      // A part may hold the very mesh of the whole, but is no instance of the asset.
      this.whole =
          whole.isInstanced()
              ? whole.withInherited(whole.inherited().withInserted(Mesh.EMPTY))
              : whole;
      this.axis = axis;
      this.prism = prism;
      double size = whole.scope().size().get(axis);
      this.length = Math.abs(size);
      this.sign = size < 0 ? -1 : 1;
    }

    @Override
    public Optional<Shape> next(double start, double end, int index, int total) {
      return Optional.of(part(start, end, index, total));
    }

    /** What all parts are made of, if they hold its very mesh. */
    Optional<Shape> sharedWhole() {
      return prism.isPresent() ? Optional.empty() : Optional.of(whole);
    }

    /** Any part has geometry, and they may be asked for in any order. */
    Shape part(double start, double end, int index, int total) {
      Scope slab = whole.scope().slab(axis, sign * start, sign * (end - start));
      Mesh mesh =
          prism.isPresent() ? prism.get().slice(start / length, end / length) : whole.unitMesh();
      return whole.splitPart(slab, mesh, index, total);
    }
  }

  /** Cuts each part off what the earlier ones have left. */
  final class Cutting implements Slicer {
    private final CuttableShape pieces;
    private final Axis axis;
    private final double length;
    private final AdjustMode mode;
    private final double tolerance;
    private Mesh rest;

    private Cutting(
        CuttableShape pieces, Axis axis, double length, AdjustMode mode, double tolerance) {
      this.pieces = pieces;
      this.axis = axis;
      this.length = length;
      this.mode = mode;
      this.tolerance = tolerance;
      this.rest = pieces.mesh();
    }

    @Override
    public Optional<Shape> next(double start, double end, int index, int total) {
      Mesh piece = rest;
      if (end < length) {
        MeshCut cut = MeshCut.byPlane(rest, new Plane(axis.unit(), end), tolerance);
        piece = cut.closed(HalfSpace.BELOW);
        rest = cut.closed(HalfSpace.ABOVE);
      }
      if (piece.isEmpty()) {
        return Optional.empty();
      }
      Shape part =
          mode == AdjustMode.ADJUST ? pieces.fitted(piece) : pieces.inSlab(piece, axis, start, end);
      return Optional.of(part.asSplitPart(index, total));
    }
  }
}
