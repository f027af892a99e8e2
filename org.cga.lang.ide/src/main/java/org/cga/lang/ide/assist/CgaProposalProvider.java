package org.cga.lang.ide.assist;

import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.cga.lang.ide.names.Role;
import org.cga.lang.ide.text.CamelCaseMatcher;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.info.AnnotationKind;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.DynamicCall;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.ModelPackage;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Reference;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.source.MemberKind;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.TokenKind;
import org.cga.lang.types.Inlining;
import org.cga.runtime.Program;
import org.cga.runtime.catalog.Selectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;

/**
 * Proposes for each element that the grammar allows at one caret: the user's names from the scope
 * provider, and built-ins from the catalog. The source of each entry is its {@link Proposal}.
 */
final class CgaProposalProvider extends IdeContentProposalProvider {
  private static final int DEFINITIONS = 6;
  private static final int SELECTORS = 5;
  private static final int USER_NAMES = 4;
  private static final int LITERALS = 3;
  private static final int BRANCHES = 2;
  private static final int BUILTINS = 1;

  private final RuleUnit file;
  private final int wordStart;
  private final String typed;

  CgaProposalProvider(RuleUnit file, int wordStart, String typed) {
    this.file = file;
    this.wordStart = wordStart;
    this.typed = typed;
  }

  /** At the margin a definition may begin, even if the one before it is unfinished. */
  @Override
  public void createProposals(
      Collection<ContentAssistContext> contexts, IIdeContentProposalAcceptor acceptor) {
    TokenList tokens = TokenList.of(file);
    Lexeme before = tokens.at(tokens.startingBefore(wordStart));
    if (Lines.start(tokens.text(), wordStart) == wordStart
        && (before.kind() != TokenKind.SIGN || before.closes() || before.is("*"))) {
      definitions(acceptor);
    }
    super.createProposals(contexts, acceptor);
  }

  /** Away from the margin, a word that can continue a rule is taken to. */
  @Override
  protected void _createProposals(
      RuleCall call, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
    if (call.getRule().getName().equals(TokenKind.END.name())
        && !(context.getCurrentModel() instanceof Reference)) {
      definitions(acceptor);
    }
  }

  @Override
  protected void _createProposals(
      Keyword keyword, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
    EObject model = context.getCurrentModel();
    if (isInAnnotation(model) || (model instanceof NameExpr use && !expected(use).anyValue())) {
      return;
    }
    String rule = GrammarUtil.containingRule(keyword).getName();
    accept(
        KeywordProposals.inRule(rule, keyword.getValue()).stream().toList(),
        rule.equals("Primary") ? LITERALS : BRANCHES,
        acceptor);
  }

  @Override
  protected void _createProposals(
      Assignment assignment, ContentAssistContext context, IIdeContentProposalAcceptor acceptor) {
    EObject model = context.getCurrentModel();
    switch (GrammarUtil.containingRule(assignment).getName() + "." + assignment.getFeature()) {
      case "OperationCall.target" -> operations(model, acceptor);
      case "NameExpr.target" -> values(model, acceptor);
      case "AttributeOverride.target", "RuleOverride.target" -> overridden(model, acceptor);
      case "DynamicCall.target" -> imports(model, acceptor);
      case "StyleReference.target" -> styles(model, acceptor);
      case "Inline.strategy" -> selectors(model, Inlining.strategies().stream().toList(), acceptor);
      case "AnnotationUse.name" -> accept(BuiltinProposals.annotations(), BUILTINS, acceptor);
      case "AnnotationArgument.name" -> annotationKeys(model, acceptor);
      default -> {}
    }
  }

  /** A rule that is used but not defined is the likeliest next definition. */
  private void definitions(IIdeContentProposalAcceptor acceptor) {
    TokenList tokens = TokenList.of(file);
    if (tokens.openBrackets(tokens.startingBefore(wordStart)).isEmpty()) {
      accept(DeclarationProposals.missingRules(file, wordStart), DEFINITIONS, acceptor);
      accept(KeywordProposals.DEFINITIONS, DEFINITIONS, acceptor);
    }
  }

  private void operations(EObject model, IIdeContentProposalAcceptor acceptor) {
    if (model instanceof OperationCall) {
      inScope(model, any -> true, acceptor);
      if (!(model.eContainer() instanceof DynamicCall)) {
        accept(List.of(KeywordProposals.NIL), LITERALS, acceptor);
        accept(BuiltinProposals.operations(), BUILTINS, acceptor);
      }
    }
  }

  private void values(EObject model, IIdeContentProposalAcceptor acceptor) {
    if (!(model instanceof NameExpr use)) {
      return;
    }
    if (isInAnnotation(use)) {
      inScope(use, found -> found instanceof Member && !is(found, MemberKind.FUNCTION), acceptor);
      return;
    }
    ExpectedValue expected = expected(use);
    selectors(use, expected.selectors(), acceptor);
    if (expected.settable()) {
      inScope(use, found -> found instanceof Import || is(found, MemberKind.ATTRIBUTE), acceptor);
      accept(BuiltinProposals.writable(), USER_NAMES, acceptor);
    }
    if (expected.anyValue()) {
      inScope(use, any -> true, acceptor);
      accept(BuiltinProposals.functions(expected.inSelector()), BUILTINS, acceptor);
    }
  }

  private void overridden(EObject model, IIdeContentProposalAcceptor acceptor) {
    inScope(model, found -> is(found, MemberKind.ATTRIBUTE), acceptor);
    inScope(model, found -> found instanceof RuleDefinition rule && rule.isExtension(), acceptor);
  }

  /** Before a dynamic import's overrides, where no dot follows the name. */
  private void imports(EObject model, IIdeContentProposalAcceptor acceptor) {
    for (IEObjectDescription found : scopeOf(model).getAllElements()) {
      accept(
          List.of(Proposal.word(found.getName().toString(), Role.IMPORT, "")),
          USER_NAMES,
          acceptor);
    }
  }

  private void styles(EObject model, IIdeContentProposalAcceptor acceptor) {
    accept(List.of(Proposal.word(Program.DEFAULT_STYLE, Role.STYLE, "")), USER_NAMES, acceptor);
    inScope(model, any -> true, acceptor);
  }

  private void annotationKeys(EObject model, IIdeContentProposalAcceptor acceptor) {
    if (Nodes.elementOf(model) instanceof AnnotationUse annotation) {
      List<Proposal> keys =
          AnnotationKind.of(annotation).stream()
              .flatMap(kind -> kind.keys().stream())
              .map(key -> KeywordProposals.of(key, key + "=", ""))
              .toList();
      accept(keys, SELECTORS, acceptor);
    }
  }

  private void selectors(
      EObject model, List<Selectors> sets, IIdeContentProposalAcceptor acceptor) {
    List<Proposal> words =
        sets.stream()
            .flatMap(set -> set.keywords().stream())
            .map(
                keyword ->
                    Proposal.word(
                        keyword,
                        Role.SELECTOR,
                        SelectorHelp.of(model, keyword).map(HoverText::description).orElse("")))
            .toList();
    accept(words, SELECTORS, acceptor);
  }

  /**
   * Finding a definition's type and comment takes time, so the typed letters are compared first.
   */
  private void inScope(
      EObject model, Predicate<Declaration> wanted, IIdeContentProposalAcceptor acceptor) {
    for (IEObjectDescription found : scopeOf(model).getAllElements()) {
      String name = found.getName().toString();
      Declaration declaration = (Declaration) found.getEObjectOrProxy();
      if (wanted.test(declaration) && CamelCaseMatcher.match(name, typed)) {
        accept(List.of(DeclarationProposals.of(name, declaration)), USER_NAMES, acceptor);
      }
    }
  }

  private IScope scopeOf(EObject model) {
    return getScopeProvider().getScope(model, ModelPackage.Literals.REFERENCE__TARGET);
  }

  private ExpectedValue expected(NameExpr use) {
    return ExpectedValue.at(use, !typed.isEmpty());
  }

  private static boolean isInAnnotation(EObject part) {
    return Nodes.elementOf(part) instanceof AnnotationUse;
  }

  private static boolean is(Declaration declaration, MemberKind kind) {
    return declaration instanceof Member member && MemberKind.of(member) == kind;
  }

  private static void accept(
      List<Proposal> proposals, int priority, IIdeContentProposalAcceptor acceptor) {
    for (Proposal proposal : proposals) {
      ContentAssistEntry entry = new ContentAssistEntry();
      entry.setProposal(proposal.insertion().text());
      entry.setSource(proposal);
      acceptor.accept(entry, priority);
    }
  }
}
