package org.cga.lang.ide.graph.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.DynamicCall;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.Replacement;
import org.cga.lang.problem.Span;
import org.cga.lang.scoping.Overrides;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.MemberKind;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.eclipse.emf.ecore.EObject;

/** Adds and removes the overrides of imports. */
record ImportEdits(Splicer splicer) {
  List<Edit> add(Import statement, String override) {
    List<Replacement> present = statement.getOverrides();
    if (!present.isEmpty()) {
      return splicer.afterItem(present, present.get(present.size() - 1), ",", override);
    }
    int end = Nodes.span(statement).end();
    if (!statement.isParenthesized()) {
      return List.of(Edit.insert(end, " (" + override + ")"));
    }
    // Empty parentheses protect all attributes, which from now on must be named.
    String own = new TokenList(override).at(0).text();
    String protections =
        sharedAttributes(statement)
            .filter(name -> !name.equals(own))
            .map(name -> name + ", ")
            .collect(Collectors.joining());
    return List.of(Edit.insert(end - 1, protections + override));
  }

  private Stream<String> sharedAttributes(Import statement) {
    Set<String> own = attributesOf(splicer.unit()).collect(Collectors.toSet());
    return splicer.unit().imported(statement).stream()
        .flatMap(ImportEdits::attributesOf)
        .filter(own::contains)
        .distinct();
  }

  private static Stream<String> attributesOf(RuleUnit unit) {
    return unit.symbols().members().stream()
        .filter(member -> MemberKind.of(member) == MemberKind.ATTRIBUTE)
        .map(Member::getName);
  }

  /** Replaces the override of an attribute, or adds one. */
  List<Edit> set(Import statement, String name, String value) {
    String override = name + " = " + value;
    return Overrides.find(statement.getOverrides(), MemberKey.function(name, 0))
        .map(present -> List.of(new Edit(Nodes.span(present), override)))
        .orElseGet(() -> add(statement, override));
  }

  /** Overrides of one import. With the last go the parentheses, which alone would protect all. */
  List<Edit> remove(List<Replacement> going) {
    EObject owner = going.get(0).eContainer();
    List<Replacement> all =
        owner instanceof Import statement
            ? statement.getOverrides()
            : ((DynamicCall) owner).getOverrides();
    List<Span> spans = new ArrayList<>(splicer.itemsWithSigns(all, going));
    if (going.size() == all.size()) {
      TokenList tokens = splicer.tokens();
      int open = tokens.firstOf(Nodes.span(all.get(0))) - 1;
      spans.add(tokens.at(open).span());
      spans.add(tokens.at(tokens.partner(open)).span());
    }
    return splicer.erase(spans);
  }
}
