package org.cga.lang.ide.refactor;

import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.assist.ParameterHints;
import org.cga.lang.ide.names.Symbol;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.BoolLiteral;
import org.cga.lang.model.Expr;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.NumberLiteral;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.model.Unary;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.source.SourceText;
import org.cga.runtime.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;

/** Turns {@code extrude(12)} into {@code attr height = 12} and {@code extrude(height)}. */
public record ExtractAttribute(
    Sources sources, SourceText source, Span literal, Preamble preamble, String suggestedName)
    implements Refactoring {

  /** For the literal that a caret touches. */
  public static ExtractAttribute at(Sources sources, Resource file, int offset) {
    return sources
        .read(file, unit -> literalAt(unit, offset).map(literal -> of(sources, unit, literal)))
        .orElseThrow(
            () ->
                new RefusedException(
                    "Place the caret on a number, a string, true or false in a rule or function."));
  }

  private static Optional<Expr> literalAt(RuleUnit unit, int offset) {
    return EcoreUtil2.getAllContentsOfType(unit.model(), Expr.class).stream()
        .filter(ExtractAttribute::isLiteral)
        .filter(
            literal -> Nodes.span(literal).start() <= offset && offset <= Nodes.span(literal).end())
        .filter(literal -> !(Nodes.elementOf(literal) instanceof AnnotationUse))
        .findFirst();
  }

  private static boolean isLiteral(Expr expression) {
    return expression instanceof NumberLiteral
        || expression instanceof StringLiteral
        || expression instanceof BoolLiteral
        || (expression instanceof Unary signed
            && "-".equals(signed.getOperator())
            && signed.getOperand() instanceof NumberLiteral);
  }

  /** The attribute follows the version, imports and attributes that come before the literal. */
  private static ExtractAttribute of(Sources sources, RuleUnit unit, Expr literal) {
    return new ExtractAttribute(
        sources,
        unit.source(),
        Nodes.span(literal),
        Preamble.before(unit, Nodes.span(literal).start()),
        RefactoringChecks.freeName(unit, stem(unit, literal)));
  }

  /** The name of the parameter that takes the literal. */
  private static String stem(RuleUnit unit, Expr literal) {
    if (literal.eContainer() instanceof Invocation call) {
      List<String> names = ParameterHints.parameterNames(unit, call);
      int position = call.getArguments().indexOf(literal);
      if (position < names.size() && names.get(position).length() > 1) {
        return names.get(position);
      }
    }
    return "value";
  }

  @Override
  public List<FileEdits> edits(String name) {
    RefactoringChecks.requireName(name);
    Resource file = source.file();
    String definition = "attr " + name + " = " + source.text(literal);
    Edit insertion = preamble.append(definition, Lines.breakOf(source.text()));
    List<FileEdits> changes =
        List.of(new FileEdits(file, source.text(), List.of(insertion, new Edit(literal, name))));
    Sources changed = RefactoringChecks.apply(sources, changes);
    RefactoringChecks.requireMentions(
        changed, file, new Symbol(file, Symbol.Kind.VALUE, name, 0), 2);
    if (changed.read(file, unit -> Rename.sharingValue(unit, name)).size() > 1) {
      throw new RefusedException(
          "An imported file has an attribute '" + name + "', which would take this value.");
    }
    return changes;
  }
}
