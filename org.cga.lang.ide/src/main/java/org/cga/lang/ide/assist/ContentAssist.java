package org.cga.lang.ide.assist;

import com.google.inject.Injector;
import com.google.inject.name.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cga.lang.Language;
import org.cga.lang.ide.contentassist.antlr.internal.InternalCgaLexer;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;
import org.eclipse.xtext.ide.LexerIdeBindings;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.ide.editor.contentassist.antlr.internal.Lexer;

/** Runs Xtext's content assist. Its parser is large, and is loaded only with this class. */
final class ContentAssist {
  private static final Injector INJECTOR =
      Language.injector()
          .createChildInjector(
              binder -> {
                binder.bind(IContentAssistParser.class).to(MarkedAssistParser.class);
                binder
                    .bind(Lexer.class)
                    .annotatedWith(Names.named(LexerIdeBindings.CONTENT_ASSIST))
                    .to(InternalCgaLexer.class);
              });

  private ContentAssist() {}

  /** The names and keywords that may stand in place of a word, the likeliest first. */
  static List<Proposal> proposals(RuleUnit file, Span word, String typed) {
    Excerpt excerpt = Excerpt.of(file, word, typed);
    CgaProposalProvider provider = new CgaProposalProvider(file, word.start(), typed);
    INJECTOR.injectMembers(provider);
    Acceptor acceptor = new Acceptor();
    provider.createProposals(
        INJECTOR.getInstance(CgaContextFactory.class).create(excerpt), acceptor);
    return acceptor.byPriority.values().stream().flatMap(List::stream).toList();
  }

  /** Unlike Xtext's, it keeps the order within a priority, which is that of the source. */
  private static final class Acceptor implements IIdeContentProposalAcceptor {
    final Map<Integer, List<Proposal>> byPriority = new TreeMap<>(Comparator.reverseOrder());

    @Override
    public void accept(ContentAssistEntry entry, int priority) {
      byPriority
          .computeIfAbsent(priority, any -> new ArrayList<>())
          .add((Proposal) entry.getSource());
    }

    @Override
    public boolean canAcceptMoreProposals() {
      return true;
    }
  }
}
