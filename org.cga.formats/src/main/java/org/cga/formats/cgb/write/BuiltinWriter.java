package org.cga.formats.cgb.write;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.formats.cgb.vocabulary.Evidence;
import org.cga.formats.cgb.vocabulary.Form;
import org.cga.formats.cgb.vocabulary.Vocabulary;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.info.StyleInfo;
import org.cga.runtime.link.Symbols;
import org.cga.runtime.program.BlockContent;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.Combination;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Name;
import org.cga.runtime.program.Part;
import org.cga.runtime.program.SizeMode;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.ValueType;

/** Writes the call of a built-in: its arguments in source order, and then its block. */
record BuiltinWriter(Frame frame, BuiltinUse use, boolean isOperation) {
  private static final Set<String> OCCLUSION = Set.of("inside", "overlaps", "touches");
  private static final Set<String> CONTEXT = Set.of("minimumDistance", "contextCount");

  void write() {
    if (use.name().equals("setbackPerEdge")) {
      new BuiltinWriter(frame, asSetback(), true).write();
      return;
    }
    Form form = Vocabulary.formOf(isOperation, use.signature(), use.arguments().size());
    Signature signature =
        isOperation
            ? Builtins.catalog().operationForm(use.signature())
            : Builtins.catalog().functionForm(use.signature());
    if (form.evidence() == Evidence.UNKNOWN) {
      frame.note(Evidence.UNKNOWN, phrase(signature), use.span());
      lookInside();
      return;
    }
    frame.line(use.span());
    for (int index = 0; index < use.arguments().size(); index++) {
      argument(use.arguments().get(index), signature.parameters().get(index), form, index);
    }
    use.block().ifPresent(block -> new BlockWriter(frame, use, form).write(block));
    frame.line(use.span());
    if (form.isLibrary()) {
      callLibrary(form);
    } else if (use.name().equals(DefinitionWriter.STREET_WIDTH)) {
      frame.code().call(StyleInfo.DEFAULT + "$" + use.name(), form.descriptor());
    } else {
      frame.note(form.evidence(), phrase(signature), use.span());
      frame.code().runtime(form.method(), form.descriptor());
    }
    if (isOperation && use.name().equals("print")) {
      frame.code().drop(((BuiltinUse.Given) use.arguments().get(0)).value().type());
    }
    frame.file().marks().addAll(marks());
  }

  /** Finds what else cannot be written, so that the author learns of all at once. */
  private void lookInside() {
    Deque<Part> parts = new ArrayDeque<>(use.children());
    while (!parts.isEmpty()) {
      Part part = parts.remove();
      if (part instanceof Statement statement) {
        new StatementWriter(frame).write(statement);
      } else if (part instanceof BlockContent.Branch<?> branch) {
        parts.add(branch.action());
      } else if (part instanceof Term term) {
        new TermWriter(frame, use.span()).write(term);
      } else {
        parts.addAll(part.children());
      }
    }
  }

  /** The reference gives the two as equal. */
  private BuiltinUse asSetback() {
    Term distance = ((BuiltinUse.Given) use.arguments().get(0)).value();
    BlockContent each =
        new BlockContent.ValueBranches(
            List.of(
                new BlockContent.Branch<>(
                    "all", new Term.Selector("all"), Combination.EACH, distance)));
    BuiltinUse distances =
        new BuiltinUse(
            "comp(component,scopeAlignment){float}",
            List.of(new BuiltinUse.Keyword("fe")),
            Optional.of(each),
            use.span());
    List<BuiltinUse.Argument> arguments = new ArrayList<>(use.arguments());
    arguments.set(
        0,
        new BuiltinUse.Given(
            new Term.Builtin(distances, ValueType.FLOAT_ARRAY), SizeMode.ABSOLUTE));
    return new BuiltinUse("setback(float[],float){}", arguments, use.block(), use.span());
  }

  /** Names the form too if the built-in has several. */
  private String phrase(Signature signature) {
    Builtin builtin =
        (isOperation
                ? Builtins.catalog().operation(use.name())
                : Builtins.catalog().function(use.name()))
            .orElseThrow();
    String kind = builtin.kind().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    boolean hasOneForm =
        builtin.signatures().size() == 1
            && signature.requiredCount() == signature.parameters().size();
    if (hasOneForm || use.arguments().isEmpty()) {
      return "the " + kind + " '" + use.name() + "'";
    }
    String key = use.signature();
    String given =
        Stream.of(key.substring(key.indexOf('(') + 1, key.indexOf(')')).split(","))
            .limit(use.arguments().size())
            .collect(Collectors.joining(", "));
    return "the " + kind + " '" + use.name() + "(" + given + ")'";
  }

  private void argument(BuiltinUse.Argument argument, Parameter parameter, Form form, int index) {
    if (argument instanceof BuiltinUse.Given given) {
      if (parameter.kind() instanceof Parameter.Size) {
        BlockWriter.sizeMode(frame.code(), given.mode());
      }
      new TermWriter(frame, use.span()).write(given.value());
    } else if (parameter.kind() instanceof Parameter.Target) {
      target(argument);
    } else if (argument instanceof BuiltinUse.Keyword keyword) {
      new BlockWriter(frame, use, form).selector(form.selectorClasses().get(index), keyword.text());
    } else {
      frame.note(Evidence.UNKNOWN, "a selector that is computed", use.span());
    }
  }

  private void target(BuiltinUse.Argument argument) {
    if (argument instanceof BuiltinUse.Keyword keyword) {
      shapeAttribute(keyword.text());
    } else if (argument instanceof BuiltinUse.Attribute attribute) {
      attribute(attribute.name());
    } else if (((BuiltinUse.ComputedName) argument).name() instanceof Term.Literal literal) {
      String text = ((StringValue) literal.value()).value();
      Name name = frame.instance().innermost(text);
      Symbols.Key key = new Symbols.Key(false, name.local(), 0);
      if (frame.instance().follow(name.imports()).symbols().all(key).stream()
          .anyMatch(Definition.Attribute.class::isInstance)) {
        attribute(name);
      } else {
        shapeAttribute(text);
      }
    } else {
      frame.note(Evidence.UNKNOWN, "'set' with a name that is computed", use.span());
    }
  }

  private void shapeAttribute(String name) {
    frame.note(Vocabulary.ofSetting(name), "setting '" + name + "'", use.span());
    frame.code().string(name);
  }

  private void attribute(Name name) {
    Instance owner = frame.instance().follow(name.imports());
    frame
        .code()
        .dispatch(
            Resolution.value(owner, name.local(), List.of(), frame.styleFor(owner)),
            frame.style(),
            target -> {
              frame.file().methodOf(target);
              frame.code().string(target.key());
            });
  }

  private void callLibrary(Form form) {
    Instance library = frame.file().library();
    List<ValueType> types =
        use.arguments().stream().map(it -> ((BuiltinUse.Given) it).value().type()).toList();
    Definition definition =
        library.symbols().first(new Symbols.Key(false, use.name(), types.size()));
    Routine routine = Routine.of(definition, library, types);
    frame.code().call(routine);
    if (!frame.instance().isLibrary()) {
      String method = frame.file().methodOf(routine) + form.descriptor();
      frame
          .file()
          .findings()
          .noteLibraryCall(method, "the function '" + use.name() + "'", use.span());
    }
  }

  private List<String> marks() {
    String name = use.name();
    if (CONTEXT.contains(name) || (OCCLUSION.contains(name) && use.arguments().size() == 2)) {
      return List.of("@_HAS_LABELED_OCCLUSION_QUERY");
    } else if (OCCLUSION.contains(name)) {
      return List.of("@_HAS_OCCLUSION_QUERY", "@_HAS_OCCLUSION_QUERY_RULES");
    }
    return List.of("print", "report", "label").contains(name)
        ? List.of("@_HAS_" + name.toUpperCase(Locale.ROOT))
        : List.of();
  }
}
