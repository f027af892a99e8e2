package org.cga.lang.ide.lsp;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ide.names.OutlineEntry;
import org.cga.lang.ide.search.CallNode;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.Folds;
import org.cga.lang.source.SourceText;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SymbolInformation;

/** Outlines, folds and the call hierarchy. */
final class StructureRequests {
  private StructureRequests() {}

  static DocumentSymbol symbol(SourceText source, OutlineEntry entry) {
    return new DocumentSymbol(
        entry.label(),
        Kinds.symbol(entry.role()),
        Ranges.of(source, entry.span()),
        Ranges.of(source, entry.nameSpan()),
        entry.detail(),
        entry.children().stream().map(child -> symbol(source, child)).toList());
  }

  /** A symbol and those in it, each with the name of its container, which may be null. */
  @SuppressWarnings("deprecation") // It is all that a client without trees takes.
  static Stream<SymbolInformation> flattened(DocumentSymbol tree, String uri, String container) {
    return Stream.concat(
        Stream.of(
            new SymbolInformation(
                tree.getName(), tree.getKind(), new Location(uri, tree.getRange()), container)),
        tree.getChildren().stream().flatMap(child -> flattened(child, uri, tree.getName())));
  }

  static FoldingRange fold(SourceText source, Folds.Fold fold) {
    Range lines = Ranges.of(source, fold.span());
    FoldingRange range = new FoldingRange(lines.getStart().getLine(), lines.getEnd().getLine());
    if (fold.isComment()) {
      range.setKind(FoldingRangeKind.Comment);
    }
    return range;
  }

  static CallHierarchyItem item(Documents documents, CallNode node) {
    Location name = documents.locate(node.definition().place());
    return new CallHierarchyItem(
        node.symbol().name(),
        Kinds.symbol(node.role()),
        name.getUri(),
        name.getRange(),
        name.getRange());
  }

  /** The node that an item was made from, if it is still there. */
  static Optional<CallNode> node(Documents documents, Sources sources, CallHierarchyItem item) {
    return sources.read(
        documents.file(item.getUri()),
        unit -> CallNode.at(unit, Ranges.offset(unit.source(), item.getSelectionRange().getEnd())));
  }

  static List<Range> calls(CallNode node) {
    return node.calls().stream().map(call -> Ranges.onOneLine(call.place())).toList();
  }
}
