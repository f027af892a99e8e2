package org.cga.lang.ide.faces;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.lang.ide.refactor.RefactoringChecks;
import org.cga.lang.linking.Links;
import org.cga.lang.model.BranchingProduction;
import org.cga.lang.model.DynamicCall;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Production;
import org.cga.lang.model.ProductionBranch;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.Sequence;
import org.cga.lang.model.Step;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.types.Binding;
import org.cga.runtime.resource.SourceSpan;
import org.eclipse.emf.ecore.EObject;

/**
 * The place in the text where a leaf is made, and so where a new rule can take it up.
 *
 * @param place the leaf's name, or the end of the operations that left it
 * @param name what the text calls it, without a final dot; empty if it has no name
 * @param parameters present if the name is that of a rule which is not written yet
 * @param definitionAt where a new rule goes
 */
record LeafSite(
    Span place, Optional<String> name, Optional<List<String>> parameters, int definitionAt) {

  /** Empty if the leaf has no name and could come from several cases. */
  static Optional<LeafSite> of(RuleUnit unit, SourceSpan made) {
    Span span = new Span(made.offset(), made.offset() + made.length());
    EObject inner = Nodes.at(unit.model(), span.start()).orElse(null);
    for (EObject part = inner; part != null; part = part.eContainer()) {
      if (!Nodes.span(part).equals(span)) {
        continue;
      }
      int after = RefactoringChecks.after(unit, Nodes.elementOf(part));
      if (part instanceof OperationCall call && isSuccessor(unit, call)) {
        return Optional.of(named(unit, call, after));
      }
      if (part instanceof Production || part instanceof RuleDefinition) {
        List<EObject> ends = openEnds(unit, part).toList();
        return ends.size() != 1
            ? Optional.empty()
            : Optional.of(
                new LeafSite(
                    Span.at(Nodes.span(ends.get(0)).end()),
                    Optional.empty(),
                    Optional.empty(),
                    after));
      }
    }
    return Optional.empty();
  }

  private static LeafSite named(RuleUnit unit, OperationCall call, int after) {
    String written = Nodes.name(call);
    boolean isUnwritten =
        Links.binding(unit, call).orElseThrow() instanceof Binding.ToRule rule
            && rule.declaration().isEmpty()
            && !written.contains(".");
    String name = written.replaceFirst("\\.$", "");
    return new LeafSite(
        Nodes.span(call),
        Optional.of(name.substring(name.lastIndexOf('.') + 1)),
        isUnwritten ? Optional.of(parametersOf(call)) : Optional.empty(),
        after);
  }

  private static List<String> parametersOf(OperationCall call) {
    int count = call.getArguments().size();
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> count == 1 ? "value" : "value" + number)
        .toList();
  }

  private static boolean isSuccessor(RuleUnit unit, OperationCall call) {
    return Links.binding(unit, call)
        .filter(binding -> binding instanceof Binding.ToRule || binding instanceof Binding.ToLeaf)
        .isPresent();
  }

  /** The sequences that leave their shape as a leaf without a name. */
  private static Stream<EObject> openEnds(RuleUnit unit, EObject body) {
    if (body instanceof BranchingProduction cases) {
      List<Production> branches =
          Stream.concat(
                  cases.getBranches().stream().map(ProductionBranch::getBody),
                  Stream.of(cases.getOtherwise()))
              .toList();
      return branches.stream()
          .flatMap(branch -> openEnds(unit, branch))
          .filter(end -> !(end instanceof Sequence sequence) || !handsOn(unit, sequence));
    }
    return Stream.of(body);
  }

  private static boolean handsOn(RuleUnit unit, Sequence sequence) {
    Step last = sequence.getOperations().get(sequence.getOperations().size() - 1);
    return last instanceof DynamicCall
        || (last instanceof OperationCall call
            && (isSuccessor(unit, call)
                || Links.binding(unit, call).orElse(null) instanceof Binding.ToNil));
  }
}
