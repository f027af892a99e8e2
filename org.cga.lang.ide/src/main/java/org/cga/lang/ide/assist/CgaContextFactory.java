package org.cga.lang.ide.assist;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Multimap;
import com.google.common.util.concurrent.MoreExecutors;
import java.util.Collection;
import java.util.List;
import org.cga.lang.source.RuleUnit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.TextRegion;

/** Asks the grammar what may stand in place of the name at an excerpt's caret. Used once. */
final class CgaContextFactory extends ContentAssistContextFactory {
  private EObject model;

  List<ContentAssistContext> create(Excerpt excerpt) {
    RuleUnit unit = excerpt.unit();
    String text = unit.source().text();
    int offset = excerpt.name().end();
    model = excerpt.part().orElse(unit.model());
    ((MarkedAssistParser) getParser()).lookAheadIn(unit.tokens());
    setPool(MoreExecutors.newDirectExecutorService());
    return List.of(
        create(text, new TextRegion(offset, 0), offset, (XtextResource) unit.model().eResource()));
  }

  /** The caret is always in a name, so what could follow that name is of no interest. */
  @Override
  protected void handleLastCompleteNodeIsPartOfLookahead() {}

  @Override
  protected void handleLastCompleteNodeHasNoGrammarElement(
      List<ContentAssistContext.Builder> contexts, EObject previous) {}

  /** The excerpt's model has a part at the caret, which need not be guessed from the one before. */
  @Override
  protected Multimap<EObject, AbstractElement> computeCurrentModel(
      EObject previous, INode lastComplete, Collection<AbstractElement> followElements) {
    Multimap<EObject, AbstractElement> byModel = LinkedHashMultimap.create();
    byModel.putAll(model, followElements);
    return byModel;
  }
}
