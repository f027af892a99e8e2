package org.cga.lang.ide.graph.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.GraphNode.Kind;
import org.cga.lang.ide.graph.Line;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ide.refactor.RefactoringChecks;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.ide.refactor.Rename;
import org.cga.lang.ide.search.References;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Element;
import org.cga.lang.model.Entry;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.Import;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Production;
import org.cga.lang.model.ProductionBranch;
import org.cga.lang.model.Replacement;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.Step;
import org.cga.lang.problem.Span;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.source.SourceText;
import org.cga.runtime.resource.FileSearch;
import org.cga.runtime.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;

/**
 * The gestures of a graph, each as edits of the text that its node was read from. One that cannot
 * be made, or would cause an error, throws {@link RefusedException}. Not for a UI thread.
 */
public record GraphEdits(Sources sources) {
  /** Types over an argument, a label, a value or a whole step. */
  public FileEdits replace(GraphNode node, Span span, String typed) {
    Edit edit = new Edit(span, Typed.of(typed, node.source()).text());
    return change(node.source(), splicer -> List.of(edit));
  }

  /** Renames what is declared at an offset, in each file that mentions it. */
  public List<FileEdits> rename(GraphNode node, int offset, String name) {
    SourceText source = node.source();
    return Rename.at(withTextOf(source), source.file(), offset).edits(name.strip());
  }

  public FileEdits addRule(SourceText file, String name) {
    return change(
        file,
        splicer ->
            List.of(
                new DefinitionEdits(splicer).addRule(Optional.empty(), name.strip(), List.of())));
  }

  /** Such as {@code floors = 4}, perhaps after annotations. */
  public FileEdits addAttribute(SourceText file, String typed) {
    Typed.Assignment attribute = Typed.of(typed, file).assignment();
    return change(file, splicer -> List.of(new DefinitionEdits(splicer).addAttribute(attribute)));
  }

  /** Imports the file that a path names. */
  public FileEdits addComponent(SourceText file, String path) {
    Resource component =
        FileSearch.forImport(file.file().workspace(), file.file(), path.strip())
            .file()
            .orElseThrow(() -> new RefusedException("There is no file '" + path + "'."));
    return change(file, splicer -> List.of(new DefinitionEdits(splicer).addImport(component)));
  }

  /** Such as {@code width = 18}. */
  public FileEdits setAttribute(GraphNode component, String typed) {
    Typed.Assignment attribute = Typed.of(typed, component.source()).assignment();
    String value = attribute.requiredValue("width = 18");
    return change(
        component.source(),
        splicer ->
            new ImportEdits(splicer)
                .set(splicer.find(Import.class, component.span()), attribute.name(), value));
  }

  /** Such as {@code level = split.index}, where the value is what the calls pass. */
  public FileEdits addParameter(GraphNode node, String typed) {
    Typed.Assignment parameter = Typed.of(typed, node.source()).assignment();
    RefactoringChecks.requireName(parameter.name());
    requireUsedOnlyInItsFile(node);
    return change(
        node.source(),
        splicer ->
            new CallEdits(splicer).addParameter(keyOf(node), parameter.name(), parameter.value()));
  }

  /** An undefined rule gets its definition by this. */
  public FileEdits addOperation(GraphNode node, String typed) {
    String text = Typed.of(typed, node.source()).text();
    return change(node.source(), splicer -> append(splicer, node, text));
  }

  public FileEdits insertBefore(GraphNode node, Line line, String typed) {
    String text = Typed.of(typed, node.source()).text();
    return change(
        node.source(), splicer -> new StepEdits(splicer).before(stepOf(splicer, line), text));
  }

  public FileEdits insertAfter(GraphNode node, Line line, String typed) {
    String text = Typed.of(typed, node.source()).text();
    return change(
        node.source(), splicer -> new StepEdits(splicer).after(stepOf(splicer, line), text));
  }

  /** Such as {@code ~1 : Wall}, after the part that begins on a line. */
  public FileEdits addPart(GraphNode node, Line line, String typed) {
    String text = Typed.of(typed, node.source()).text();
    Span part = line.clause().orElseThrow().span();
    return change(
        node.source(),
        splicer -> new StepEdits(splicer).addPart(splicer.find(Entry.class, part), text));
  }

  /** Such as {@code level == 0 : Shop}, for the whole rule, or else for a line's step. */
  public FileEdits addCase(GraphNode node, Optional<Line> line, String typed) {
    String text = Typed.of(typed, node.source()).text();
    return change(
        node.source(),
        splicer -> {
          Production body =
              line.map(it -> EcoreUtil2.getContainerOfType(stepOf(splicer, it), Production.class))
                  .orElseGet(() -> splicer.find(RuleDefinition.class, node.span()).getBody());
          if (body == null) {
            throw new RefusedException(node.name() + " needs an operation first.");
          }
          return new StepEdits(splicer).addCase(body, text);
        });
  }

  public FileEdits removeStep(GraphNode node, Line line) {
    return change(node.source(), splicer -> new StepEdits(splicer).remove(stepOf(splicer, line)));
  }

  public FileEdits removeClause(GraphNode node, Line.Clause clause) {
    Span span = clause.span();
    return change(
        node.source(),
        splicer ->
            switch (clause.kind()) {
              case PART -> new StepEdits(splicer).removePart(splicer.find(Entry.class, span));
              case CASE ->
                  new StepEdits(splicer).removeCase(splicer.find(ProductionBranch.class, span));
              case OVERRIDE ->
                  new ImportEdits(splicer).remove(List.of(splicer.find(Replacement.class, span)));
              case ATTRIBUTE ->
                  new DefinitionEdits(splicer).remove(splicer.find(FunctionDefinition.class, span));
            });
  }

  /** Leads an outlet to a node. Without an outlet, the rule gets one more successor. */
  public FileEdits connect(GraphNode node, Optional<Line.Outlet> outlet, GraphNode target) {
    String symbol =
        target
            .symbolFrom(node)
            .orElseThrow(
                () -> new RefusedException(node.title() + " cannot call " + target.title() + "."));
    List<String> parameters = target.entry().orElseThrow().parameters();
    return change(node.source(), splicer -> lead(splicer, node, outlet, symbol, parameters));
  }

  /** As {@link #connect}, to a rule that is made for it. */
  public FileEdits connectToNew(GraphNode node, Optional<Line.Outlet> outlet, String typed) {
    String name = typed.strip();
    return change(
        node.source(),
        splicer -> {
          List<Edit> edits = new ArrayList<>(lead(splicer, node, outlet, name, List.of()));
          edits.add(
              new DefinitionEdits(splicer).addRule(elementOf(splicer, node), name, List.of()));
          return edits;
        });
  }

  public FileEdits disconnect(GraphNode node, Line.Successor successor) {
    return change(
        node.source(),
        splicer ->
            new CallEdits(splicer)
                .disconnect(List.of(splicer.find(OperationCall.class, successor.call()))));
  }

  /** Removes a rule or an import, and disconnects what leads to it. Comments stay. */
  public FileEdits delete(GraphNode node) {
    requireUsedOnlyInItsFile(node);
    return change(
        node.source(),
        splicer -> {
          CallEdits calls = new CallEdits(splicer);
          if (node.kind() == Kind.UNDEFINED) {
            return calls.disconnect(calls.callsOf(node.name(), keyOf(node).arity()));
          }
          Declaration definition = splicer.find(Declaration.class, node.span());
          List<OperationCall> leading =
              definition instanceof Import statement
                  ? calls.callsInto(statement)
                  : isOnlyDefinition(splicer.unit(), node)
                      ? calls.callsOf(node.name(), keyOf(node).arity())
                      : List.of();
          List<Edit> edits = new ArrayList<>(new DefinitionEdits(splicer).remove(definition));
          edits.addAll(
              calls.disconnect(
                  leading.stream().filter(it -> !EcoreUtil.isAncestor(definition, it)).toList()));
          return edits;
        });
  }

  /** Another style may have one, and a dotted name redefines an imported rule. */
  private static boolean isOnlyDefinition(RuleUnit unit, GraphNode rule) {
    return !rule.name().contains(".") && unit.symbols().inAllStyles(keyOf(rule)).size() == 1;
  }

  private static List<Edit> lead(
      Splicer splicer,
      GraphNode node,
      Optional<Line.Outlet> outlet,
      String symbol,
      List<String> parameters) {
    CallEdits calls = new CallEdits(splicer);
    if (outlet.orElse(null) instanceof Line.Successor successor) {
      return calls.redirect(
          splicer.find(OperationCall.class, successor.call()), symbol, parameters);
    }
    if (outlet.orElse(null) instanceof Line.Extension extension) {
      String head = CallEdits.withList(extension.name(), extension.parameters());
      String call = calls.callOf(symbol, parameters, extension.parameters());
      return new ImportEdits(splicer)
          .add(splicer.find(Import.class, node.span()), head + " --> " + call);
    }
    List<String> variables =
        node.kind() == Kind.UNDEFINED
            ? node.entry().orElseThrow().parameters()
            : CallEdits.variablesAround(splicer.find(RuleDefinition.class, node.span()));
    return append(splicer, node, calls.callOf(symbol, parameters, variables));
  }

  private static List<Edit> append(Splicer splicer, GraphNode node, String text) {
    if (node.kind() == Kind.UNDEFINED) {
      List<String> parameters = node.entry().orElseThrow().parameters();
      return List.of(
          new DefinitionEdits(splicer)
              .addRule(elementOf(splicer, node), node.name(), parameters, text));
    }
    return new StepEdits(splicer).append(splicer.find(RuleDefinition.class, node.span()), text);
  }

  private static Optional<Element> elementOf(Splicer splicer, GraphNode node) {
    return Nodes.at(splicer.unit().model(), node.nameOffset()).map(Nodes::elementOf);
  }

  private static Step stepOf(Splicer splicer, Line line) {
    return splicer.find(Step.class, line.step().orElseThrow());
  }

  private static MemberKey keyOf(GraphNode rule) {
    return MemberKey.rule(rule.name(), rule.entry().orElseThrow().parameters().size());
  }

  /** A gesture edits one file, and would break the others. */
  private void requireUsedOnlyInItsFile(GraphNode node) {
    Resource file = node.source().file();
    Sources present = withTextOf(node.source());
    present.read(file, unit -> References.symbolAt(unit, node.nameOffset())).stream()
        .flatMap(symbol -> References.to(present, symbol).stream())
        .map(mention -> mention.location().place().file())
        .filter(other -> !other.uri().equals(file.uri()))
        .findFirst()
        .ifPresent(
            other -> {
              throw new RefusedException(
                  other.name() + " uses " + node.name() + " too. Change it there first.");
            });
  }

  private FileEdits change(SourceText source, Function<Splicer, List<Edit>> gesture) {
    Sources present = withTextOf(source);
    List<Edit> edits = present.read(source.file(), unit -> gesture.apply(new Splicer(unit)));
    FileEdits change = new FileEdits(source.file(), source.text(), edits);
    RefactoringChecks.apply(present, List.of(change));
    return change;
  }

  private Sources withTextOf(SourceText source) {
    return sources.with(source.file().uri(), source.text());
  }
}
