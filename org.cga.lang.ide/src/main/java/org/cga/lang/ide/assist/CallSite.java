package org.cga.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.OperationCall;
import org.cga.lang.source.Nodes;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Signature;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/**
 * A call, as far as its first words tell the forms of a built-in apart.
 *
 * @param arguments the first token of each argument that has been written
 */
record CallSite(boolean isOperation, String name, List<String> arguments) {
  /** With the arguments before one position. */
  static CallSite of(Invocation call, int position) {
    List<String> words =
        call.getArguments().stream().limit(position).map(Nodes::firstWord).toList();
    return new CallSite(call instanceof OperationCall, Nodes.name(call), words);
  }

  /** The call whose block holds an entry or a label. */
  static CallSite ofBlock(EObject inside) {
    return of(EcoreUtil2.getContainerOfType(inside, Invocation.class), Integer.MAX_VALUE);
  }

  Optional<Builtin> builtin() {
    return isOperation ? Builtins.catalog().operation(name) : Builtins.catalog().function(name);
  }

  /** The signatures of the built-in that go with the selectors among the arguments. */
  List<Signature> signatures() {
    List<Signature> fitting = builtin().map(CallForm::currentSignatures).orElse(List.of());
    for (int position = 0; position < arguments.size(); position++) {
      fitting = narrowed(fitting, position);
    }
    return fitting;
  }

  /** Whether the entries of its block begin with a size or a selector. */
  boolean needsLabels() {
    return !signatures().stream()
        .allMatch(signature -> signature.block() instanceof BlockForm.Sequences);
  }

  private List<Signature> narrowed(List<Signature> signatures, int position) {
    List<Signature> bySelector = new ArrayList<>();
    List<Signature> byValue = new ArrayList<>();
    for (Signature signature : signatures) {
      if (position >= signature.parameters().size()) {
        continue;
      }
      if (!(signature.parameters().get(position).kind() instanceof Parameter.Choice choice)) {
        byValue.add(signature);
      } else if (choice.selectors().find(arguments.get(position)).isPresent()) {
        bySelector.add(signature);
      }
    }
    return Stream.of(bySelector, byValue)
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(signatures);
  }
}
