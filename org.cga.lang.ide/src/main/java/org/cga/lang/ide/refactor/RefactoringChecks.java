package org.cga.lang.ide.refactor;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.Symbol;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.Element;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.validation.Analysis;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.StandInLibrary;

/** The checks that all refactorings share. */
public final class RefactoringChecks {
  private RefactoringChecks() {}

  public static void requireName(String name) {
    List<Lexeme> tokens = new TokenList(name).code();
    if (tokens.size() != 1
        || !tokens.get(0).isName()
        || !tokens.get(0).text().equals(name)
        || name.contains(".")
        || name.equals("NIL")) {
      throw new RefusedException(
          "'" + name + "' cannot be a name. Use letters, digits and '_', and no keyword.");
    }
  }

  /** The stem, or the stem with a number, so that the file has no such word yet. */
  public static String freeName(RuleUnit unit, String stem) {
    Set<String> taken =
        TokenList.of(unit).code().stream().map(Lexeme::text).collect(Collectors.toSet());
    String name = stem;
    for (int number = 2;
        taken.contains(name) || Builtins.catalog().function(name).isPresent();
        number++) {
      name = stem + number;
    }
    return name;
  }

  /** The sources after the edits, which must bring no new errors. */
  public static Sources apply(Sources sources, List<FileEdits> changes) {
    Sources changed = sources;
    for (FileEdits change : changes) {
      if (StandInLibrary.holds(change.file())) {
        throw new RefusedException(
            change.file().name() + " belongs to the standard library, which is read-only.");
      }
      changed = changed.with(change.file().uri(), change.result());
    }
    List<List<String>> before =
        changes.stream()
            .map(change -> sources.read(change.file(), RefactoringChecks::errors))
            .toList();
    for (int index = 0; index < changes.size(); index++) {
      Resource file = changes.get(index).file();
      List<String> after = new ArrayList<>(changed.read(file, RefactoringChecks::errors));
      if (after.size() > before.get(index).size()) {
        before.get(index).forEach(after::remove);
        throw new RefusedException(
            "This would cause an error in " + file.name() + ": " + after.get(0));
      }
    }
    return changed;
  }

  /** Refuses unless a file mentions a symbol so many times: else a name has changed its meaning. */
  public static void requireMentions(Sources sources, Resource file, Symbol symbol, int count) {
    if (sources.read(file, unit -> NameIndex.of(unit).mentionsOf(symbol).size()) != count) {
      throw new RefusedException(
          "'" + symbol.name() + "' already means something else in " + file.name() + ".");
    }
  }

  /** Where a new definition can follow an element: after a comment on its last line, if any. */
  public static int after(RuleUnit unit, Element element) {
    return after(unit, Nodes.span(element).end());
  }

  /** The same after the token that ends at an offset. */
  public static int after(RuleUnit unit, int end) {
    TokenList tokens = TokenList.of(unit);
    int lineEnd = Lines.end(tokens.text(), end);
    boolean lineIsFree = tokens.at(tokens.startingBefore(lineEnd)).end() == end;
    boolean commentRunsOn =
        tokens.commentBefore(lineEnd).filter(comment -> comment.end() > lineEnd).isPresent();
    return lineIsFree && !commentRunsOn ? lineEnd : end;
  }

  private static List<String> errors(RuleUnit unit) {
    return Analysis.of(unit).problems().stream()
        .filter(problem -> problem.code().isError() && problem.code() != Code.IMPORT_HAS_ERRORS)
        .map(Problem::message)
        .toList();
  }
}
