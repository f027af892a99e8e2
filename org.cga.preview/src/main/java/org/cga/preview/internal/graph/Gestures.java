package org.cga.preview.internal.graph;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cga.lang.ide.assets.DroppedPaths;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.Line;
import org.cga.lang.ide.graph.edit.GraphEdits;
import org.cga.lang.ide.graph.edit.Suggestion;
import org.cga.lang.ide.graph.layout.Hit;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.problem.Span;
import org.cga.lang.source.SourceText;
import org.cga.lang.ui.editor.RuleEditor;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.preview.internal.graph.Prompt.Question;
import org.cga.preview.internal.session.SourceLink;
import org.cga.runtime.resource.Resource;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IViewSite;

/** The gestures that edit the text, each with the question that it asks first. */
final class Gestures {
  private static final String RENAME_COMMAND = "org.cga.lang.ui.rename";
  private static final Question OPERATION =
      Question.of("An operation or a successor, such as extrude(10) or split(y) { ~3 : Floor }*")
          .suggesting(Suggestion::operations);

  private final IViewSite site;
  private final GraphFeed feed;
  private final GraphCanvas canvas;
  private final Prompt prompt;
  private final EditRunner runner;

  Gestures(IViewSite site, GraphFeed feed, GraphCanvas canvas, Prompt prompt, EditRunner runner) {
    this.site = site;
    this.feed = feed;
    this.canvas = canvas;
    this.prompt = prompt;
    this.runner = runner;
  }

  void cancel() {
    prompt.close();
  }

  void addRule(Point place) {
    SourceText file = file();
    ask(
        place,
        "Add Rule",
        Question.of("The new rule's name"),
        (edits, name) -> edits.addRule(file, name));
  }

  void addAttribute(Point place) {
    SourceText file = file();
    Question question =
        Question.of("A name and a value, such as floors = 4 or @Range(min=1, max=9) floors = 4");
    ask(place, "Add Attribute", question, (edits, typed) -> edits.addAttribute(file, typed));
  }

  void addComponent(Point place) {
    SourceText file = file();
    Resource own = file.file();
    List<String> paths =
        EditorSources.whileBusy(
                () ->
                    Sources.ruleFilesOf(own.workspace()).stream()
                        .filter(other -> !other.equals(own))
                        .map(Resource::path)
                        .toList())
            .orElse(List.of());
    Question question =
        Question.of("The path of a rule file, or a part of it. You can also drop the file here.")
            .suggesting(typed -> Suggestion.paths(paths, typed));
    ask(place, "Add Component", question, (edits, path) -> edits.addComponent(file, path));
  }

  void addComponent(Path dropped) {
    SourceText file = file();
    make(
        "Add Component",
        edits ->
            edits.addComponent(
                file,
                DroppedPaths.reach(file.file(), dropped)
                    .map(Resource::path)
                    .orElseThrow(
                        () ->
                            new RefusedException(
                                "Rules read only their project and its libraries."))));
  }

  void addOperation(Hit at) {
    ask(at, "Add Operation", OPERATION, (edits, typed) -> edits.addOperation(at.node(), typed));
  }

  void insertBefore(Hit at, Line line) {
    ask(at, "Insert", OPERATION, (edits, typed) -> edits.insertBefore(at.node(), line, typed));
  }

  void insertAfter(Hit at, Line line) {
    ask(at, "Insert", OPERATION, (edits, typed) -> edits.insertAfter(at.node(), line, typed));
  }

  void addPart(Hit at, Line line) {
    Question question =
        Question.of("A size or a selector, and what becomes of it, such as ~1 : Wall");
    ask(at, "Add Part", question, (edits, typed) -> edits.addPart(at.node(), line, typed));
  }

  void addCase(Hit at) {
    Question question =
        Question.of("A condition or a share, and what happens then, such as level == 0 : Shop");
    ask(at, "Add Case", question, (edits, typed) -> edits.addCase(at.node(), at.line(), typed));
  }

  void addParameter(Hit at) {
    Question question = Question.of("A name, and what the calls pass, such as level = split.index");
    ask(at, "Add Parameter", question, (edits, typed) -> edits.addParameter(at.node(), typed));
  }

  void setAttribute(Hit at) {
    Question question =
        Question.of("An attribute of the component and its value, such as width = 18")
            .suggesting(typed -> Suggestion.attributes(at.node(), typed));
    ask(at, "Set Attribute", question, (edits, typed) -> edits.setAttribute(at.node(), typed));
  }

  /**
   * Types over the field that is hit, or else the line's step or last field, or the node's name.
   */
  void edit(Hit at) {
    Line line = at.line().orElse(at.node().heading());
    Optional<Line.Field> chosen =
        at.field()
            .or(
                () ->
                    at.line().isPresent() ? line.mainField() : line.fields().stream().findFirst());
    for (Line.Field field : chosen.stream().toList()) {
      Hit there = new Hit(at.box(), at.index(), chosen, false);
      String text = at.node().source().text(field.span());
      if (!field.declares()) {
        Question question =
            Question.of("Enter takes the change, and Esc drops it.").startingAs(text);
        ask(
            there,
            "Edit",
            question,
            (edits, typed) -> edits.replace(at.node(), field.span(), typed));
      } else if (feed.isEditable()) {
        prompt.ask(
            canvas.lens().toCanvas(there.corner()),
            Question.of("The new name").startingAs(text),
            name -> rename(at.node(), field.span(), name));
      }
    }
  }

  /** Where other files change too, the editor's own command shows them first. */
  private void rename(GraphNode node, Span declaration, String name) {
    runner.run(
        edits -> edits.rename(node, declaration.end(), name),
        changes -> {
          prompt.close();
          if (changes.size() <= 1) {
            changes.forEach(change -> runner.apply("Rename", change));
            return;
          }
          site.getService(SourceLink.class)
              .revealCurrent(node.source().locate(Span.at(declaration.end())), true);
          if (site.getPage().getActiveEditor() instanceof RuleEditor editor) {
            editor.getAction(RENAME_COMMAND).run();
          }
        });
  }

  void connect(Hit from, GraphNode target) {
    make("Connect", edits -> edits.connect(from.node(), from.line().flatMap(Line::outlet), target));
  }

  /** To the node whose name is typed, or else to a new rule. */
  void connectByName(Hit from, Point place) {
    Map<String, GraphNode> callable = new LinkedHashMap<>();
    feed.sheet().orElseThrow().graph().nodes().stream()
        .filter(node -> node.symbolFrom(from.node()).isPresent())
        .forEach(node -> callable.putIfAbsent(node.title(), node));
    Optional<Line.Outlet> outlet = from.line().flatMap(Line::outlet);
    ask(
        place,
        "Connect",
        Question.of("The name of a rule or a component, or of a new rule")
            .suggesting(typed -> Suggestion.names(callable.keySet(), typed)),
        (edits, name) ->
            callable.containsKey(name.strip())
                ? edits.connect(from.node(), outlet, callable.get(name.strip()))
                : edits.connectToNew(from.node(), outlet, name));
  }

  void disconnect(Hit at, Line.Successor successor) {
    make("Disconnect", edits -> edits.disconnect(at.node(), successor));
  }

  void removeStep(Hit at, Line line) {
    make("Remove", edits -> edits.removeStep(at.node(), line));
  }

  void removeClause(Hit at, Line.Clause clause) {
    make("Remove", edits -> edits.removeClause(at.node(), clause));
  }

  void delete(GraphNode node) {
    make("Delete", edits -> edits.delete(node));
  }

  Point placeOf(Hit at) {
    return canvas.lens().toCanvas(at.corner());
  }

  private void ask(
      Hit at, String label, Question question, BiFunction<GraphEdits, String, FileEdits> gesture) {
    ask(placeOf(at), label, question, gesture);
  }

  private void ask(
      Point place,
      String label,
      Question question,
      BiFunction<GraphEdits, String, FileEdits> gesture) {
    if (feed.isEditable()) {
      prompt.ask(place, question, typed -> make(label, edits -> gesture.apply(edits, typed)));
    }
  }

  private void make(String label, Function<GraphEdits, FileEdits> gesture) {
    runner.run(
        gesture,
        change -> {
          prompt.close();
          runner.apply(label, change);
        });
  }

  private SourceText file() {
    return feed.sheet().orElseThrow().graph().source();
  }
}
