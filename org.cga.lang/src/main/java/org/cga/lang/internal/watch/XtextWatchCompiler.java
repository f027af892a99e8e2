package org.cga.lang.internal.watch;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.lang.Language;
import org.cga.lang.internal.lowering.Lowering;
import org.cga.lang.model.Element;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.types.Callee;
import org.cga.lang.types.Type;
import org.cga.runtime.debug.EvaluationException;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.WatchCompiler;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/**
 * Gives an expression the messages and overloads of any other. The checker reads CGA, so it is
 * given the scope as headers: for each file its imports, the types of its attributes and the
 * templates of its functions.
 */
public final class XtextWatchCompiler implements WatchCompiler {
  @Override
  public String name() {
    return "CGA expressions";
  }

  @Override
  public List<CompiledFile> compile(Scope scope, Map<String, ValueType> variables, String text) {
    Map<String, byte[]> headers = new HashMap<>();
    String watch = FUNCTION + "(" + String.join(", ", variables.keySet()) + ") = (" + text + "\n)";
    String path = addHeader(scope, watch, headers);
    List<Type> types = variables.values().stream().map(Type::of).toList();
    Resource file = Workspace.inMemory(headers).find(path).orElseThrow();
    return new Language().read(file, Map.of(), analysis -> lower(analysis.unit(), types));
  }

  /** Returns its path. */
  private static String addHeader(Scope scope, String ending, Map<String, byte[]> headers) {
    // A message about a function names its line, so each stays on its own.
    StringBuilder text = new StringBuilder();
    scope
        .file()
        .version()
        .ifPresent(
            version -> text.append("version ").append(Value.of(version).literal()).append(' '));
    int line = 1;
    for (Definition definition :
        scope.definitions().stream()
            .sorted(Comparator.comparingInt(it -> it.span().line()))
            .toList()) {
      String declaration = declarationOf(definition);
      int gap = Math.max(0, definition.span().line() - line);
      text.append(gap == 0 ? " " : "\n".repeat(gap)).append(declaration);
      line += gap + Math.max(0, (int) declaration.lines().count() - 1);
    }
    scope
        .imports()
        .forEach(
            (prefix, inner) ->
                text.append(
                    "\nimport "
                        + prefix
                        + " : "
                        + Value.of(addHeader(inner, "", headers)).literal()
                        + " ()"));
    String path = "/watch/" + headers.size() + "/" + scope.file().source().name();
    // The mark leaves no doubt about the encoding.
    headers.put(path, ("\uFEFF" + text + "\n" + ending).getBytes(StandardCharsets.UTF_8));
    return path;
  }

  private static String declarationOf(Definition definition) {
    if (definition instanceof Definition.Attribute attribute) {
      ValueType type = attribute.type();
      String element =
          switch (type.elementType()) {
            case FLOAT -> "0";
            case BOOL -> "false";
            default -> "\"\"";
          };
      return (attribute.isConstant() ? "const " : "attr ")
          + attribute.name()
          + " = "
          + (type.isArray() ? "[" + element + "]" : element);
    }
    return definition instanceof Definition.Function function ? function.template() : "";
  }

  private static List<CompiledFile> lower(RuleUnit unit, List<Type> types) {
    if (!unit.syntaxProblems().isEmpty()) {
      throw new EvaluationException(unit.syntaxProblems().get(0).message());
    }
    List<Element> elements = unit.model().getElements();
    if (!(elements.get(elements.size() - 1) instanceof FunctionDefinition watch
        && FUNCTION.equals(watch.getName()))) {
      throw new EvaluationException("This is no expression.");
    }
    Callee callee = new Callee(unit, watch, types);
    Optional<String> error = callee.firstError();
    if (error.isPresent()) {
      throw new EvaluationException(error.get());
    }
    return Lowering.of(unit, List.of(callee));
  }
}
