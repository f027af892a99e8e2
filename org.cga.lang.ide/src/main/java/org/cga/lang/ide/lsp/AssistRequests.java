package org.cga.lang.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.ide.assist.CallForm;
import org.cga.lang.ide.assist.CallHelp;
import org.cga.lang.ide.assist.Completions;
import org.cga.lang.ide.assist.HoverText;
import org.cga.lang.ide.assist.ParameterHints;
import org.cga.lang.ide.assist.Proposal;
import org.cga.lang.ide.assist.Template;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Completion, signatures, hovers and hints. */
final class AssistRequests {
  private AssistRequests() {}

  /** The list is called incomplete so that the client asks again: a dot changes what is due. */
  static CompletionList completions(RuleUnit unit, int offset, Abilities client) {
    boolean asSnippets = client.takesSnippets();
    Completions found = Completions.at(unit, offset);
    Range replaced = Ranges.of(unit.source(), found.replaced());
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : found.proposals()) {
      CompletionItem item = new CompletionItem(proposal.label());
      item.setKind(Kinds.completion(proposal.role(), client.takesLaterKinds()));
      item.setDetail(proposal.detail());
      item.setDocumentation(proposal.documentation());
      item.setFilterText(proposal.name());
      item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
      item.setInsertTextFormat(asSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
      item.setTextEdit(
          Either.forLeft(
              new TextEdit(
                  replaced, asSnippets ? snippet(proposal.insertion()) : proposal.name())));
      items.add(item);
    }
    return new CompletionList(true, items);
  }

  static SignatureHelp signatures(RuleUnit unit, int offset) {
    return CallHelp.at(unit, offset)
        .map(
            help ->
                new SignatureHelp(
                    help.forms().stream().map(AssistRequests::signature).toList(),
                    help.likeliest(),
                    help.argument()))
        .orElse(null);
  }

  static Hover hover(RuleUnit unit, int offset, boolean asMarkdown) {
    return HoverText.at(unit, offset)
        .map(
            found ->
                new Hover(
                    asMarkdown
                        ? new MarkupContent(MarkupKind.MARKDOWN, markdown(found.explanation()))
                        : new MarkupContent(MarkupKind.PLAINTEXT, plain(found.explanation())),
                    Ranges.of(unit.source(), found.span())))
        .orElse(null);
  }

  static List<InlayHint> hints(RuleUnit unit, Range range) {
    Span shown = Ranges.span(unit.source(), range);
    List<InlayHint> hints = new ArrayList<>();
    for (ParameterHints.Hint found : ParameterHints.in(unit)) {
      if (shown.start() <= found.offset() && found.offset() <= shown.end()) {
        InlayHint hint =
            new InlayHint(
                Ranges.position(unit.source(), found.offset()), Either.forLeft(found.name() + ":"));
        hint.setKind(InlayHintKind.Parameter);
        hint.setPaddingRight(true);
        hints.add(hint);
      }
    }
    return hints;
  }

  private static SignatureInformation signature(CallForm form) {
    return new SignatureInformation(
        form.label(),
        form.documentation(),
        form.parameters().stream().map(ParameterInformation::new).toList());
  }

  private static String snippet(Template template) {
    StringBuilder snippet = new StringBuilder();
    int copied = 0;
    int number = 1;
    for (Span field : template.fields()) {
      snippet.append(inSnippet(template.text().substring(copied, field.start())));
      snippet.append("${").append(number++).append(':');
      snippet.append(inSnippet(template.text().substring(field.start(), field.end()))).append('}');
      copied = field.end();
    }
    return snippet + inSnippet(template.text().substring(copied));
  }

  private static String inSnippet(String text) {
    return text.replaceAll("[$}\\\\]", "\\\\$0");
  }

  private static String plain(HoverText explanation) {
    return Stream.of(
            String.join("\n", explanation.heading()),
            explanation.description(),
            explanation.example())
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  /** Authors' comments are escaped, so that they stay text. */
  private static String markdown(HoverText explanation) {
    StringJoiner parts =
        new StringJoiner("\n\n").add(code(String.join("\n", explanation.heading())));
    if (!explanation.description().isEmpty()) {
      parts.add(
          explanation
              .description()
              .replaceAll("[\\\\`*_\\[\\]<>#|~&]", "\\\\$0")
              .replace("\n", "  \n"));
    }
    if (!explanation.example().isEmpty()) {
      parts.add(code(explanation.example()));
    }
    explanation.picture().ifPresent(picture -> parts.add("![](<" + picture.uri() + ">)"));
    return parts.toString();
  }

  private static String code(String text) {
    String fence = "```";
    while (text.contains(fence)) {
      fence += "`";
    }
    return fence + "cga\n" + text + "\n" + fence;
  }
}
