package org.cga.lang.ide.graph.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ide.graph.CallKind;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.BoolLiteral;
import org.cga.lang.model.DynamicCall;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.NumberLiteral;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Replacement;
import org.cga.lang.model.Routine;
import org.cga.lang.model.RuleOverride;
import org.cga.lang.model.Sequence;
import org.cga.lang.model.Step;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.source.FileSymbols;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.Nodes;
import org.cga.lang.syntax.Lexeme;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Changes where successors lead, and what they pass. */
record CallEdits(Splicer splicer) {
  /** The arguments stay if there are as many as the new rule takes. */
  List<Edit> redirect(OperationCall call, String symbol, List<String> parameters) {
    if (call.eContainer() instanceof DynamicCall) {
      throw new RefusedException("This call has overrides of its own. Edit its line instead.");
    }
    return List.of(
        call.getArguments().size() == parameters.size()
            ? new Edit(Nodes.nameSpan(call), symbol)
            : new Edit(Nodes.span(call), callOf(symbol, parameters, variablesAround(call))));
  }

  /**
   * Each argument is the variable of that name, else a literal that another call passes, else 0.
   */
  String callOf(String symbol, List<String> parameters, List<String> variables) {
    List<OperationCall> others = callsOf(symbol, parameters.size());
    List<String> arguments = new ArrayList<>();
    for (String parameter : parameters) {
      int place = arguments.size();
      arguments.add(
          variables.contains(parameter)
              ? parameter
              : others.stream()
                  .map(other -> other.getArguments().get(place))
                  .filter(
                      it ->
                          it instanceof NumberLiteral
                              || it instanceof StringLiteral
                              || it instanceof BoolLiteral)
                  .map(literal -> splicer.unit().source().text(Nodes.span(literal)))
                  .findFirst()
                  .orElse("0"));
    }
    return withList(symbol, arguments);
  }

  static String withList(String name, List<String> items) {
    return items.isEmpty() ? name : name + "(" + String.join(", ", items) + ")";
  }

  static List<String> variablesAround(EObject part) {
    List<String> names = new ArrayList<>();
    for (EObject outer = part; outer != null; outer = outer.eContainer()) {
      if (outer instanceof Routine routine) {
        routine.getParameters().forEach(variable -> names.add(variable.getName()));
        routine.getLocals().forEach(variable -> names.add(variable.getName()));
      }
    }
    return names;
  }

  List<OperationCall> callsOf(String symbol, int arity) {
    return successors()
        .filter(call -> call.getArguments().size() == arity)
        .filter(call -> ScopedName.ofSuccessor(call).name().equals(symbol))
        .toList();
  }

  List<OperationCall> callsInto(Import statement) {
    return successors()
        .filter(call -> ScopedName.ofSuccessor(call).prefix().equals(Optional.of(statement)))
        .toList();
  }

  private Stream<OperationCall> successors() {
    return splicer.unit().parts().stream()
        .filter(OperationCall.class::isInstance)
        .map(OperationCall.class::cast)
        .filter(call -> CallKind.of(call) == CallKind.RULE);
  }

  /**
   * Their shapes stay, as leaves. An extension rule that had nothing else gets its own body back.
   */
  List<Edit> disconnect(List<OperationCall> calls) {
    List<Edit> edits = new ArrayList<>();
    Map<EObject, List<Replacement>> emptied = new LinkedHashMap<>();
    for (OperationCall call : calls) {
      Step step = call.eContainer() instanceof DynamicCall outer ? outer : call;
      if (step.eContainer() instanceof Sequence sequence
          && sequence.getOperations().size() == 1
          && sequence.eContainer() instanceof RuleOverride override
          && override.eContainer() instanceof Import statement) {
        emptied.computeIfAbsent(statement, any -> new ArrayList<>()).add(override);
      } else if (calls.stream().noneMatch(other -> liesInOverridesOf(other, call))) {
        String terminal = StepEdits.terminalFor(ScopedName.ofSuccessor(call).name());
        edits.add(new Edit(Nodes.span(step), terminal));
      }
    }
    emptied.values().forEach(overrides -> edits.addAll(new ImportEdits(splicer).remove(overrides)));
    return edits;
  }

  private static boolean liesInOverridesOf(OperationCall outer, OperationCall inner) {
    return !outer.equals(inner)
        && outer.eContainer() instanceof DynamicCall dynamic
        && EcoreUtil.isAncestor(dynamic, inner);
  }

  /**
   * Gives a rule one more parameter in all styles, and each call an argument.
   *
   * @param value without one, a call passes what has the parameter's name there, or else 0
   */
  List<Edit> addParameter(MemberKey rule, String name, Optional<String> value) {
    FileSymbols symbols = splicer.unit().symbols();
    Collection<Member> definitions = symbols.inAllStyles(rule);
    List<Edit> edits = new ArrayList<>();
    definitions.forEach(definition -> edits.add(extendList(definition, name)));
    for (OperationCall call : callsOf(rule.name(), rule.arity())) {
      boolean isKnown =
          variablesAround(call).contains(name)
              || definitions.stream().anyMatch(Nodes.elementOf(call)::equals)
              || !symbols.inAllStyles(MemberKey.function(name, 0)).isEmpty();
      edits.add(extendList(call, value.orElse(isKnown ? name : "0")));
    }
    return edits;
  }

  private Edit extendList(EObject named, String item) {
    TokenList tokens = splicer.tokens();
    int name = tokens.lastOf(Nodes.nameSpan(named));
    if (!tokens.at(name + 1).is("(")) {
      return Edit.insert(tokens.at(name).end(), "(" + item + ")");
    }
    Lexeme last = tokens.at(tokens.partner(name + 1) - 1);
    return Edit.insert(last.end(), last.is("(") ? item : ", " + item);
  }
}
