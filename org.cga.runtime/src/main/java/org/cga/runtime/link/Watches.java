package org.cga.runtime.link;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.Program;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.closure.Local;
import org.cga.runtime.closure.Rule;
import org.cga.runtime.closure.UserFunction;
import org.cga.runtime.debug.EvaluationException;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.WatchCompiler;
import org.cga.runtime.value.ValueType;

/**
 * A debugger's expressions in one rule. The installed {@link WatchCompiler} checks each against the
 * program's definitions, and it is linked to the attributes that the rule itself reads.
 */
final class Watches {
  private final Instance home;
  private final Rule rule;
  private final Map<String, Expression> linked = new HashMap<>();

  Watches(Instance home, Rule rule) {
    this.home = home;
    this.rule = rule;
  }

  synchronized Expression link(String text) {
    return linked.computeIfAbsent(text, this::compile);
  }

  private Expression compile(String text) {
    WatchCompiler compiler =
        Extensions.installed().all(WatchCompiler.class).stream()
            .findFirst()
            .orElseThrow(
                () -> new EvaluationException("Expressions need org.cga.lang on the class path."));
    Map<String, Local> visible = new LinkedHashMap<>();
    rule.locals().forEach(local -> visible.put(local.name(), local));
    Map<String, ValueType> types = new LinkedHashMap<>();
    visible.forEach((name, local) -> types.put(name, local.type()));
    List<CompiledFile> files = compiler.compile(scopeOf(home), types, text);

    Functions functions = new Functions();
    Instance stand = standIn(home, files.get(0).source().path(), Symbols.of(files));
    UserFunction watch =
        functions.get(stand, WatchCompiler.FUNCTION, List.copyOf(types.values()), new Reads());
    functions.finishWaiting();
    return watch.call(List.copyOf(visible.values()), rule.span());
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
