package org.cga.runtime.derive;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.link.Linker;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.CompiledFile;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.InfixOperator;
import org.cga.runtime.program.Name;
import org.cga.runtime.program.Part;
import org.cga.runtime.program.ProgramTree;
import org.cga.runtime.program.SizeMode;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** Writes small programs as data, the way a front end would, and derives them. */
public final class Programs {
  private static final Resource FILE =
      Workspace.inMemory(Map.of("/hand.cga", new byte[0])).find("/hand.cga").orElseThrow();

  /** Where everything stands that is given no place of its own. */
  public static final SourceSpan HERE = line(1);

  /** Ten metres along x, and six deep. */
  public static final InitialShape LOT = InitialShape.rectangle(10, 6).build();

  private Programs() {}

  public static SourceSpan line(int number) {
    return new SourceSpan(FILE, number, 1, number, 1);
  }

  /** A program that starts with the rule {@code Lot}. */
  public static Program program(Definition... definitions) {
    CompiledFile file =
        new CompiledFile(FILE, Optional.empty(), List.of(), List.of(), List.of(definitions));
    RuleFileInfo info =
        new RuleFileInfo(
            Optional.empty(),
            List.of(),
            List.of(),
            List.of(),
            Optional.of("Lot"),
            List.of(FILE),
            List.of());
    return Linker.program(new ProgramTree(List.of(file), info));
  }

  /** The model on {@link #LOT}, with its tree. */
  public static Model derive(Definition... definitions) {
    return Generator.builder().keepTree(true).build().generate(program(definitions), LOT);
  }

  public static List<String> printed(Model model) {
    return model.printed().stream().map(Model.Printed::text).toList();
  }

  public static Definition rule(String name, Statement... steps) {
    return rule(name, List.of(), steps);
  }

  /** A rule whose parameters are floats. */
  public static Definition rule(String name, List<String> parameters, Statement... steps) {
    return new Definition.Rule(
        name,
        Program.DEFAULT_STYLE,
        parameters,
        List.of(variant(parameters, body(steps))),
        HERE,
        HERE);
  }

  /** A function of one float, which it reads as {@link #variable} {@code n}. */
  public static Definition function(String name, Term value) {
    return new Definition.Function(
        name,
        Program.DEFAULT_STYLE,
        List.of("n"),
        false,
        "",
        List.of(variant(List.of("n"), value)),
        HERE);
  }

  public static Definition attribute(String name, Term value) {
    return new Definition.Attribute(
        name, Program.DEFAULT_STYLE, false, variant(List.of(), value), HERE, HERE);
  }

  private static <B extends Part> Definition.Variant<B> variant(List<String> parameters, B body) {
    return new Definition.Variant<>(
        Collections.nCopies(parameters.size(), ValueType.FLOAT), List.of(), body);
  }

  public static Statement.Body body(Statement... steps) {
    return new Statement.Body(List.of(steps), HERE);
  }

  public static Statement successor(String name, Term... arguments) {
    return new Statement.Successor(
        new Name(List.of(), name), List.of(arguments), Statement.Successor.Kind.RULE, HERE);
  }

  /** The first statement if the guard holds or its chance falls, else the second. */
  public static Statement either(Term guard, Statement first, Statement second) {
    return new Statement.Choice(
        guard.type() == ValueType.FLOAT,
        List.of(guard),
        List.of(
            new Statement.Sequence(List.of(first), false),
            new Statement.Sequence(List.of(second), false)));
  }

  /** An operation that takes only values. */
  public static Statement operation(String name, Term... arguments) {
    return new Statement.Operation(use(name, arguments));
  }

  /** A built-in function or shape attribute that gives a float. */
  public static Term builtin(String name, Term... arguments) {
    return new Term.Builtin(use(name, arguments), ValueType.FLOAT);
  }

  private static BuiltinUse use(String name, Term... arguments) {
    String types =
        Stream.of(arguments).map(it -> it.type().toString()).collect(Collectors.joining(","));
    return new BuiltinUse(
        name + "(" + types + ")",
        Stream.of(arguments)
            .<BuiltinUse.Argument>map(it -> new BuiltinUse.Given(it, SizeMode.ABSOLUTE))
            .toList(),
        Optional.empty(),
        HERE);
  }

  public static Term number(double value) {
    return new Term.Literal(Value.of(value));
  }

  public static Term text(String value) {
    return new Term.Literal(Value.of(value));
  }

  public static Term variable(String name) {
    return new Term.Variable(name, ValueType.FLOAT);
  }

  /** A use of an attribute or a function that gives a float. */
  public static Term call(String name, Term... arguments) {
    return new Term.Call(new Name(List.of(), name), List.of(arguments), ValueType.FLOAT, HERE);
  }

  public static Term infix(Term left, String symbol, Term right) {
    InfixOperator operator = InfixOperator.of(symbol).orElseThrow();
    boolean isElementwise = symbol.startsWith(".");
    Optional<ValueType> type =
        isElementwise
            ? operator.elementwiseResultType(left.type(), right.type())
            : operator.resultType(left.type(), right.type());
    return new Term.Infix(operator, isElementwise, left, right, type.orElseThrow(), HERE);
  }
}
