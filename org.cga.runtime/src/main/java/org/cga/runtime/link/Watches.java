package org.cga.runtime.link;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.Program;
import org.cga.runtime.closure.Constant;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.closure.UserFunction;
import org.cga.runtime.closure.Watcher;
import org.cga.runtime.debug.EvaluationException;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.WatchCompiler;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/**
 * A debugger's expressions in one rule or function. The installed {@link WatchCompiler} checks each
 * against the program's definitions, and it is linked to the attributes that the code itself reads.
 */
final class Watches implements Watcher {
  private record Request(String text, List<String> names, List<ValueType> types, boolean probed) {}

  /** A function of the variables. */
  private record Linked(UserFunction function, boolean readsAttributes) {}

  private final Instance home;
  private final SourceSpan span;
  private final Map<Request, Linked> linked = new HashMap<>();

  Watches(Instance home, SourceSpan span) {
    this.home = home;
    this.span = span;
  }

  @Override
  public synchronized Watch link(String text, Map<String, Value> variables, boolean probed) {
    List<ValueType> types = variables.values().stream().map(Value::type).toList();
    Linked watch =
        linked.computeIfAbsent(
            new Request(text, List.copyOf(variables.keySet()), types, probed), this::compile);
    List<Expression> values = variables.values().stream().<Expression>map(Constant::new).toList();
    return new Watch(watch.function.call(values, span), watch.readsAttributes);
  }

  private Linked compile(Request request) {
    WatchCompiler compiler =
        Extensions.installed().all(WatchCompiler.class).stream()
            .findFirst()
            .orElseThrow(
                () -> new EvaluationException("Expressions need org.cga.lang on the class path."));
    Map<String, ValueType> types = new LinkedHashMap<>();
    request.names.forEach(name -> types.put(name, request.types.get(types.size())));
    List<CompiledFile> files = compiler.compile(scopeOf(home), types, request.text);

    Instance stand = standIn(home, files.get(0).source().path(), Symbols.of(files));
    Functions functions =
        new Functions(
            request.probed ? Probes.relocating(copy -> original(copy, stand, home)) : Probes.NONE);
    Reads reads = new Reads();
    UserFunction watch = functions.get(stand, WatchCompiler.FUNCTION, request.types, reads);
    functions.finishWaiting();
    return new Linked(watch, !reads.all().isEmpty());
  }

  /** A watch has its own copies of the functions, on the same lines. Its own text is nowhere. */
  private static Optional<SourceSpan> original(SourceSpan copy, Instance stand, Instance real) {
    if (!copy.file().path().equals(stand.symbols().file().source().path())) {
      return stand.imports().entrySet().stream()
          .flatMap(it -> original(copy, it.getValue(), real.imports().get(it.getKey())).stream())
          .findFirst();
    }
    for (Definition function : stand.symbols().file().definitions()) {
      SourceSpan from = function.span();
      int within = copy.offset() - from.offset();
      if (within >= 0 && within < from.length()) {
        return real.inForce(Symbols.Key.of(function))
            .map(Definition::span)
            .map(
                to ->
                    new SourceSpan(
                        to.file(),
                        to.offset() + within,
                        copy.length(),
                        to.line() + copy.line() - from.line(),
                        copy.line() == from.line() ? to.column() + within : copy.column()));
      }
    }
    return Optional.empty();
  }

  private static WatchCompiler.Scope scopeOf(Instance instance) {
    Map<String, WatchCompiler.Scope> imports = new LinkedHashMap<>();
    instance.imports().forEach((prefix, inner) -> imports.put(prefix, scopeOf(inner)));
    List<Definition> inForce =
        instance.symbols().keys().stream().flatMap(key -> instance.inForce(key).stream()).toList();
    return new WatchCompiler.Scope(instance.symbols().file(), inForce, imports);
  }

  /**
   * An instance with the functions of a watch's file, and the attributes of the running program.
   */
  private static Instance standIn(Instance real, String path, Map<String, Symbols> files) {
    Symbols symbols = files.get(path);
    Instance instance =
        new Instance(symbols, real.prefix(), Program.DEFAULT_STYLE, Optional.empty());
    instance.attributes().putAll(real.attributes());
    for (CompiledFile.Import statement : symbols.file().imports()) {
      instance
          .imports()
          .put(
              statement.prefix(),
              standIn(real.imports().get(statement.prefix()), statement.path(), files));
    }
    return instance;
  }
}
