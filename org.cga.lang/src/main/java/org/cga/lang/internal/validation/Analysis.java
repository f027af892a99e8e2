package org.cga.lang.internal.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.lang.internal.lowering.Lowering;
import org.cga.lang.internal.model.AnnotationUse;
import org.cga.lang.internal.model.Element;
import org.cga.lang.internal.model.Import;
import org.cga.lang.internal.model.Reference;
import org.cga.lang.internal.problem.Code;
import org.cga.lang.internal.problem.Problem;
import org.cga.lang.internal.source.Finding;
import org.cga.lang.internal.source.Nodes;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.lang.internal.types.Binding;
import org.cga.lang.internal.types.TypeChecker;
import org.cga.runtime.Program;
import org.cga.runtime.internal.program.Ruleset;
import org.cga.runtime.value.ValueType;
import org.eclipse.emf.ecore.EObject;

/** All that is known about one rule file. Each answer is computed when first asked for. */
public final class Analysis {
  private final RuleUnit unit;
  private List<Problem> own;
  private List<Finding> findings;
  private Lowering lowering;

  private Analysis(RuleUnit unit) {
    this.unit = unit;
  }

  public static Analysis of(RuleUnit unit) {
    return unit.derived(Analysis.class, Analysis::new);
  }

  public RuleUnit unit() {
    return unit;
  }

  /** The file's own problems in source order, then the errors in the files that it imports. */
  public List<Finding> findings() {
    if (findings == null) {
      List<Finding> all = new ArrayList<>();
      for (RuleUnit reached : unit.closure()) {
        of(reached).ownProblems().forEach(problem -> all.add(new Finding(reached, problem)));
      }
      if (all.stream().noneMatch(Finding::isError)) {
        lowering = new Lowering(unit, Program.DEFAULT_STYLE);
        all.addAll(lowering.findings());
      }
      Stream<Finding> here =
          all.stream()
              .filter(finding -> finding.unit().equals(unit))
              .sorted(Comparator.comparingInt(finding -> finding.problem().span().start()));
      findings =
          Stream.concat(
                  here,
                  all.stream().filter(finding -> !finding.unit().equals(unit) && finding.isError()))
              .toList();
    }
    return findings;
  }

  /** For an editor, which shows one file: errors in an imported file are marked on its import. */
  public List<Problem> problems() {
    List<Problem> problems = new ArrayList<>();
    findings().stream()
        .filter(finding -> finding.unit().equals(unit))
        .forEach(finding -> problems.add(finding.problem()));
    for (Import statement : unit.symbols().imports()) {
      Set<RuleUnit> reached = unit.imported(statement).map(RuleUnit::closure).orElse(Set.of());
      findings().stream()
          .filter(finding -> reached.contains(finding.unit()))
          .findFirst()
          .ifPresent(
              first -> {
                String place =
                    first.unit().file().name()
                        + ", line "
                        + first.unit().source().lineOf(first.problem().span().start());
                problems.add(
                    new Problem(
                        Code.IMPORT_HAS_ERRORS,
                        Nodes.featureSpan(statement, "path"),
                        "Error in " + place + ": " + first.problem().message()));
              });
    }
    return problems;
  }

  /** Empty if there are errors. */
  public Optional<Ruleset> defaultRuleset() {
    return findings().stream().anyMatch(Finding::isError)
        ? Optional.empty()
        : Optional.of(lowering.ruleset());
  }

  /** What a name means; this also knows built-ins and selectors. */
  public Optional<Binding> bindingOf(Reference reference) {
    return Links.binding(unit, reference);
  }

  /**
   * The types that an expression, a variable or a function has. One that depends on parameters has
   * those that the calls give it, and none if there are no calls.
   */
  public Set<ValueType> typesOf(EObject part) {
    ownProblems();
    return TypeChecker.of(unit).knownTypes(part);
  }

  private List<Problem> ownProblems() {
    if (own == null) {
      List<Problem> problems = new ArrayList<>(unit.syntaxProblems());
      EncodingCheck.of(unit.source()).ifPresent(problems::add);
      DeclarationChecks declarations = new DeclarationChecks(unit, problems);
      RetiredSpellings spellings = new RetiredSpellings(unit, problems);
      for (Element element : unit.model().getElements()) {
        if (unit.isBroken(element)) {
          continue;
        }
        declarations.check(element);
        spellings.check(element);
        if (element instanceof Import statement) {
          new ImportChecks(unit, problems).check(statement);
        } else if (element instanceof AnnotationUse annotation) {
          new AnnotationChecks(unit, problems).check(annotation);
        }
      }
      problems.addAll(TypeChecker.of(unit).problems());
      own = problems.stream().distinct().toList();
    }
    return own;
  }
}
