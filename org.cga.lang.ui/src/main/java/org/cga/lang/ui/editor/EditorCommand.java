package org.cga.lang.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cga.lang.ide.format.Formatter;
import org.cga.lang.ide.refactor.ExtractAttribute;
import org.cga.lang.ide.refactor.ExtractRule;
import org.cga.lang.ide.refactor.Rename;
import org.cga.lang.ide.search.CallNode;
import org.cga.lang.ide.search.Definitions;
import org.cga.lang.ide.search.References;
import org.cga.lang.ide.search.WorkspaceEntry;
import org.cga.lang.ide.text.LineComments;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.ui.internal.navigation.Editors;
import org.cga.lang.ui.internal.refactor.NamingWizard;
import org.cga.lang.ui.internal.search.CallHierarchyView;
import org.cga.lang.ui.internal.search.ReferenceSearch;
import org.cga.lang.ui.internal.search.SymbolChooser;
import org.cga.lang.ui.projects.EditorSources;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.search.ui.NewSearchUI;

/** The commands of the editor. Their names, keys and menu entries are in {@code plugin.xml}. */
enum EditorCommand {
  OPEN_DEFINITION("openDefinition"),
  FIND_REFERENCES("findReferences"),
  CALL_HIERARCHY("callHierarchy"),
  QUICK_OUTLINE("quickOutline"),
  MATCHING_BRACKET("matchingBracket"),
  TOGGLE_COMMENT("toggleComment"),
  FORMAT("format"),
  TOGGLE_HINTS("toggleHints"),
  TOGGLE_COMPILED_FORMS("toggleCompiledForms"),
  RENAME("rename"),
  EXTRACT_RULE("extractRule"),
  EXTRACT_ATTRIBUTE("extractAttribute");

  private final String shortId;

  EditorCommand(String shortId) {
    this.shortId = shortId;
  }

  String id() {
    return "org.cga.lang.ui." + shortId;
  }

  IAction actionFor(RuleEditor editor) {
    IAction action =
        new Action() {
          @Override
          public void run() {
            editor.version().ifPresent(version -> runIn(editor, version, editor.selection()));
          }
        };
    action.setActionDefinitionId(id());
    return action;
  }

  void runIn(RuleEditor editor, EditorSources.Version version, Span selection) {
    int caret = selection.start();
    switch (this) {
      case OPEN_DEFINITION ->
          ask(version, unit -> Definitions.at(unit, caret))
              .ifPresentOrElse(
                  found -> Editors.reveal(found.targets().get(0)),
                  () -> editor.tell("Nothing here has a definition to open."));
      case FIND_REFERENCES ->
          ask(version, unit -> References.symbolAt(unit, caret))
              .ifPresentOrElse(
                  symbol -> NewSearchUI.runQueryInBackground(new ReferenceSearch(symbol)),
                  () -> editor.tell("Place the caret on a name."));
      case CALL_HIERARCHY ->
          ask(version, unit -> CallNode.at(unit, caret))
              .ifPresentOrElse(
                  CallHierarchyView::open,
                  () -> editor.tell("Place the caret in a rule or function."));
      case QUICK_OUTLINE ->
          SymbolChooser.open(
              "Go to Definition in " + version.path().getFileName(),
              () -> WorkspaceEntry.in(version.sources(), List.of(version.file())));
      case MATCHING_BRACKET ->
          BracketMatcher.partnerAt(new TokenList(version.text()), caret)
              .ifPresent(pair -> editor.selectAndReveal(pair.partner() + 1, 0));
      case TOGGLE_COMMENT -> editor.apply(LineComments.toggle(version.text(), selection));
      case FORMAT ->
          ask(version, unit -> Optional.of(Formatter.edits(unit))).ifPresent(editor::apply);
      case TOGGLE_HINTS -> {
        InlineHints.toggleParameterNames();
        editor.viewer().updateCodeMinings();
      }
      case TOGGLE_COMPILED_FORMS -> {
        boolean marks = EditorSources.toggleCompiledForms();
        editor.tell("Warnings for Esri's runtime are " + (marks ? "on." : "off."));
      }
      case RENAME ->
          NamingWizard.open("Rename", () -> Rename.at(version.sources(), version.file(), caret));
      case EXTRACT_RULE ->
          NamingWizard.open(
              "Extract Rule", () -> ExtractRule.of(version.sources(), version.file(), selection));
      case EXTRACT_ATTRIBUTE ->
          NamingWizard.open(
              "Extract Attribute",
              () -> ExtractAttribute.at(version.sources(), version.file(), caret));
    }
  }

  private static <T> Optional<T> ask(
      EditorSources.Version version, Function<RuleUnit, Optional<T>> question) {
    return EditorSources.whileBusy(() -> version.ask(question)).flatMap(answer -> answer);
  }
}
