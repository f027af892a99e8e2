package org.cga.lang.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.ide.assets.Specimens;
import org.cga.lang.ide.assets.Subject;
import org.cga.lang.ide.assist.CallForm;
import org.cga.lang.ide.assist.CallHelp;
import org.cga.lang.ide.assist.Completions;
import org.cga.lang.ide.assist.Glossary;
import org.cga.lang.ide.assist.HoverText;
import org.cga.lang.ide.assist.ParameterHints;
import org.cga.lang.ide.assist.Proposal;
import org.cga.lang.ide.assist.Template;
import org.cga.lang.paths.AssetKind;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.catalog.Parameter;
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
      HoverText help = proposal.help().get();
      if (client.takesMarkdownInCompletions()) {
        item.setDocumentation(new MarkupContent(MarkupKind.MARKDOWN, markdown(help, "")));
      } else {
        item.setDocumentation(help.asText());
      }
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

  static Hover hover(RuleUnit unit, int offset, boolean asMarkdown, Specimens specimens) {
    return HoverText.at(unit, offset)
        .map(
            found -> {
              HoverText explanation = found.explanation();
              String caption = explanation.subject().map(specimens::caption).orElse("");
              return new Hover(
                  asMarkdown
                      ? new MarkupContent(MarkupKind.MARKDOWN, markdown(explanation, caption))
                      : new MarkupContent(
                          MarkupKind.PLAINTEXT, (explanation.asText() + "\n\n" + caption).strip()),
                  Ranges.of(unit.source(), found.span()));
            })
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

  private static String markdown(HoverText explanation, String caption) {
    StringJoiner terms = new StringJoiner("\n");
    for (Glossary.Term term : explanation.terms()) {
      terms.add(item(term));
      term.selectors().forEach(selector -> terms.add("  " + item(selector)));
    }
    String picture =
        explanation.subject().orElse(null) instanceof Subject.File asset
                && AssetKind.fits(asset.file().name(), Parameter.Content.IMAGE)
            ? "![](<" + asset.file().uri() + ">)"
            : "";
    return Stream.of(
            explanation.heading().isEmpty() ? "" : code(String.join("\n", explanation.heading())),
            text(explanation.description()),
            terms.toString(),
            explanation.example().isEmpty() ? "" : code(explanation.example()),
            text(caption),
            picture)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  private static String item(Glossary.Term term) {
    return "- `" + term.label() + "`: " + text(term.meaning());
  }

  /** Authors' comments are escaped, so that they stay text. */
  private static String text(String plain) {
    return plain.replaceAll("[\\\\`*_\\[\\]<>#|~&]", "\\\\$0").replace("\n", "  \n");
  }

  private static String code(String text) {
    String fence = "```";
    while (text.contains(fence)) {
      fence += "`";
    }
    return fence + "cga\n" + text + "\n" + fence;
  }
}
