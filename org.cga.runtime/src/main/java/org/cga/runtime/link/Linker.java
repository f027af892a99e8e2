package org.cga.runtime.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.cga.runtime.Program;
import org.cga.runtime.closure.Attribute;
import org.cga.runtime.closure.CompiledProgram;
import org.cga.runtime.closure.Constant;
import org.cga.runtime.closure.Rule;
import org.cga.runtime.closure.Ruleset;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/**
 * Links the files of a program in one style. Bodies wait in a queue, so neither recursion nor long
 * chains of rules deepen the stack.
 */
public final class Linker {
  private static final int MOST_INSTANCES = 10_000;

  /** The tree of imports is too large to link. The message is for the user. */
  public static final class TooManyImports extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private TooManyImports() {
      super(
          "The imports, with those of the imported files, number more than "
              + MOST_INSTANCES
              + ".");
    }
  }

  /** A program in one style, and what is wrong with it. */
  public record Result(Ruleset ruleset, List<LinkProblem> problems) {}

  private final Styles styles;
  private final String style;
  private final List<Attribute> attributes = new ArrayList<>();
  private final Functions functions;
  private final Set<LinkProblem> problems = new LinkedHashSet<>();
  private int modules;

  private Linker(Styles styles, String style, Probes probes, Optional<Trial> trial) {
    this.functions = new Functions(probes, trial);
    this.styles = styles;
    this.style = style;
  }

  /**
   * The program of a tree. Each style is linked when it is first used.
   *
   * @throws IllegalArgumentException if the tree names a built-in or a variant that there is not
   */
  public static Program program(ProgramTree tree) {
    return program(tree, link(tree.files(), tree.info().defaultStartRule()).ruleset());
  }

  /** The same, where the default style is linked already. */
  public static Program program(ProgramTree tree, Ruleset inDefaultStyle) {
    return program(tree, Map.of(Program.DEFAULT_STYLE, inDefaultStyle), Optional.empty());
  }

  /** The program of a tree as a trial steers it. */
  public static Program program(ProgramTree tree, Trial trial) {
    return program(tree, Map.of(), Optional.of(trial));
  }

  private static Program program(
      ProgramTree tree, Map<String, Ruleset> linked, Optional<Trial> trial) {
    Styles styles = stylesOf(tree.files());
    BiFunction<String, Probes, Ruleset> link =
        (style, probes) ->
            new Linker(styles, style, probes, trial).link(tree.info().defaultStartRule()).ruleset();
    return new CompiledProgram(
            tree.info(),
            Optional.of(tree),
            styles.names(),
            style -> linked.containsKey(style) ? linked.get(style) : link.apply(style, Probes.NONE),
            () -> NeighbourQueries.occurIn(tree))
        .withProbes(style -> link.apply(style, Probes.ALL));
  }

  /** Links the default style of a main file, which comes first, and its imports. */
  public static Result link(List<CompiledFile> files, Optional<String> defaultStartRule) {
    return new Linker(stylesOf(files), Program.DEFAULT_STYLE, Probes.NONE, Optional.empty())
        .link(defaultStartRule);
  }

  private static Styles stylesOf(List<CompiledFile> files) {
    Map<String, Symbols> byPath = Symbols.of(files);
    return new Styles(byPath.get(files.get(0).source().path()), byPath);
  }

  private Result link(Optional<String> defaultStartRule) {
    Instance root = instantiate(styles.main(), "", styles.ofMain(style), Optional.empty());
    AttributeLinker values = new AttributeLinker(functions);
    root.subtree().forEach(values::define);
    Map<String, Rule> entryRules = new HashMap<>();
    new RuleSpace(this, root).addEntryRules(entryRules);
    functions.finishWaiting();
    problems.addAll(values.cycles());
    return new Result(new Ruleset(attributes, entryRules, defaultStartRule), List.copyOf(problems));
  }

  private Instance instantiate(
      Symbols symbols, String prefix, String ownStyle, Optional<Instance.Origin> origin) {
    Instance instance = new Instance(symbols, prefix, ownStyle, origin);
    int module = modules++;
    if (module > MOST_INSTANCES) {
      throw new TooManyImports();
    }
    for (Symbols.Key key : symbols.keys()) {
      if (instance.inForce(key).orElse(null) instanceof Definition.Attribute stored) {
        Attribute attribute =
            new Attribute(
                prefix + key.name(),
                stored.type(),
                stored.isConstant(),
                module,
                instance.attributes().size(),
                stored.span());
        instance.attributes().put(key.name(), attribute);
        attributes.add(attribute);
      }
    }
    for (CompiledFile.Import statement : symbols.file().imports()) {
      String inner = prefix + statement.prefix() + ".";
      Instance imported =
          instantiate(
              styles.files().get(statement.path()),
              inner,
              styles.ofImport(style, statement, inner),
              Optional.of(new Instance.Origin(instance, statement)));
      instance.imports().put(statement.prefix(), imported);
    }
    return instance;
  }

  /** A constant that no rule file names, for a value that must travel down the shape tree. */
  Attribute carrier(String name, ValueType type, SourceSpan span) {
    Attribute carrier = new Attribute(name, type, true, modules++, 0, span);
    carrier.define(new Constant(Value.of(0)));
    attributes.add(carrier);
    return carrier;
  }

  Functions functions() {
    return functions;
  }

  void report(LinkProblem problem) {
    problems.add(problem);
  }
}
