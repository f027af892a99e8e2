package org.cga.runtime.program;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.resource.SourceSpan;

/**
 * A call of a built-in.
 *
 * @param signature the key of its form, such as {@code extrude(float)}, which stays the same from
 *     release to release
 * @param arguments those that are written
 */
public record BuiltinUse(
    String signature, List<Argument> arguments, Optional<BlockContent> block, SourceSpan span)
    implements Part {
  public BuiltinUse {
    arguments = List.copyOf(arguments);
  }

  public String name() {
    return signature.substring(0, signature.indexOf('('));
  }

  @Override
  public List<Part> children() {
    return Parts.join(arguments, block.stream().toList());
  }

  /** What a call gives for one parameter. */
  public sealed interface Argument extends Part {}

  /** A value, with its prefix if it is a size. */
  public record Given(Term value, SizeMode mode) implements Argument {
    @Override
    public List<Term> children() {
      return List.of(value);
    }
  }

  /** A selector, or the shape attribute that {@code set} writes. */
  public record Keyword(String text) implements Argument {}

  /** The attribute of a rule file that {@code set} writes. */
  public record Attribute(Name name) implements Argument {}

  /** A selector or an attribute whose name is a string that is known only while deriving. */
  public record ComputedName(Term name) implements Argument {
    @Override
    public List<Term> children() {
      return List.of(name);
    }
  }
}
