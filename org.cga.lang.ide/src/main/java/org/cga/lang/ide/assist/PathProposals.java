package org.cga.lang.ide.assist;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cga.lang.ide.names.Role;
import org.cga.lang.ide.sources.FilePaths;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.Label;
import org.cga.lang.model.NameExpr;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.resource.FileSearch;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.WorkspacePaths;
import org.eclipse.emf.ecore.EObject;

/** Completes a path inside a string, one folder at a time. */
final class PathProposals {
  private PathProposals() {}

  static Completions in(RuleUnit unit, Lexeme string, int offset) {
    TokenList tokens = TokenList.of(unit);
    int index = tokens.startingBefore(string.end());
    String typed = tokens.text().substring(string.start() + 1, offset);
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    Span replaced = new Span(string.start() + 1 + folder.length(), offset);
    boolean isImport = FilePaths.isImportPath(tokens, index);
    if (!isImport && !mayBeAsset(unit, string)) {
      return new Completions(replaced, List.of());
    }
    Resource file = unit.file();
    Map<String, Role> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (String base : isImport ? FileSearch.importFolders(file) : FileSearch.assetFolders(file)) {
      for (String start : WorkspacePaths.resolve(base, folder).stream().toList()) {
        int depth = WorkspacePaths.parts(start).size();
        for (String path : file.workspace().filesBelow(start)) {
          List<String> parts = WorkspacePaths.parts(path);
          boolean isRuleFile = path.toLowerCase(Locale.ROOT).endsWith(".cga");
          if (isRuleFile == isImport && !path.equals(file.path()) && !path.contains("/.")) {
            boolean isFolder = parts.size() > depth + 1;
            entries.put(
                parts.get(depth) + (isFolder ? "/" : ""), isFolder ? Role.FOLDER : Role.FILE);
          }
        }
      }
    }
    List<Proposal> proposals =
        entries.entrySet().stream()
            .map(entry -> Proposal.word(entry.getKey(), entry.getValue(), ""))
            .toList();
    return Completions.matching(replaced, typed.substring(folder.length()), proposals);
  }

  /** Any string may end up as a path, but not one that a built-in takes for something else. */
  private static boolean mayBeAsset(RuleUnit unit, Lexeme string) {
    if (!(Excerpt.of(unit, string.span(), "").part().orElse(null) instanceof NameExpr value)) {
      return false;
    }
    EObject whole = ExpectedValue.wholeExpression(value);
    if (whole.eContainer() instanceof Label || Nodes.elementOf(whole) instanceof AnnotationUse) {
      return false;
    }
    List<Signature> signatures =
        whole.eContainer() instanceof Invocation call
            ? CallSite.of(call, call.getArguments().indexOf(whole)).signatures()
            : List.of();
    return signatures.isEmpty()
        || signatures.stream()
            .flatMap(signature -> signature.parameters().stream())
            .anyMatch(
                parameter ->
                    parameter.kind() instanceof Parameter.FilePath
                        || parameter.kind() instanceof Parameter.Target);
  }
}
