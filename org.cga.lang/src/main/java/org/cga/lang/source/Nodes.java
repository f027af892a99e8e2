package org.cga.lang.source;

import java.util.List;
import java.util.Optional;
import org.cga.lang.model.Element;
import org.cga.lang.model.Expr;
import org.cga.lang.model.Parenthesized;
import org.cga.lang.model.Reference;
import org.cga.lang.problem.Span;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Where the parts of a model stand in the text. */
public final class Nodes {
  private Nodes() {}

  /** The whole of a part, without the space and comments around it. */
  public static Span span(EObject part) {
    ICompositeNode node = NodeModelUtils.getNode(part);
    int start = node.getOffset();
    return new Span(start, Math.max(start, node.getEndOffset()));
  }

  /** The name of a reference as it is written, with all its dots. Reading it links nothing. */
  public static String name(Reference reference) {
    for (Adapter adapter : reference.eAdapters()) {
      if (adapter instanceof WrittenName known) {
        return known.text;
      }
    }
    WrittenName name = new WrittenName(firstWord(reference));
    reference.eAdapters().add(name);
    return name.text;
  }

  /** Each check of each variant asks for a name again, and finding its token is slow. */
  private static final class WrittenName extends AdapterImpl {
    private final String text;

    WrittenName(String text) {
      this.text = text;
    }
  }

  /** The first token of a part. */
  public static String firstWord(EObject part) {
    return firstLeaf(part).map(INode::getText).orElse("");
  }

  /** The name of a reference, declaration or annotation; of any other part, its first token. */
  public static Span nameSpan(EObject part) {
    EStructuralFeature feature = part.eClass().getEStructuralFeature("name");
    List<INode> named =
        feature == null ? List.of() : NodeModelUtils.findNodesForFeature(part, feature);
    Optional<INode> node = named.stream().findFirst().or(() -> firstLeaf(part));
    return node.map(leaf -> new Span(leaf.getOffset(), leaf.getEndOffset()))
        .orElseGet(() -> span(part));
  }

  /** The token that gave a feature its value, such as an operator or an import's path. */
  public static Span featureSpan(EObject part, String featureName) {
    List<INode> nodes =
        NodeModelUtils.findNodesForFeature(part, part.eClass().getEStructuralFeature(featureName));
    return nodes.isEmpty()
        ? span(part)
        : new Span(nodes.get(0).getOffset(), nodes.get(0).getEndOffset());
  }

  /** The innermost part that has the character at an offset, or the last one at the text's end. */
  public static Optional<EObject> at(EObject root, int offset) {
    ICompositeNode text = NodeModelUtils.getNode(root);
    return Optional.ofNullable(text)
        .map(
            node ->
                NodeModelUtils.findLeafNodeAtOffset(
                    node.getRootNode(), Math.min(offset, node.getRootNode().getTotalLength() - 1)))
        .map(NodeModelUtils::findActualSemanticObjectFor);
  }

  /** The top-level element that holds a part. */
  public static Element elementOf(EObject part) {
    return EcoreUtil2.getContainerOfType(part, Element.class);
  }

  public static Expr withoutParentheses(Expr expression) {
    Expr inner = expression;
    while (inner instanceof Parenthesized group && group.getInner() != null) {
      inner = group.getInner();
    }
    return inner;
  }

  private static Optional<INode> firstLeaf(EObject part) {
    return Optional.ofNullable(firstLeafOrNull(NodeModelUtils.getNode(part)));
  }

  /** Asked for every name in a file, so it avoids Xtext's slower iterators. */
  private static INode firstLeafOrNull(INode node) {
    if (!(node instanceof ICompositeNode parent)) {
      return ((ILeafNode) node).isHidden() ? null : node;
    }
    INode leaf = null;
    for (INode child = parent.getFirstChild();
        child != null && leaf == null;
        child = child.getNextSibling()) {
      leaf = firstLeafOrNull(child);
    }
    return leaf;
  }

  /** The top-level element after the one that holds a part. */
  public static Optional<Element> nextElement(EObject part) {
    List<Element> elements = RuleUnit.of(part).model().getElements();
    int next = elements.indexOf(elementOf(part)) + 1;
    return next < elements.size() ? Optional.of(elements.get(next)) : Optional.empty();
  }

  /** As {@link #nextElement}, if that begins on the line in which the part ends. */
  public static Optional<Element> nextElementOnLine(EObject part) {
    SourceText source = RuleUnit.of(part).source();
    return nextElement(part)
        .filter(next -> source.lineOf(span(next).start()) == source.lineOf(span(part).end()));
  }
}
