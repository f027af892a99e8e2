package org.cga.lang.ide.names;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.linking.Links;
import org.cga.lang.model.AnnotationArgument;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.DynamicCall;
import org.cga.lang.model.Element;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.Import;
import org.cga.lang.model.Inline;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.Member;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.Reference;
import org.cga.lang.model.Replacement;
import org.cga.lang.model.Style;
import org.cga.lang.model.Variable;
import org.cga.lang.problem.Span;
import org.cga.lang.scoping.Overrides;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.scoping.Visibility;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.types.Binding;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Catalog;
import org.eclipse.emf.ecore.EObject;

/**
 * Finds the occurrences of a file. Where a syntax error has kept a name out of the model, its
 * spelling decides, so that colours, search and rename reach into half-typed code.
 */
final class NameReader {
  private final RuleUnit unit;
  private final TokenList tokens;
  private final NavigableMap<Integer, Occurrence> found = new TreeMap<>();
  private final Map<Variable, Symbol> variables = new HashMap<>();
  private final NavigableMap<Integer, Element> elements = new TreeMap<>();

  NameReader(RuleUnit unit) {
    this.unit = unit;
    tokens = TokenList.of(unit);
  }

  NavigableMap<Integer, Occurrence> read() {
    for (Element element : unit.model().getElements()) {
      elements.put(Nodes.span(element).start(), element);
      visit(element);
      element.eAllContents().forEachRemaining(this::visit);
    }
    for (int index = 0; index < tokens.code().size(); index++) {
      Lexeme token = tokens.at(index);
      if (token.isName() && !found.containsKey(token.start()) && unit.isBrokenAt(token.start())) {
        bySpelling(index);
      }
    }
    return found;
  }

  private void visit(EObject part) {
    if (part instanceof Declaration declaration && declaration.getName() != null) {
      declaration(declaration, Nodes.nameSpan(part).start());
    } else if (part instanceof Reference reference) {
      Lexeme token = tokens.at(tokens.startingBefore(Nodes.nameSpan(part).start() + 1));
      if (token.isName()) {
        reference(reference, token);
      }
    } else if (part instanceof AnnotationUse annotation && annotation.getName() != null) {
      given(Nodes.nameSpan(part), Role.ANNOTATION);
    } else if (part instanceof AnnotationArgument argument) {
      Links.ruleInHandle(argument).ifPresent(rule -> handleShape(argument, rule));
    } else if (part instanceof Inline inline && inline.getStrategy() != null) {
      given(Nodes.featureSpan(part, "strategy"), Role.SELECTOR);
    }
  }

  private void declaration(Declaration declaration, int start) {
    String name = declaration.getName();
    Span span = new Span(start, start + name.length());
    if (declaration instanceof Member member) {
      ScopedName written = ScopedName.of(unit, member, name);
      member(start, written, written.innermost(), MemberKey.of(member), Role.of(member), true);
    } else if (declaration instanceof Variable variable) {
      add(span, symbolOf(variable), Role.VARIABLE, true);
    } else if (declaration instanceof Import) {
      add(span, new Symbol(unit.file(), Symbol.Kind.IMPORT, name, 0), Role.IMPORT, true);
    } else {
      add(span, new Symbol(unit.file(), Symbol.Kind.STYLE, name, 0), Role.STYLE, true);
    }
  }

  private void reference(Reference reference, Lexeme token) {
    ScopedName written = ScopedName.of(unit, reference, token.text());
    if (reference instanceof Invocation call && !(Nodes.elementOf(call) instanceof AnnotationUse)) {
      invocation(call, token, written);
      return;
    }
    Declaration target = Links.declaration(reference).orElse(null);
    if (target instanceof Member member) {
      ScopedName inside =
          reference instanceof Replacement override
              ? Overrides.placeOf(unit, override).orElse(written)
              : Links.placeInAnnotation(unit, (NameExpr) reference).orElse(written);
      member(
          token.start(), inside, inside.innermost(), MemberKey.of(member), Role.of(member), false);
    } else if (target instanceof Import statement) {
      Symbol symbol =
          new Symbol(RuleUnit.of(statement).file(), Symbol.Kind.IMPORT, statement.getName(), 0);
      add(new Span(prefixes(token.start(), written), token.end()), symbol, Role.IMPORT, false);
    } else if (target instanceof Style style) {
      add(
          token.span(),
          new Symbol(RuleUnit.of(style).file(), Symbol.Kind.STYLE, style.getName(), 0),
          Role.STYLE,
          false);
    }
  }

  private void invocation(Invocation call, Lexeme token, ScopedName written) {
    Declaration target = Links.declaration(call).orElse(null);
    Binding binding = Links.binding(unit, call).orElse(null);
    if (target instanceof Variable variable) {
      add(token.span(), symbolOf(variable), Role.VARIABLE, false);
    } else if (target instanceof FunctionDefinition value) {
      member(
          token.start(), written, written.innermost(), MemberKey.of(value), Role.of(value), false);
    } else if (binding instanceof Binding.ToRule rule && !unit.isBrokenAt(token.start())) {
      Role role = target != null || written.isObscured() ? Role.RULE : Role.UNDEFINED_RULE;
      MemberKey key = MemberKey.rule(rule.place().name(), call.getArguments().size());
      member(token.start(), calledThrough(call, written), rule.place(), key, role, false);
    } else if (binding instanceof Binding.ToBuiltin builtin) {
      given(token.span(), Role.of(builtin.builtin()));
    } else if (binding instanceof Binding.ToSelector) {
      given(token.span(), Role.SELECTOR);
    } else if (binding instanceof Binding.ToLeaf) {
      given(token.span(), Role.LEAF);
    } else if (binding instanceof Binding.ToNil || binding instanceof Binding.ToComputedSelector) {
      given(token.span(), Role.KEYWORD);
    } else {
      bySpelling(tokens.startingBefore(token.end()), calledThrough(call, written), call);
    }
  }

  /** The rule after a dynamic import is named as the imported file names it. */
  private ScopedName calledThrough(Invocation call, ScopedName written) {
    return call.eContainer() instanceof DynamicCall dynamic
        ? Overrides.entered(unit, dynamic)
            .map(inside -> inside.named(written.name()))
            .orElse(written)
        : written;
  }

  private void bySpelling(int index) {
    Map.Entry<Integer, Element> around = elements.floorEntry(tokens.at(index).start());
    if (around != null && !(around.getValue() instanceof AnnotationUse)) {
      bySpelling(
          index,
          ScopedName.of(unit, around.getValue(), tokens.at(index).text()),
          around.getValue());
    }
  }

  private void bySpelling(int index, ScopedName written, EObject context) {
    Lexeme token = tokens.at(index);
    boolean called = tokens.at(index + 1).is("(");
    int arity = called ? tokens.arguments(index + 1).size() : 0;
    Declaration likeliest = Visibility.likeliest(written, context, called, arity).orElse(null);
    if (likeliest instanceof Variable variable) {
      add(token.span(), symbolOf(variable), Role.VARIABLE, false);
    } else if (likeliest instanceof Member member) {
      member(
          token.start(),
          written,
          written.innermost(),
          MemberKey.of(member),
          Role.of(member),
          false);
    } else {
      prefixes(token.start(), written);
      Catalog catalog = Builtins.catalog();
      catalog
          .operation(token.text())
          .filter(any -> !(context instanceof NameExpr))
          .or(() -> catalog.function(token.text()))
          .ifPresent(builtin -> given(token.span(), Role.of(builtin)));
    }
  }

  private void handleShape(AnnotationArgument argument, Member rule) {
    ScopedName place = ScopedName.of(unit, rule, rule.getName());
    member(
        Nodes.featureSpan(argument, "text").start(),
        place,
        place,
        MemberKey.of(rule),
        Role.RULE,
        false);
  }

  private void member(
      int start, ScopedName written, ScopedName home, MemberKey key, Role role, boolean declares) {
    Span rest = new Span(prefixes(start, written), start + written.name().length());
    Symbol.Kind kind = key.isRule() ? Symbol.Kind.RULE : Symbol.Kind.VALUE;
    add(rest, new Symbol(home.unit().file(), kind, home.name(), key.arity()), role, declares);
  }

  /** Notes the import prefixes of a name, and tells where the rest of it starts. */
  private int prefixes(int start, ScopedName written) {
    Optional<Import> prefix = written.prefix();
    if (prefix.isEmpty()) {
      return start;
    }
    String name = prefix.get().getName();
    Span span = new Span(start, start + name.length());
    add(span, new Symbol(written.unit().file(), Symbol.Kind.IMPORT, name, 0), Role.IMPORT, false);
    return written.inward().map(inner -> prefixes(span.end() + 1, inner)).orElse(span.end() + 1);
  }

  private Symbol symbolOf(Variable variable) {
    int number = variables.size();
    return variables.computeIfAbsent(
        variable, any -> new Symbol(unit.file(), Symbol.Kind.VARIABLE, variable.getName(), number));
  }

  private void given(Span span, Role role) {
    add(span, new Symbol(unit.file(), Symbol.Kind.GIVEN, unit.source().text(span), 0), role, false);
  }

  private void add(Span span, Symbol symbol, Role role, boolean declares) {
    found.put(span.start(), new Occurrence(span, symbol, role, declares));
  }
}
