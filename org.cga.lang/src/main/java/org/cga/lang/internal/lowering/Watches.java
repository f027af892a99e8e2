package org.cga.lang.internal.lowering;

import com.google.common.base.Suppliers;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cga.lang.internal.Language;
import org.cga.lang.internal.model.Element;
import org.cga.lang.internal.model.FunctionDefinition;
import org.cga.lang.internal.problem.Problem;
import org.cga.lang.internal.source.Nodes;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.lang.internal.types.Callee;
import org.cga.lang.internal.types.Type;
import org.cga.lang.internal.validation.Analysis;
import org.cga.runtime.SourceSpan;
import org.cga.runtime.debug.EvaluationException;
import org.cga.runtime.internal.program.Expression;
import org.cga.runtime.internal.program.Local;
import org.cga.runtime.internal.program.Rule;
import org.cga.runtime.internal.program.UserFunction;
import org.cga.runtime.resource.Resource;

/**
 * Compiles a debugger's expressions. Each becomes a function of the rule's variables, written after
 * the rule in a copy of its file, so it is checked like any other. The copy lays its attributes out
 * as the program did, so the function can run on the program's shapes. Thread-safe.
 */
final class Watches {
  private static final String FUNCTION = "_watched_";

  private final Resource main;
  private final String style;
  private final Map<URI, String> texts = new HashMap<>();
  private final Map<Watch, Expression> compiled = new HashMap<>();
  private final Supplier<Language> language = Suppliers.memoize(Language::new);

  private record Watch(Rule rule, String text) {}

  /** Keeps the text that the files have now, whatever happens to them later. */
  Watches(RuleUnit main, String style) {
    this.main = main.file();
    this.style = style;
    main.closure().forEach(unit -> texts.put(unit.file().uri(), unit.source().text()));
  }

  /**
   * An expression that reads names as a rule does.
   *
   * @param prefix the import prefixes of the instance in which the rule is written
   * @throws EvaluationException if the text is no valid expression
   */
  synchronized Expression compile(Rule rule, String prefix, String text) {
    return compiled.computeIfAbsent(new Watch(rule, text), watch -> compile(watch, prefix));
  }

  private Expression compile(Watch watch, String prefix) {
    SourceSpan place = watch.rule.span();
    List<Local> variables = watch.rule.locals();
    String parameters = variables.stream().map(Local::name).collect(Collectors.joining(", "));
    String function = "\n" + FUNCTION + "(" + parameters + ") = (" + watch.text + "\n)\n";
    int end =
        language
            .get()
            .read(place.file(), texts, analysis -> endOfElementAt(analysis.unit(), place.offset()));
    Map<URI, String> changed = new HashMap<>(texts);
    changed.compute(
        place.file().uri(), (uri, text) -> text.substring(0, end) + function + text.substring(end));
    List<Type> types = variables.stream().map(variable -> Type.of(variable.type())).toList();
    Optional<String> problem =
        language.get().read(place.file(), changed, analysis -> firstError(analysis, types));
    if (problem.isPresent()) {
      throw new EvaluationException(problem.get());
    }
    UserFunction lowered =
        language.get().read(main, changed, analysis -> lower(analysis.unit(), prefix, types));
    return lowered.call(List.copyOf(variables), place);
  }

  private static int endOfElementAt(RuleUnit unit, int offset) {
    return unit.model().getElements().stream()
        .mapToInt(element -> Nodes.span(element).end())
        .filter(end -> end > offset)
        .findFirst()
        .orElseThrow();
  }

  private static Optional<String> firstError(Analysis analysis, List<Type> types) {
    RuleUnit unit = analysis.unit();
    return unit.syntaxProblems().stream()
        .map(Problem::message)
        .findFirst()
        .or(() -> new Callee(unit, functionIn(unit), types).firstError());
  }

  private UserFunction lower(RuleUnit mainUnit, String prefix, List<Type> types) {
    Lowering lowering = new Lowering(mainUnit, style);
    Instance home =
        lowering.root().subtree().stream()
            .filter(instance -> instance.prefix().equals(prefix))
            .findFirst()
            .orElseThrow();
    UserFunction function = lowering.function(home, functionIn(home.unit()), types, new Reads());
    lowering.finishWaiting();
    return function;
  }

  private static FunctionDefinition functionIn(RuleUnit unit) {
    for (Element element : unit.model().getElements()) {
      if (element instanceof FunctionDefinition function && FUNCTION.equals(function.getName())) {
        return function;
      }
    }
    throw new EvaluationException("This is no expression.");
  }
}
