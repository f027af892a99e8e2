package org.cga.lang.ide.graph.edit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ide.assets.DroppedPaths;
import org.cga.lang.ide.refactor.Preamble;
import org.cga.lang.ide.refactor.RefactoringChecks;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.info.AnnotationKind;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Element;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Literals;
import org.cga.runtime.resource.Resource;
import org.eclipse.emf.ecore.EObject;

/** Adds and removes rules, attributes and imports. */
record DefinitionEdits(Splicer splicer) {
  /** A new rule leaves its shape as it is. */
  Edit addRule(Optional<Element> previous, String name, List<String> parameters) {
    RefactoringChecks.requireName(name);
    if (!splicer.unit().symbols().inAllStyles(MemberKey.rule(name, parameters.size())).isEmpty()) {
      throw new RefusedException("There is a rule '" + name + "' already.");
    }
    return addRule(previous, name, parameters, StepEdits.terminalFor(name));
  }

  Edit addRule(Optional<Element> previous, String name, List<String> parameters, String body) {
    return splicer.paragraph(
        previous.filter(RuleDefinition.class::isInstance),
        CallEdits.withList(name, parameters) + " --> " + body);
  }

  Edit addAttribute(Typed.Assignment typed) {
    RefactoringChecks.requireName(typed.name());
    String definition = "attr " + typed.name() + " = " + typed.requiredValue("floors = 4");
    return atTheTop(
        typed.annotations().isEmpty()
            ? definition
            : typed.annotations() + splicer.lineBreak() + definition);
  }

  /** The import is named after the file. */
  Edit addImport(Resource file) {
    RuleUnit unit = splicer.unit();
    String stem = file.name().replaceFirst("\\.[^.]*$", "").replaceAll("\\W", "_");
    boolean isName = new TokenList(stem).code().size() == 1 && new TokenList(stem).at(0).isName();
    String name = RefactoringChecks.freeName(unit, isName ? stem : "_" + stem);
    return atTheTop(
        "import " + name + " : " + Literals.quote(DroppedPaths.pathOf(file, unit.file())));
  }

  /** A blank line parts it from a line of another kind. */
  private Edit atTheTop(String definition) {
    int firstRule =
        splicer.unit().symbols().members().stream()
            .filter(RuleDefinition.class::isInstance)
            .mapToInt(rule -> Nodes.span(rule).start())
            .findFirst()
            .orElse(Integer.MAX_VALUE);
    Preamble preamble = Preamble.before(splicer.unit(), firstRule);
    String keyword = definition.substring(0, definition.indexOf(' ') + 1);
    boolean isAlike =
        preamble.isEmpty() || Lines.around(splicer.text(), preamble.end()).startsWith(keyword);
    return preamble.append((isAlike ? "" : splicer.lineBreak()) + definition, splicer.lineBreak());
  }

  /** With its annotations, but for a group, which those below it are in too. */
  List<Edit> remove(Declaration definition) {
    Stream<AnnotationUse> annotations =
        splicer.unit().symbols().annotationsOf(definition).stream()
            .filter(annotation -> !AnnotationKind.GROUP.matches(annotation));
    return splicer.erase(
        Stream.<EObject>concat(annotations, Stream.of(definition)).map(Nodes::span).toList());
  }
}
