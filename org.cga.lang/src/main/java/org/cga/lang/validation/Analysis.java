package org.cga.lang.validation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.cga.lang.internal.lowering.Assembly;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.source.Finding;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.types.TypeChecker;
import org.cga.runtime.Program;
import org.cga.runtime.value.ValueType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;

/**
 * What Xtext's validator has found in one rule file. Each answer is computed when first asked for.
 */
public final class Analysis {
  private static final Comparator<Problem> IN_SOURCE_ORDER =
      Comparator.comparingInt(problem -> problem.span().start());

  private final RuleUnit unit;
  private List<Problem> own;
  private List<Problem> problems;
  private List<Finding> assembly;
  private List<Finding> importErrors;
  private Assembly lowered;
  private BooleanSupplier isImported = () -> false;

  private Analysis(RuleUnit unit) {
    this.unit = unit;
  }

  public static Analysis of(RuleUnit unit) {
    return unit.derived(Analysis.class, Analysis::new);
  }

  public RuleUnit unit() {
    return unit;
  }

  /** For an editor, which shows one file: errors in an imported file are marked on its import. */
  public List<Problem> problems() {
    if (problems == null) {
      problems = sorted(ownProblems(), validate(CheckMode.NORMAL_ONLY));
    }
    return problems;
  }

  /**
   * Those problems, and the advice that depends on other files and so is sought anew each time.
   *
   * @param imported whether any file imports this one, and so may use all that it defines
   */
  public List<Problem> problemsAndAdvice(BooleanSupplier imported) {
    isImported = imported;
    try {
      return sorted(problems(), validate(CheckMode.EXPENSIVE_ONLY));
    } finally {
      isImported = () -> false;
    }
  }

  /** The file's own problems in source order, then the errors in the files that it imports. */
  public List<Finding> findings() {
    Stream<Finding> here =
        problems().stream()
            .filter(problem -> problem.code() != Code.IMPORT_HAS_ERRORS)
            .map(problem -> new Finding(unit, problem));
    return Stream.concat(here, errorsInImports().stream()).toList();
  }

  /** Empty if there are errors. */
  public Optional<Program> program() {
    return findings().stream().anyMatch(Finding::isError)
        ? Optional.empty()
        : Optional.of(lowered().program());
  }

  /**
   * As {@link #program}, but also where the only errors are imports that were not found. What leads
   * into those is left out.
   */
  public Optional<Program> partialProgram() {
    boolean isSound =
        findings().stream()
            .allMatch(found -> !found.isError() || found.problem().code() == Code.IMPORT_NOT_FOUND);
    return isSound && lowered().findings().stream().noneMatch(Finding::isError)
        ? Optional.of(lowered().program())
        : Optional.empty();
  }

  /**
   * The types that an expression, a variable or a function has. One that depends on parameters has
   * those that the calls give it, and none if there are no calls.
   */
  public Set<ValueType> typesOf(EObject part) {
    ownProblems();
    return TypeChecker.of(unit).knownTypes(part);
  }

  boolean isImported() {
    return isImported.getAsBoolean();
  }

  List<Finding> errorsInImports() {
    if (importErrors == null) {
      importErrors =
          Stream.concat(errorsInEachFile(), assemblyFindings().stream())
              .filter(finding -> !finding.unit().equals(unit) && finding.isError())
              .toList();
    }
    return importErrors;
  }

  /** What linking the files finds. It takes imports, and no error in any one file. */
  List<Finding> assemblyFindings() {
    if (assembly == null) {
      boolean isWorthTrying =
          !unit.symbols().imports().isEmpty() && errorsInEachFile().findAny().isEmpty();
      assembly = isWorthTrying ? lowered().findings() : List.of();
    }
    return assembly;
  }

  private Assembly lowered() {
    if (lowered == null) {
      lowered = new Assembly(unit);
    }
    return lowered;
  }

  private Stream<Finding> errorsInEachFile() {
    return unit.closure().stream()
        .flatMap(file -> of(file).ownProblems().stream().map(found -> new Finding(file, found)))
        .filter(Finding::isError);
  }

  private List<Problem> ownProblems() {
    if (own == null) {
      own = validate(CheckMode.FAST_ONLY).stream().distinct().toList();
    }
    return own;
  }

  private List<Problem> validate(CheckMode mode) {
    XtextResource resource = (XtextResource) unit.model().eResource();
    return resource
        .getResourceServiceProvider()
        .getResourceValidator()
        .validate(resource, mode, CancelIndicator.NullImpl)
        .stream()
        .map(Issues::problemOf)
        .toList();
  }

  private static List<Problem> sorted(List<Problem> first, List<Problem> second) {
    return Stream.concat(first.stream(), second.stream()).sorted(IN_SOURCE_ORDER).toList();
  }
}
