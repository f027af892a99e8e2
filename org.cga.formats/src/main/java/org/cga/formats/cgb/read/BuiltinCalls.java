package org.cga.formats.cgb.read;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cga.formats.cgb.vocabulary.Descriptors;
import org.cga.formats.cgb.vocabulary.Form;
import org.cga.formats.cgb.vocabulary.Vocabulary;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.program.BlockContent;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.SizeMode;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ValueType;
import org.objectweb.asm.tree.MethodInsnNode;

/** Finds the built-in that a method stands for, and gives it its arguments. */
final class BuiltinCalls {
  private BuiltinCalls() {}

  static void lift(
      Lifter lifter, Stretch at, MethodInsnNode call, MethodType type, List<Operand> operands) {
    boolean isCarried = !call.owner.equals(Descriptors.BUILTINS);
    List<Form> forms =
        Vocabulary.formsOf(call.name, type.modern()).stream()
            .filter(form -> form.isOperation() == type.isVoid())
            .filter(form -> form.isLibrary() || !isCarried)
            .toList();
    if (forms.isEmpty()) {
      throw Calls.unknown(call);
    }
    for (Form form : forms) {
      Signature signature =
          form.isOperation()
              ? Builtins.catalog().operationForm(form.signature())
              : Builtins.catalog().functionForm(form.signature());
      List<Parameter> parameters = signature.parameters().subList(0, form.argumentCount());
      SourceSpan span = lifter.span();
      Optional<List<BuiltinUse.Argument>> arguments = arguments(lifter, parameters, operands);
      if (arguments.isPresent()) {
        Optional<BlockContent> block =
            signature.block() instanceof BlockForm.None
                ? Optional.empty()
                : Optional.of(
                    new Blocks(lifter).lift(signature.block(), operands.get(operands.size() - 1)));
        BuiltinUse use = new BuiltinUse(form.signature(), arguments.get(), block, span);
        if (form.isOperation()) {
          at.add(new Statement.Operation(use));
        } else {
          at.push(new Term.Builtin(use, signature.resultType().orElseThrow()));
        }
        return;
      }
    }
    String selectors =
        operands.stream()
            .filter(Operand.Selector.class::isInstance)
            .map(it -> it.as(Operand.Selector.class).keyword())
            .collect(Collectors.joining(", "));
    throw new Refusal("'" + call.name + "' does not take the selectors " + selectors);
  }

  /** Empty if a selector is not one of this form's. */
  private static Optional<List<BuiltinUse.Argument>> arguments(
      Lifter lifter, List<Parameter> parameters, List<Operand> operands) {
    List<BuiltinUse.Argument> arguments = new ArrayList<>();
    Iterator<Operand> next = operands.iterator();
    for (Parameter parameter : parameters) {
      Parameter.Kind kind = parameter.kind();
      Operand operand = next.next();
      if (kind instanceof Parameter.Choice choice) {
        String keyword = operand.as(Operand.Selector.class).keyword();
        if (choice.selectors().find(keyword).isEmpty()) {
          return Optional.empty();
        }
        arguments.add(new BuiltinUse.Keyword(keyword));
      } else if (kind instanceof Parameter.Size) {
        SizeMode mode = Blocks.modeOf(operand.as(Operand.Selector.class));
        arguments.add(new BuiltinUse.Given(next.next().as(ValueType.FLOAT), mode));
      } else if (kind instanceof Parameter.Target) {
        arguments.add(target(lifter, operand, typeOf(parameters.get(1).kind())));
      } else {
        arguments.add(new BuiltinUse.Given(operand.as(typeOf(kind)), SizeMode.ABSOLUTE));
      }
    }
    return Optional.of(arguments);
  }

  private static ValueType typeOf(Parameter.Kind kind) {
    if (kind instanceof Parameter.Typed typed) {
      return typed.type();
    }
    return kind instanceof Parameter.FilePath ? ValueType.STRING : ValueType.FLOAT;
  }

  private static BuiltinUse.Argument target(Lifter lifter, Operand key, ValueType type) {
    String text = key.knownText().orElse("");
    Optional<Symbol> symbol = Symbol.of(text);
    if (symbol.isPresent()) {
      return new BuiltinUse.Attribute(lifter.home().target(symbol.get().name(), type));
    }
    boolean isShapeAttribute =
        Builtins.catalog()
            .function(text)
            .filter(builtin -> builtin.setter().isPresent())
            .flatMap(builtin -> builtin.signatures().get(0).resultType())
            .equals(Optional.of(type));
    return isShapeAttribute
        ? new BuiltinUse.Keyword(text)
        : new BuiltinUse.ComputedName(key.as(ValueType.STRING));
  }
}
