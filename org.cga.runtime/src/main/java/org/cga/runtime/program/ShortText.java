package org.cga.runtime.program;

import java.util.List;
import org.cga.runtime.value.ValueType;

/** A term as its author would write it, without needless brackets, and cut to fit a line. */
public final class ShortText {
  private static final int LONGEST = 120;
  private static final int TIGHTEST = 7;

  private final StringBuilder text = new StringBuilder();

  private ShortText() {}

  public static String of(Term term) {
    ShortText writer = new ShortText();
    writer.write(term, 0, 0);
    return writer.text.length() <= LONGEST
        ? writer.text.toString()
        : writer.text.substring(0, LONGEST) + "…";
  }

  /** A term whose operator binds less than {@code binding} gets brackets. */
  private void write(Term term, int binding, int depth) {
    if (text.length() > LONGEST || depth > LONGEST) {
      text.append('…');
    } else if (bindingOf(term) < binding) {
      text.append('(');
      write(term, 0, depth + 1);
      text.append(')');
    } else if (term instanceof Term.Infix infix) {
      write(infix.left(), bindingOf(term), depth + 1);
      text.append(infix.isElementwise() ? " ." : " ").append(infix.operator().symbol()).append(' ');
      write(infix.right(), bindingOf(term) + 1, depth + 1);
    } else if (term instanceof Term.Choice choice) {
      text.append(choice.isByChance() ? "" : "case ");
      write(choice.guards().get(0), choice.isByChance() ? TIGHTEST : 1, depth + 1);
      text.append(choice.isByChance() ? "% : …" : " : …");
    } else if (term instanceof Term.Call call) {
      text.append(call.name());
      writeArguments(call.arguments(), depth);
    } else if (term instanceof Term.Builtin builtin) {
      text.append(builtin.use().name());
      writeArguments(builtin.use().arguments(), depth);
      text.append(builtin.use().block().isPresent() ? " { … }" : "");
    } else if (term instanceof Term.Index index) {
      write(index.array(), TIGHTEST, depth + 1);
      writeList("[", index.indices(), "]", depth);
    } else if (term instanceof Term.Negation negation) {
      text.append(term.type().isArray() ? "." : "")
          .append(term.type().elementType() == ValueType.BOOL ? '!' : '-');
      write(negation.operand(), TIGHTEST, depth + 1);
    } else {
      text.append(Listing.text(term));
    }
  }

  private void writeArguments(List<? extends Part> arguments, int depth) {
    if (!arguments.isEmpty()) {
      writeList("(", arguments, ")", depth);
    }
  }

  private void writeList(String opening, List<? extends Part> parts, String closing, int depth) {
    for (int index = 0; index < parts.size(); index++) {
      text.append(index == 0 ? opening : ", ");
      Part part =
          parts.get(index) instanceof BuiltinUse.Given given ? given.value() : parts.get(index);
      if (part instanceof Term term) {
        write(term, 0, depth + 1);
      } else {
        text.append(Listing.text(part));
      }
    }
    text.append(closing);
  }

  private static int bindingOf(Term term) {
    if (!(term instanceof Term.Infix infix)) {
      return term instanceof Term.Choice ? 0 : TIGHTEST;
    }
    return switch (infix.operator()) {
      case OR -> 1;
      case AND -> 2;
      case EQUAL, NOT_EQUAL -> 3;
      case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> 4;
      case PLUS, MINUS -> 5;
      case TIMES, DIVIDE, REMAINDER -> 6;
    };
  }
}
