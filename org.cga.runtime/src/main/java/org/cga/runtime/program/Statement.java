package org.cga.runtime.program;

import java.util.List;
import org.cga.runtime.resource.SourceSpan;

/** What a rule does. */
public sealed interface Statement extends Part {
  /** All steps of a rule or of one part of a block. If they make no shape, they leave a leaf. */
  record Body(List<Statement> steps, SourceSpan span) implements Statement {
    public Body {
      steps = List.copyOf(steps);
    }

    @Override
    public List<Statement> children() {
      return steps;
    }
  }

  /** Steps one after another; in brackets, the shape is restored after them. */
  record Sequence(List<Statement> steps, boolean isBracketed) implements Statement {
    public Sequence {
      steps = List.copyOf(steps);
    }

    @Override
    public List<Statement> children() {
      return steps;
    }
  }

  /**
   * {@code case} or percentages.
   *
   * @param alternatives one for each guard, and then that of {@code else}
   * @param places where each of its children is written; none if it has no text
   */
  record Choice(
      boolean isByChance, List<Term> guards, List<Sequence> alternatives, List<SourceSpan> places)
      implements Statement {
    public Choice(boolean isByChance, List<Term> guards, List<Sequence> alternatives) {
      this(isByChance, guards, alternatives, List.of());
    }

    public Choice {
      places = List.copyOf(places);
      guards = List.copyOf(guards);
      alternatives = List.copyOf(alternatives);
    }

    @Override
    public List<Part> children() {
      return Parts.alternating(guards, alternatives);
    }
  }

  /** A built-in operation. */
  record Operation(BuiltinUse use) implements Statement {
    @Override
    public List<BuiltinUse> children() {
      return List.of(use);
    }
  }

  /** {@code NIL}. */
  record Nil(SourceSpan span) implements Statement {}

  /** A new shape. It is a leaf if no file defines its rule. */
  record Successor(Name name, List<Term> arguments, Kind kind, SourceSpan span)
      implements Statement {
    /** Which rule the name means. */
    public enum Kind {
      /** The one in force, which an importer may have replaced. */
      RULE,
      /** The imported file's own, as an override calls the rule that it replaces. */
      ORIGINAL,
      /** None: the name is written with a final dot. */
      LEAF
    }

    public Successor {
      arguments = List.copyOf(arguments);
    }

    @Override
    public List<Term> children() {
      return arguments;
    }
  }

  /**
   * {@code prefix(overrides).Rule}. All names are as the calling file means them, but for those of
   * the rules, which are the entered file's. The rules may read the caller's variables.
   *
   * @param imports the prefixes that lead to the entered file
   */
  record DynamicImport(
      List<String> imports,
      List<AttributeOverride> attributes,
      List<Definition.Rule> rules,
      Successor successor)
      implements Statement {
    public DynamicImport {
      imports = List.copyOf(imports);
      attributes = List.copyOf(attributes);
      rules = List.copyOf(rules);
    }

    @Override
    public List<Part> children() {
      return Parts.join(Parts.join(attributes, rules), List.of(successor));
    }
  }

  /** The whole of a rule that cannot work with the types of its arguments, and why. */
  record TypeError(String reason) implements Statement {}
}
