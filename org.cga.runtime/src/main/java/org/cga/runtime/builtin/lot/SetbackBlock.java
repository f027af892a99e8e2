package org.cga.runtime.builtin.lot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.cga.runtime.builtin.component.FaceEdges;
import org.cga.runtime.builtin.massing.Massing;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.closure.Block;
import org.cga.runtime.closure.Body;
import org.cga.runtime.closure.Branch;
import org.cga.runtime.closure.Candidate;
import org.cga.runtime.derive.BranchChooser;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.setback.Frontage;
import org.cga.runtime.geometry.setback.MeshSetback;

/** The block of a setback, with the branch that has selected each face edge. */
final class SetbackBlock {
  static final BlockForm FORM =
      new BlockForm.Branches(FaceEdges.SELECTORS.plus(Selectors.of(Portion.REMAINDER)), true);

  private final Call call;
  private final Mesh mesh;
  private final List<Branch<Body>> branches;
  private final int[] branchOfEdge;

  SetbackBlock(Call call, List<Candidate> edges) {
    this.call = call;
    mesh = call.shape().localMesh();
    branches = call.block(Block.Branches.class).branches();
    BranchChooser chooser = new BranchChooser(call, branches, edges.size());
    branchOfEdge = edges.stream().mapToInt(chooser::firstFor).toArray();
  }

  /** Sets the selected edges back. Where strips overlap, the earlier branch gets the ground. */
  MeshSetback setBack(IntToDoubleFunction depthOfEdge) {
    call.derivation().budget().stopIfCancelled();
    List<Frontage> frontages = new ArrayList<>();
    for (int edge = 0; edge < branchOfEdge.length; edge++) {
      if (branchOfEdge[edge] != BranchChooser.NONE) {
        frontages.add(
            Frontage.ofWholeEdge(edge, depthOfEdge.applyAsDouble(edge), branchOfEdge[edge]));
      }
    }
    return new MeshSetback(mesh, frontages);
  }

  void run(IntToDoubleFunction depthOfEdge) {
    call.subdivides();
    if (!Massing.hasFaces(call)) {
      return;
    }
    MeshSetback setback = setBack(depthOfEdge);
    boolean remainderIsLeft = true;
    for (int index = 0; index < branches.size(); index++) {
      Branch<Body> branch = branches.get(index);
      if (!Portion.REMAINDER.heads(branch)) {
        BlockShapes.run(call, branch, setback.piecesOf(index));
      } else if (remainderIsLeft) {
        remainderIsLeft = false;
        BlockShapes.run(call, branch, setback.remainder());
      }
    }
  }
}
