package org.cga.lang.ide.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.lang.ide.graph.BodyReader.Target;
import org.cga.lang.ide.graph.GraphNode.Entry;
import org.cga.lang.ide.graph.GraphNode.Kind;
import org.cga.lang.ide.graph.Line.Look;
import org.cga.lang.ide.names.Declarations;
import org.cga.lang.info.AnnotationKind;
import org.cga.lang.linking.Links;
import org.cga.lang.model.AttributeOverride;
import org.cga.lang.model.Element;
import org.cga.lang.model.Expr;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Replacement;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.Variable;
import org.cga.lang.problem.Span;
import org.cga.lang.scoping.Overrides;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.source.FileSymbols;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.MemberKind;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;

/** Makes the nodes of a file, and of the imports that are unfolded. */
final class GraphReader {
  private static final String ATTRIBUTES = "attr";

  private final Set<String> unfolded;
  private final Map<String, GraphNode> nodes = new LinkedHashMap<>();
  private final Map<String, GraphNode> undefined = new LinkedHashMap<>();

  /** A file as it is reached: by its prefix, and through the import that overrides its rules. */
  private record Instance(RuleUnit unit, String prefix, Optional<Import> statement) {}

  GraphReader(Set<String> unfolded) {
    this.unfolded = unfolded;
  }

  Map<String, GraphNode> read(RuleUnit unit) {
    Instance main = new Instance(unit, "", Optional.empty());
    attributes(unit);
    definitions(main);
    undefined.forEach(nodes::putIfAbsent);
    return nodes;
  }

  static Optional<String> startOf(RuleUnit unit) {
    return startRuleOf(unit).map(rule -> idOf("", rule));
  }

  /** A rule that an importer redefines under its dotted name has the same id, and comes first. */
  private void definitions(Instance file) {
    RuleUnit unit = file.unit;
    for (Element element : unit.model().getElements()) {
      if (element instanceof RuleDefinition rule && !unit.isBroken(rule)) {
        nodes.putIfAbsent(idOf(file.prefix, rule), rule(file, rule));
      } else if (element instanceof Import statement && isComponent(unit, statement)) {
        nodes.putIfAbsent(idOf(file.prefix, statement), component(file, statement));
      }
    }
    for (Import statement : unit.symbols().imports()) {
      if (unfolded.contains(idOf(file.prefix, statement))) {
        String prefix = file.prefix + statement.getName() + ".";
        unit.imported(statement)
            .ifPresent(inner -> definitions(new Instance(inner, prefix, Optional.of(statement))));
      }
    }
  }

  /** A file of constants and functions alone takes no shapes. */
  private static boolean isComponent(RuleUnit unit, Import statement) {
    return !unit.isBroken(statement)
        && unit.imported(statement)
            .map(inner -> inner.closure().stream().anyMatch(it -> !rulesOf(it).isEmpty()))
            .orElse(true);
  }

  private GraphNode rule(Instance file, RuleDefinition rule) {
    RuleUnit unit = file.unit;
    BodyReader body = new BodyReader(unit, call -> targetOf(file, call));
    body.rule(rule);
    String note = rule.isExtension() ? "extension" : isMarkedAsStart(rule) ? "start" : "";
    return new GraphNode(
        idOf(file.prefix, rule),
        Kind.RULE,
        file.prefix,
        rule.getName(),
        unit.symbols().isInDefaultStyle(rule) ? note : "style " + unit.styleOf(rule),
        unit.source(),
        Nodes.span(rule),
        heading(file).name(rule, Look.RULE).parameters(rule).build(Nodes.nameSpan(rule)),
        body.lines(),
        Optional.of(new Entry(rule.getName(), Declarations.parametersOf(rule))),
        List.of());
  }

  private GraphNode component(Instance file, Import statement) {
    Optional<RuleUnit> inner = file.unit.imported(statement);
    BodyReader body = new BodyReader(file.unit, call -> targetOf(file, call));
    List<Replacement> rest = new ArrayList<>(statement.getOverrides());
    rest.stream().filter(AttributeOverride.class::isInstance).forEach(it -> body.override(it, 0));
    rest.removeIf(AttributeOverride.class::isInstance);
    // In the component's order, so that plugging something in moves no line.
    for (RuleDefinition rule : inner.map(GraphReader::rulesOf).orElse(List.of())) {
      Optional<Replacement> override = Overrides.find(rest, MemberKey.of(rule));
      if (override.isPresent()) {
        rest.remove(override.get());
        body.override(override.get(), 0);
      } else if (rule.isExtension()) {
        body.extension(rule, statement);
      }
    }
    rest.forEach(override -> body.override(override, 0));
    return new GraphNode(
        idOf(file.prefix, statement),
        Kind.COMPONENT,
        file.prefix,
        statement.getName(),
        inner.map(it -> it.file().name()).orElse(statement.getPath()),
        file.unit.source(),
        Nodes.span(statement),
        heading(file).name(statement, Look.VARIABLE).build(Nodes.nameSpan(statement)),
        body.lines(),
        inner.flatMap(GraphReader::startRuleOf).map(rule -> entryOf(statement, rule)),
        inner.stream()
            .flatMap(it -> it.symbols().members().stream())
            .filter(member -> MemberKind.of(member) == MemberKind.ATTRIBUTE)
            .map(Member::getName)
            .distinct()
            .toList());
  }

  private static Entry entryOf(Import statement, RuleDefinition start) {
    return new Entry(
        statement.getName() + "." + (start.isStart() ? "start" : start.getName()),
        Declarations.parametersOf(start));
  }

  private void attributes(RuleUnit unit) {
    List<Line> lines = new ArrayList<>();
    for (Member member : unit.symbols().members()) {
      if (member instanceof FunctionDefinition value
          && MemberKind.of(value) != MemberKind.FUNCTION
          && unit.symbols().isInDefaultStyle(value)
          && !unit.isBroken(value)) {
        LineBuilder line = new LineBuilder(unit, 0).clause(Line.Clause.Kind.ATTRIBUTE, value);
        if (MemberKind.of(value) == MemberKind.CONSTANT) {
          line.word("const", Look.KEYWORD).space();
        }
        line.name(value, Look.ATTRIBUTE).space().sign("=").space().value(value.getBody());
        lines.add(line.build(Nodes.span(value)));
      }
    }
    if (!lines.isEmpty()) {
      Span first = lines.get(0).span();
      String title = "Attributes";
      nodes.put(
          ATTRIBUTES,
          new GraphNode(
              ATTRIBUTES,
              Kind.ATTRIBUTES,
              "",
              title,
              unit.file().name(),
              unit.source(),
              first,
              new LineBuilder(unit, 0).word(title, Look.ATTRIBUTE).build(first),
              List.copyOf(lines),
              Optional.empty(),
              List.of()));
    }
  }

  private static LineBuilder heading(Instance file) {
    LineBuilder line = new LineBuilder(file.unit, 0);
    return file.prefix.isEmpty() ? line : line.sign(file.prefix);
  }

  private Target targetOf(Instance file, OperationCall call) {
    int arity = call.getArguments().size();
    ScopedName name = ScopedName.ofSuccessor(call);
    MemberKey key = MemberKey.rule(name.name(), arity);
    if (file.statement.flatMap(it -> Overrides.find(it.getOverrides(), key)).isPresent()) {
      return new Target(componentId(file.prefix.substring(0, file.prefix.length() - 1)), true);
    }
    return reached(file.prefix, name, arity).orElseGet(() -> undefined(file, call, name));
  }

  private Optional<Target> reached(String prefix, ScopedName name, int arity) {
    FileSymbols symbols = name.unit().symbols();
    MemberKey key = MemberKey.rule(name.name(), arity);
    Optional<Member> own =
        symbols
            .effective(key, name.style())
            .or(() -> symbols.inAllStyles(key).stream().findFirst());
    if (own.isPresent()) {
      return Optional.of(new Target(idOf(prefix, own.get()), true));
    }
    Optional<Import> statement = name.prefix();
    if (statement.isEmpty()) {
      ScopedName start = name.forRule();
      return start.equals(name) ? Optional.empty() : reached(prefix, start, arity);
    }
    String component = idOf(prefix, statement.get());
    return name.inward()
        .filter(any -> unfolded.contains(component))
        .flatMap(inner -> reached(prefix + statement.get().getName() + ".", inner, arity))
        .or(() -> Optional.of(new Target(component, true)));
  }

  /** Its parameters are named after the variables that the first call passes. */
  private Target undefined(Instance file, OperationCall call, ScopedName name) {
    List<String> parameters = new ArrayList<>();
    for (Expr argument : call.getArguments()) {
      String variable =
          argument instanceof NameExpr use
                  && Links.declaration(use).orElse(null) instanceof Variable
              ? Nodes.name(use)
              : "";
      boolean fits = !variable.isEmpty() && !parameters.contains(variable);
      parameters.add(fits ? variable : "value" + (parameters.size() + 1));
    }
    String id = file.prefix + name.name() + "/" + parameters.size();
    Span written = Nodes.nameSpan(call);
    undefined.putIfAbsent(
        id,
        new GraphNode(
            id,
            Kind.UNDEFINED,
            file.prefix,
            name.name(),
            "no rule",
            file.unit.source(),
            Nodes.span(call),
            heading(file).name(name.name(), Look.UNDEFINED_RULE, written).build(written),
            List.of(),
            Optional.of(new Entry(name.name(), List.copyOf(parameters))),
            List.of()));
    return new Target(id, false);
  }

  private static String idOf(String prefix, Member rule) {
    RuleUnit unit = RuleUnit.of(rule);
    String style = unit.symbols().isInDefaultStyle(rule) ? "" : " in " + unit.styleOf(rule);
    return prefix + rule.getName() + "/" + rule.getParameters().size() + style;
  }

  private static String idOf(String prefix, Import statement) {
    return componentId(prefix + statement.getName());
  }

  private static String componentId(String path) {
    return "import " + path;
  }

  private static List<RuleDefinition> rulesOf(RuleUnit unit) {
    return unit.symbols().members().stream()
        .filter(RuleDefinition.class::isInstance)
        .map(RuleDefinition.class::cast)
        .toList();
  }

  private static Optional<RuleDefinition> startRuleOf(RuleUnit unit) {
    return rulesOf(unit).stream()
        .min(
            Comparator.comparing((RuleDefinition rule) -> !rule.isStart())
                .thenComparing(rule -> !isMarkedAsStart(rule))
                .thenComparing(RuleDefinition::isExtension));
  }

  private static boolean isMarkedAsStart(RuleDefinition rule) {
    return rule.isStart()
        || RuleUnit.of(rule).symbols().annotationsOf(rule).stream()
            .anyMatch(AnnotationKind.START_RULE::matches);
  }
}
