package org.cga.runtime.builtin.lot;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.cga.runtime.builtin.scope.Refit;
import org.cga.runtime.closure.Block;
import org.cga.runtime.closure.Body;
import org.cga.runtime.closure.Branch;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.partition.FacePiece;
import org.cga.runtime.geometry.partition.PieceMesher;
import org.cga.runtime.geometry.topology.ConnectedParts;
import org.cga.runtime.geometry.topology.Topology;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.shape.History;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.text.NumberText;

/** Hands pieces of the current shape to a block. Their scopes keep its axes and fit them. */
final class BlockShapes {
  private BlockShapes() {}

  /** Runs a {@link Portion#BLOCK}. A portion goes to the first branch that names it. */
  static void runPortions(
      Call call, Supplier<List<FacePiece>> shape, Supplier<List<FacePiece>> remainder) {
    call.subdivides();
    Set<Portion> left = EnumSet.allOf(Portion.class);
    for (Branch<Body> branch : call.block(Block.Branches.class).branches()) {
      Portion portion = Portion.SHAPE.heads(branch) ? Portion.SHAPE : Portion.REMAINDER;
      if (left.remove(portion)) {
        run(call, branch, portion == Portion.SHAPE ? shape.get() : remainder.get());
      }
    }
  }

  static void run(Call call, Branch<Body> branch, List<FacePiece> pieces) {
    if (pieces.isEmpty()) {
      return;
    }
    List<Mesh> meshes =
        switch (branch.combination()) {
          case EACH -> pieces.stream().map(piece -> PieceMesher.meshOf(List.of(piece))).toList();
          case TOGETHER -> List.of(PieceMesher.meshOf(pieces));
          case CONNECTED -> connectedParts(PieceMesher.meshOf(pieces));
        };
    meshes.forEach(mesh -> call.runPart(shapeOf(call, mesh), branch.action()));
  }

  static Shape shapeOf(Call call, Mesh localMesh) {
    return History.detached(Refit.scope(call.shape(), localMesh, Rotation.NONE));
  }

  /** A distance to set back by; one that is negative or not finite counts as zero. */
  static double depth(Call call, double given) {
    if (!Double.isFinite(given)) {
      String problem = "a distance in '" + call.name() + "' is " + NumberText.format(given);
      call.warn(RunCode.NOT_FINITE, problem + "; 0 is used instead");
      return 0;
    }
    if (given < 0) {
      call.warn(
          RunCode.OUT_OF_RANGE,
          "a distance in '" + call.name() + "' is negative; 0 is used instead");
    }
    return Math.max(0, given);
  }

  private static List<Mesh> connectedParts(Mesh mesh) {
    return ConnectedParts.ofFaces(Topology.of(mesh)).stream()
        .map(part -> mesh.withOnly(part.stream().map(mesh.faces()::get).toList()))
        .toList();
  }
}
