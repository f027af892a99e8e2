package org.cga.lang.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.model.DynamicCall;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.eclipse.emf.ecore.EObject;

/**
 * Where a name leads once its import prefixes are followed.
 *
 * @param path the imports that were followed, outermost first
 * @param style the style in which the name is looked up there
 * @param name the rest of the name
 */
public record ScopedName(List<Import> path, RuleUnit unit, String style, String name) {
  /** The name as it stands in a file, before any prefix is followed. */
  public static ScopedName of(RuleUnit unit, EObject context, String name) {
    return new ScopedName(List.of(), unit, unit.styleOf(context), name);
  }

  /** The name that a call has, behind the prefix of its dynamic import if it has one. */
  public static ScopedName ofSuccessor(OperationCall call) {
    String lead = call.eContainer() instanceof DynamicCall outer ? Nodes.name(outer) + "." : "";
    return of(RuleUnit.of(call), call, lead + Nodes.name(call));
  }

  /** The import that the name begins with, whether or not its file was found. */
  public Optional<Import> prefix() {
    for (int dot = name.indexOf('.');
        dot > 0 && dot < name.length() - 1;
        dot = name.indexOf('.', dot + 1)) {
      Optional<Import> statement = unit.symbols().importNamed(name.substring(0, dot));
      if (statement.isPresent()) {
        return statement;
      }
    }
    return Optional.empty();
  }

  /** One import further in; empty without a prefix, or if its file is missing. */
  public Optional<ScopedName> inward() {
    return prefix()
        .flatMap(statement -> through(statement, name.substring(statement.getName().length() + 1)));
  }

  /** A name in a file that this place's file imports. */
  public Optional<ScopedName> through(Import statement, String innerName) {
    List<Import> longer = Stream.concat(path.stream(), Stream.of(statement)).toList();
    return unit.imported(statement)
        .map(inner -> new ScopedName(longer, inner, ImportStyles.initial(statement), innerName));
  }

  /** As far in as the prefixes lead. */
  public ScopedName innermost() {
    return inward().map(ScopedName::innermost).orElse(this);
  }

  /** Whether a missing import or a syntax error may be why the name is not found. */
  public boolean isObscured() {
    ScopedName inner = innermost();
    String firstPart = inner.name.split("\\.", -1)[0];
    return inner.prefix().isPresent()
        || inner.unit.mayHide(inner.name)
        || inner.unit.mayHide(firstPart);
  }

  public ScopedName named(String otherName) {
    return new ScopedName(path, unit, style, otherName);
  }

  /** The outermost place that defines a function, attribute or constant of this name. */
  public Optional<ScopedName> definingFunction(int arity) {
    return function(arity).isPresent()
        ? Optional.of(this)
        : inward().flatMap(inner -> inner.definingFunction(arity));
  }

  public Optional<Member> function(int arity) {
    return unit.symbols().effective(MemberKey.function(name, arity), style);
  }

  /** The place of a rule: innermost, with the word 'start' replaced by the start rule's name. */
  public ScopedName forRule() {
    ScopedName inner = innermost();
    if (inner.name.equals("start")
        && inner.unit.symbols().named("start").stream()
            .noneMatch(RuleDefinition.class::isInstance)) {
      return inner.unit.symbols().startRule().map(inner::named).orElse(inner);
    }
    return inner;
  }

  /**
   * The definitions, in all styles, that a call of this rule may reach. An importing file may
   * redefine a rule under its dotted name; the outermost one wins.
   */
  public List<Member> rules(int arity) {
    MemberKey key = MemberKey.rule(name, arity);
    List<Member> own = new ArrayList<>(unit.symbols().inAllStyles(key));
    unit.symbols()
        .effective(key, style)
        .ifPresent(effective -> Collections.swap(own, 0, own.indexOf(effective)));
    if (!own.isEmpty()) {
      return own;
    }
    ScopedName next = inward().orElseGet(this::forRule);
    return next.equals(this) ? List.of() : next.rules(arity);
  }

  /** The prefixes that were followed, each with its dot. */
  public String prefixes() {
    return path.stream().map(statement -> statement.getName() + ".").collect(Collectors.joining());
  }
}
