package org.cga.lang.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.Routine;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.RuleOverride;
import org.cga.lang.model.Style;
import org.cga.lang.model.Variable;
import org.cga.lang.model.Version;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.MessageText;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.source.LanguageVersion;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.MemberKind;
import org.cga.lang.source.Nodes;
import org.cga.lang.types.CallFailures;
import org.cga.lang.types.Callee;
import org.eclipse.xtext.validation.Check;

/** Checks the version, the styles and the heads of definitions. */
public class DeclarationValidator extends AbstractCgaValidator {
  @Check
  public void checkDefinition(Member member) {
    if (isBroken()) {
      return;
    }
    uniqueness(member);
    variables(member);
    if (member instanceof RuleDefinition rule) {
      rule(rule);
    } else {
      function(member);
    }
  }

  @Check
  public void checkOverride(RuleOverride override) {
    if (override.eContainer() instanceof Import && !isBroken()) {
      variables(override);
    }
  }

  @Check
  public void checkVersion(Version version) {
    if (isBroken()) {
      return;
    }
    if (!unit().model().getElements().get(0).equals(version)) {
      report(
          new Problem(
              Code.MISPLACED_VERSION,
              Nodes.span(version),
              "The version statement must be the first line of code."));
    }
    Optional<LanguageVersion> stated = LanguageVersion.parse(version.getValue());
    Span span = Nodes.featureSpan(version, "value");
    if (stated.isEmpty()) {
      report(
          new Problem(
              Code.UNKNOWN_VERSION,
              span,
              "This is no version of CGA. They are written like \""
                  + LanguageVersion.LATEST
                  + "\"."));
    } else if (LanguageVersion.LATEST.isBefore(stated.get())) {
      report(
          new Problem(
              Code.UNKNOWN_VERSION,
              span,
              "CGA is supported up to "
                  + LanguageVersion.LATEST
                  + ". What "
                  + stated.get()
                  + " has added will show as errors."));
    }
  }

  @Check
  public void checkStyle(Style style) {
    if (isBroken()) {
      return;
    }
    Optional<Style> first =
        unit().symbols().styleNamed(style.getName()).filter(other -> !other.equals(style));
    if (first.isPresent()) {
      duplicate(style, "The style '" + style.getName() + "'", first.get());
    }
    if (style.getBase() == null || first.isPresent()) {
      return;
    }
    String base = Nodes.name(style.getBase());
    Span span = Nodes.span(style.getBase());
    List<String> ancestry = unit().symbols().ancestry(style.getName());
    if (!unit().symbols().styleNames().contains(base)) {
      report(
          MessageText.suggest(
              new Problem(Code.UNKNOWN_STYLE, span, "There is no style '" + base + "'."),
              base,
              unit().symbols().styleNames()));
    } else if (ancestry.size() > 1
        && unit().symbols().baseOf(ancestry.get(ancestry.size() - 2)).equals(style.getName())) {
      List<String> ring = ancestry.subList(0, ancestry.size() - 1);
      if (unit().symbols().styleNames().stream()
          .filter(ring::contains)
          .findFirst()
          .orElseThrow()
          .equals(style.getName())) {
        report(
            new Problem(
                Code.STYLE_CYCLE,
                span,
                "A style cannot extend itself: "
                    + String.join(" extends ", ring)
                    + " extends "
                    + style.getName()
                    + "."));
      }
    }
  }

  private void uniqueness(Member member) {
    MemberKey key = MemberKey.of(member);
    Member inStyle =
        unit().symbols().effective(key, unit().symbols().styleOf(member)).orElseThrow();
    Member first = unit().symbols().inAllStyles(key).iterator().next();
    if (!inStyle.equals(member)) {
      String parameters =
          key.arity() == 0
              ? ""
              : " with " + key.arity() + (key.arity() == 1 ? " parameter" : " parameters");
      duplicate(member, "'" + key.name() + "'" + parameters, inStyle);
    } else if (MemberKind.of(first) != MemberKind.of(member)) {
      String message =
          "'"
              + key.name()
              + "' is "
              + MemberKind.of(first).phrase()
              + " in the style '"
              + unit().symbols().styleOf(first)
              + "', so it cannot be "
              + MemberKind.of(member).phrase()
              + " here.";
      report(
          unit()
              .unlessOlderThan(
                  2018, 0, new Problem(Code.STYLE_MISMATCH, Nodes.nameSpan(member), message)));
    }
    if (key.name().endsWith(".")) {
      Problem problem =
          invalid(member, "The name of a definition cannot end with a dot, which marks a leaf.");
      report(
          unit().unlessOlderThan(2022, 0, problem.replacedBy(key.name().replaceAll("\\.+$", ""))));
    }
  }

  private void variables(Routine routine) {
    Set<String> names = new HashSet<>();
    for (Variable variable :
        Stream.<Variable>concat(routine.getParameters().stream(), routine.getLocals().stream())
            .toList()) {
      if (!names.add(variable.getName())) {
        report(
            new Problem(
                Code.DUPLICATE_DEFINITION,
                Nodes.nameSpan(variable),
                "This definition already has a parameter or local variable '"
                    + variable.getName()
                    + "'."));
      }
    }
  }

  private void rule(RuleDefinition rule) {
    if (rule.getBody() == null) {
      emptyRule(rule);
    }
    if (rule.getKeyword() != null) {
      Span keyword = Nodes.featureSpan(rule, "keyword");
      Problem problem =
          new Problem(
              Code.INVALID_DEFINITION,
              keyword,
              "'" + rule.getKeyword() + "' defines a value with '=', not a rule.");
      report(
          unit()
              .unlessOlderThan(
                  2022, 0, problem.with(Fix.remove(keyword, "'" + rule.getKeyword() + "'"))));
    }
    int prefixes = ScopedName.of(unit(), rule, rule.getName()).innermost().path().size();
    if (prefixes > 1 || (prefixes == 1 && !unit().symbols().isInDefaultStyle(rule))) {
      String message =
          "A rule of another file can be redefined only in the default style, and only through one import.";
      report(unit().unlessOlderThan(2023, 0, invalid(rule, message)));
    }
    if ((rule.isStart() || rule.isExtension()) && !unit().symbols().isInDefaultStyle(rule)) {
      String keyword = rule.isStart() ? "start" : "extension";
      Span span = Nodes.featureSpan(rule, keyword);
      report(
          new Problem(
                  Code.INVALID_DEFINITION,
                  span,
                  "A rule can be marked '"
                      + keyword
                      + "' only in the default style, before the first 'style'.")
              .with(Fix.remove(span, "'" + keyword + "'")));
    } else if (rule.isStart()
        && !unit().symbols().startRule().orElseThrow().equals(rule.getName())) {
      report(
          invalid(
              rule,
              "'"
                  + unit().symbols().startRule().orElseThrow()
                  + "' is already the start rule, and a file has only one."));
    } else if (rule.isExtension()) {
      Member first =
          unit().symbols().named(rule.getName()).stream()
              .filter(other -> other instanceof RuleDefinition namesake && namesake.isExtension())
              .findFirst()
              .orElseThrow();
      if (!MemberKey.of(first).equals(MemberKey.of(rule))) {
        report(
            unit()
                .unlessOlderThan(
                    2024,
                    0,
                    invalid(
                        rule,
                        "Two extension rules cannot share the name '"
                            + rule.getName()
                            + "', even with different parameters.")));
      }
    }
  }

  /** What was meant as the body may have been read as the next definition. */
  private void emptyRule(RuleDefinition rule) {
    if (Nodes.nextElement(rule).filter(unit()::isBroken).isPresent()) {
      return;
    }
    if (Nodes.nextElementOnLine(rule).orElse(null) instanceof RuleDefinition next) {
      String message =
          "A rule has only one '-->'. Name '" + next.getName() + "' again to begin a rule for it.";
      report(new Problem(Code.SYNTAX, Nodes.nameSpan(next), message));
      return;
    }
    Problem problem =
        new Problem(
            Code.EMPTY_RULE,
            Nodes.nameSpan(rule),
            "'"
                + rule.getName()
                + "' has no operations, so its shape stays as a leaf. Write NIL to remove it.");
    report(problem.with(Fix.insert(Nodes.span(rule).end(), " NIL")));
  }

  private void function(Member function) {
    int arity = function.getParameters().size();
    boolean streetWidth = arity == 1 && function.getName().equalsIgnoreCase("streetWidth");
    if (function.getKeyword() != null && arity > 0 && !streetWidth) {
      Span keyword = Nodes.featureSpan(function, "keyword");
      String kind = function.getKeyword().equals("attr") ? "An attribute" : "A constant";
      Problem problem =
          invalid(
              function,
              kind
                  + " cannot have parameters; without '"
                  + function.getKeyword()
                  + "' this is a function.");
      report(
          unit()
              .unlessOlderThan(
                  2019, 1, problem.with(Fix.remove(keyword, "'" + function.getKeyword() + "'"))));
    }
    CallFailures.styleMismatch(Callee.generic(unit(), function)).ifPresent(this::report);
  }

  private void duplicate(Declaration declaration, String subject, Declaration first) {
    int line = unit().source().lineOf(Nodes.nameSpan(first).start());
    report(
        new Problem(
            Code.DUPLICATE_DEFINITION,
            Nodes.nameSpan(declaration),
            subject + " is already defined in line " + line + "."));
  }

  private static Problem invalid(Member member, String message) {
    return new Problem(Code.INVALID_DEFINITION, Nodes.nameSpan(member), message);
  }
}
