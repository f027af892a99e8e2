package org.cga.lang.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.StyleReference;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.MessageText;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.scoping.Overrides;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.scoping.Visibility;
import org.cga.lang.source.ImportTarget;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.MemberKind;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.source.UnitLoader;
import org.cga.lang.syntax.Literals;
import org.cga.lang.types.TypeChecker;
import org.cga.runtime.Program;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.WorkspacePaths;
import org.cga.runtime.text.Suggestions;
import org.eclipse.xtext.validation.Check;

/** Checks an import's prefix, file and styles, and the attributes that pass into it. */
public class ImportValidator extends AbstractCgaValidator {
  @Check
  public void checkImport(Import statement) {
    if (isBroken()) {
      return;
    }
    Import first = unit().symbols().importNamed(statement.getName()).orElseThrow();
    if (!first.equals(statement)) {
      int line = unit().source().lineOf(Nodes.span(first).start());
      report(
          new Problem(
              Code.DUPLICATE_DEFINITION,
              Nodes.nameSpan(statement),
              "The prefix '"
                  + statement.getName()
                  + "' is already used by the import in line "
                  + line
                  + "."));
      return;
    }
    Span path = Nodes.featureSpan(statement, "path");
    ImportTarget target = unit().target(statement);
    if (target instanceof ImportTarget.Missing missing) {
      report(notFound(statement, path, missing));
    }
    ringThrough(target, new HashSet<>())
        .ifPresent(
            ring -> {
              String chain =
                  ring.stream().map(Resource::name).collect(Collectors.joining(" imports "));
              report(
                  new Problem(
                      Code.IMPORT_CYCLE,
                      path,
                      "A file cannot import itself: "
                          + chain
                          + " imports "
                          + unit().file().name()
                          + "."));
            });
    if (target instanceof ImportTarget.Loaded loaded) {
      if (loaded.respelled()) {
        Resource file = loaded.unit().file();
        report(spelling(statement, path, file.container().orElse(file)));
      }
      styles(statement, loaded.unit());
      propagation(statement, loaded.unit());
    }
  }

  private Problem notFound(Import statement, Span span, ImportTarget.Missing missing) {
    String path = UnitLoader.pathOf(unit(), statement);
    String message = "\"" + path + "\" " + missing.reason() + ".";
    if (path.startsWith("/ESRI.lib/")) {
      return new Problem(
          Code.IMPORT_NOT_FOUND,
          span,
          message + " If CityEngine has that file, add its ESRI.lib as a library.");
    }
    Problem problem = new Problem(Code.IMPORT_NOT_FOUND, span, message);
    return nearestFile(path)
        .map(
            near ->
                new Problem(problem.code(), span, message + " Did you mean \"" + near + "\"?")
                    .replacedBy(Literals.quote(near)))
        .orElse(problem);
  }

  /** A rule file of the project that has this name in another folder, or one much like it. */
  private Optional<String> nearestFile(String path) {
    List<String> parts = WorkspacePaths.parts(path);
    String name = parts.isEmpty() ? "" : parts.get(parts.size() - 1);
    String wanted = name.toLowerCase(Locale.ROOT).endsWith(".cga") ? name : name + ".cga";
    String own = unit().file().path();
    String rules = WorkspacePaths.projectOf(own) + "/rules/";
    String folder = own.startsWith(rules) ? rules : WorkspacePaths.folderOf(own) + "/";
    Map<String, String> byName = new HashMap<>();
    for (String file : unit().file().workspace().filesBelow(folder)) {
      if (file.endsWith(".cga") && !file.equals(own)) {
        byName.putIfAbsent(
            file.substring(file.lastIndexOf('/') + 1), file.substring(folder.length()));
      }
    }
    return Optional.of(wanted)
        .filter(byName::containsKey)
        .or(() -> Suggestions.nearest(wanted, byName.keySet()))
        .map(byName::get);
  }

  private Problem spelling(Import statement, Span span, Resource file) {
    String written = UnitLoader.pathOf(unit(), statement).replace('\\', '/');
    int start = file.path().length() - written.length();
    String right =
        file.path().regionMatches(true, start, written, 0, written.length())
            ? file.path().substring(start)
            : file.path();
    String message = "This path works only on Windows; write \"" + right + "\".";
    return new Problem(Code.IMPORT_SPELLING, span, message).replacedBy(Literals.quote(right));
  }

  /** A ring of imports that leaves this file by the target and comes back to it. */
  private Optional<List<Resource>> ringThrough(ImportTarget target, Set<RuleUnit> seen) {
    if (target instanceof ImportTarget.Cyclic cyclic) {
      return Optional.of(cyclic.ring()).filter(ring -> ring.get(0).equals(unit().file()));
    }
    if (target instanceof ImportTarget.Loaded loaded && seen.add(loaded.unit())) {
      return loaded.unit().symbols().imports().stream()
          .flatMap(inner -> ringThrough(loaded.unit().target(inner), seen).stream())
          .findFirst();
    }
    return Optional.empty();
  }

  private void styles(Import statement, RuleUnit imported) {
    List<String> offered = imported.symbols().styleNames();
    for (StyleReference style : statement.getStyles()) {
      String name = Nodes.name(style);
      if (!offered.contains(name) && !imported.mayHide(name)) {
        Problem problem =
            new Problem(
                Code.UNKNOWN_STYLE,
                Nodes.span(style),
                imported.file().name() + " has no style '" + name + "'.");
        report(MessageText.suggest(problem, name, offered));
      }
    }
  }

  private void propagation(Import statement, RuleUnit imported) {
    if (statement.isParenthesized() && statement.getOverrides().isEmpty()) {
      return;
    }
    for (Member theirs :
        Visibility.values(new ScopedName(List.of(), imported, Program.DEFAULT_STYLE, ""))) {
      MemberKey key = MemberKey.of(theirs);
      Optional<Member> ours = unit().symbols().effective(key, Program.DEFAULT_STYLE);
      boolean passes =
          ours.isPresent()
              && MemberKind.of(theirs) == MemberKind.ATTRIBUTE
              && MemberKind.of(ours.get()) == MemberKind.ATTRIBUTE
              && Overrides.find(statement.getOverrides(), key).isEmpty();
      if (passes && TypeChecker.typeOf(ours.get()).conflictsWith(TypeChecker.typeOf(theirs))) {
        String message =
            "'"
                + key.name()
                + "' does not pass its value to '"
                + statement.getName()
                + "."
                + key.name()
                + "', which is "
                + TypeChecker.typeOf(theirs).phrase()
                + ". Protect that attribute in the import if this is meant.";
        report(new Problem(Code.IGNORED_OVERRIDE, Nodes.nameSpan(ours.get()), message));
      }
    }
  }
}
