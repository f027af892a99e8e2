package org.cga.runtime.closure;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Program;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;

/** A program that can be run. Each style is linked when it is first used. */
public final class CompiledProgram implements Program {
  private final RuleFileInfo info;
  private final Optional<ProgramTree> tree;
  private final Set<String> styles;
  private final Function<String, Ruleset> link;
  private final Map<String, Ruleset> rulesets = new HashMap<>();
  private final BooleanSupplier asksAboutNeighbours;
  private IntFunction<Iterable<InitialShape>> ownShapes;
  private CompiledProgram probed = this;

  /** Each style is linked at most once, under a lock. */
  public CompiledProgram(
      RuleFileInfo info,
      Optional<ProgramTree> tree,
      List<String> styles,
      Function<String, Ruleset> link,
      BooleanSupplier asksAboutNeighbours) {
    this.info = info;
    this.tree = tree;
    this.styles = Collections.unmodifiableSet(new LinkedHashSet<>(styles));
    this.link = link;
    this.asksAboutNeighbours = asksAboutNeighbours;
  }

  /** The executable form behind a program. */
  public static CompiledProgram of(Program program) {
    if (program instanceof CompiledProgram compiled) {
      return compiled;
    }
    throw new IllegalArgumentException("the program does not come from the compiler");
  }

  @Override
  public Resource file() {
    return info.sources().get(0);
  }

  @Override
  public RuleFileInfo info() {
    return info;
  }

  @Override
  public Optional<ProgramTree> tree() {
    return tree;
  }

  /** This program, with initial shapes of its own for each seed. */
  public CompiledProgram withOwnShapes(IntFunction<Iterable<InitialShape>> shapes) {
    CompiledProgram program =
        new CompiledProgram(info, tree, List.copyOf(styles), link, asksAboutNeighbours);
    program.ownShapes = shapes;
    program.probed = probed;
    return program;
  }

  /** This program, with a second way to link it that lets a trace look into expressions. */
  public CompiledProgram withProbes(Function<String, Ruleset> linkWithProbes) {
    CompiledProgram program =
        new CompiledProgram(info, tree, List.copyOf(styles), link, asksAboutNeighbours);
    program.ownShapes = ownShapes;
    program.probed =
        new CompiledProgram(info, tree, List.copyOf(styles), linkWithProbes, asksAboutNeighbours);
    return program;
  }

  /** What a traced derivation runs in this program's place. It gives the same models. */
  public CompiledProgram probed() {
    return probed;
  }

  @Override
  public Optional<Iterable<InitialShape>> ownShapes(int seed) {
    return Optional.ofNullable(ownShapes).map(shapes -> shapes.apply(seed));
  }

  /** This program's attributes, with a start rule that ends in NIL at once. */
  public CompiledProgram withoutRules(Optional<String> startRule) {
    Function<String, Ruleset> strip =
        style -> ruleset(style).orElseThrow().withoutRules(startRule, SourceSpan.startOf(file()));
    return new CompiledProgram(info, tree, List.copyOf(styles), strip, asksAboutNeighbours);
  }

  /** Whether any of its queries may look at other initial shapes. */
  public boolean asksAboutNeighbours() {
    return asksAboutNeighbours.getAsBoolean();
  }

  public Set<String> styles() {
    return styles;
  }

  public synchronized Optional<Ruleset> ruleset(String style) {
    return styles.contains(style)
        ? Optional.of(rulesets.computeIfAbsent(style, link))
        : Optional.empty();
  }
}
