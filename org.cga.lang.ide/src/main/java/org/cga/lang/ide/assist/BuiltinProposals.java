package org.cga.lang.ide.assist;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cga.lang.ide.names.Role;
import org.cga.lang.info.AnnotationKind;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.value.ValueType;

/** The catalog as proposals, without old forms. Each has fields for the arguments that it needs. */
final class BuiltinProposals {
  private static final Catalog CATALOG = Builtins.catalog();
  private static final List<Proposal> OPERATIONS = of(CATALOG.operations(), builtin -> true);
  private static final List<Proposal> FUNCTIONS =
      of(CATALOG.functions(), builtin -> !builtin.onlyInSelectors());
  private static final List<Proposal> IN_SELECTORS = of(CATALOG.functions(), builtin -> true);
  private static final List<Proposal> WRITABLE =
      of(CATALOG.functions(), builtin -> builtin.setter().isPresent());

  private BuiltinProposals() {}

  static List<Proposal> operations() {
    return OPERATIONS;
  }

  static List<Proposal> functions(boolean inSelector) {
    return inSelector ? IN_SELECTORS : FUNCTIONS;
  }

  static List<Proposal> writable() {
    return WRITABLE;
  }

  static List<Proposal> annotations() {
    List<Proposal> proposals = new ArrayList<>();
    for (AnnotationKind kind : AnnotationKind.values()) {
      String arguments =
          switch (kind) {
            case RANGE -> "(min=«0», max=«1»)";
            case ENUM -> "(«\"first\", \"second\"»)";
            case ORDER -> "(«1»)";
            case HANDLE -> "(shape=«Rule»)";
            case TARGET -> "(report=\"«key»\", scales=\"«attribute»\")";
            case DESCRIPTION, DISPLAY_NAME, GROUP, RULE_FILE_DESCRIPTION -> "(\"«»\")";
            default -> "";
          };
      String name = kind.spelling();
      proposals.add(
          new Proposal(
              name,
              name,
              "",
              Role.ANNOTATION,
              Template.marked(name + arguments),
              kind.description()));
    }
    return proposals;
  }

  private static List<Proposal> of(Collection<Builtin> builtins, Predicate<Builtin> wanted) {
    Map<String, Proposal> byLabel = new LinkedHashMap<>();
    for (Builtin builtin : builtins) {
      if (wanted.test(builtin) && !builtin.isDeprecated()) {
        CallForm.currentSignatures(builtin).stream()
            .map(signature -> of(builtin, signature))
            .forEach(
                proposal ->
                    byLabel.merge(proposal.label(), proposal, BuiltinProposals::withBothTypes));
      }
    }
    return List.copyOf(byLabel.values());
  }

  /** Forms that differ only in their types are one proposal, which then names no result. */
  private static Proposal withBothTypes(Proposal first, Proposal second) {
    return first.detail().equals(second.detail())
        ? first
        : new Proposal(
            first.name(), first.label(), "", first.role(), first.insertion(), first.help());
  }

  private static Proposal of(Builtin builtin, Signature signature) {
    List<Parameter> needed = signature.parameters().subList(0, signature.requiredCount());
    String name = builtin.name();
    boolean bare = builtin.kind() != Builtin.Kind.OPERATION && needed.isEmpty();
    boolean onlyBlock = needed.isEmpty() && !(signature.block() instanceof BlockForm.None);
    String label = name;
    String marked = name;
    if (!bare && !onlyBlock) {
      label += needed.stream().map(Parameter::name).collect(Collectors.joining(", ", "(", ")"));
      marked +=
          needed.stream()
              .map(BuiltinProposals::argument)
              .collect(Collectors.joining(", ", "(", ")"));
    }
    String type = signature.resultType().map(ValueType::toString).orElse("");
    return new Proposal(
        name,
        label,
        type,
        Role.of(builtin),
        Template.marked(marked + block(signature.block())),
        Suppliers.memoize(() -> HoverText.of(builtin)));
  }

  private static String argument(Parameter parameter) {
    if (parameter.kind() instanceof Parameter.Choice choice) {
      return Template.field(choice.selectors().keywords().get(0));
    }
    return parameter.kind() instanceof Parameter.FilePath
        ? "\"«»\""
        : Template.field(parameter.name());
  }

  private static String block(BlockForm form) {
    if (form instanceof BlockForm.Sizes sizes) {
      return sizes.perimeter()
          ? " { «~1» : «depth» : «Part» }* { remainder : «Rest» }"
          : " { «~1» : «Part» }";
    } else if (form instanceof BlockForm.Branches branches) {
      return " { " + Template.field(branches.selectors().keywords().get(0)) + " : «Part» }";
    } else if (form instanceof BlockForm.ValueBranches) {
      return " { «all» : «value» }";
    } else if (form instanceof BlockForm.Sequences sequences) {
      return sequences.least() > 1 ? " { «First» | «Second» }" : " { «Part» }";
    }
    return "";
  }
}
