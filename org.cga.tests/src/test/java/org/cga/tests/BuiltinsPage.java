package org.cga.tests;

import java.util.List;
import java.util.stream.Stream;
import org.cga.lang.ide.assist.Glossary;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.SignatureText;
import org.cga.runtime.value.ValueType;

/** The manual's page of built-ins, made from the catalog. */
final class BuiltinsPage {
  private static final String INTRODUCTION =
      """
      # Built-ins

      Every operation, function and shape attribute. `'float` takes the relative prefix `'`, and
      `~'float` also the floating prefix `~`. An argument with `=` may be left out.

      This page is made from the declarations in the runtime and the editor's `glossary.txt`. After changing one, run
      `./test --quick -Dtest=CatalogTest -Dsurefire.failIfNoSpecifiedTests=false -Dcga.writeDocs`.

      [Operations](#operations), [Functions](#functions), [Shape attributes](#shape-attributes),
      [Old names](#old-names)
      """;

  private final StringBuilder page = new StringBuilder(INTRODUCTION);
  private final List<Builtin> builtins;

  private BuiltinsPage(List<Builtin> builtins) {
    this.builtins = builtins;
  }

  static String of(List<Builtin> builtins) {
    return new BuiltinsPage(builtins).write();
  }

  private String write() {
    page.append("\n## Operations\n");
    current(Builtin.Kind.OPERATION).forEach(this::section);
    page.append("\n## Functions\n");
    current(Builtin.Kind.FUNCTION).forEach(this::section);
    page.append(
        "\n## Shape attributes\n\n| Name | Type | `set` | Meaning |\n| --- | --- | --- | --- |\n");
    current(Builtin.Kind.SHAPE_ATTRIBUTE).forEach(this::row);
    page.append(
        "\n## Old names\n\nThese still work, with a warning.\n\n| Name | Today |\n| --- | --- |\n");
    for (Builtin old : builtins.stream().filter(Builtin::isDeprecated).toList()) {
      page.append(
          "| `%s` | %s |\n"
              .formatted(old.name(), text(old.signatures().get(0).deprecation().orElseThrow())));
    }
    return page.toString();
  }

  private Stream<Builtin> current(Builtin.Kind kind) {
    return builtins.stream().filter(builtin -> builtin.kind() == kind && !builtin.isDeprecated());
  }

  private void section(Builtin builtin) {
    page.append("\n### ").append(builtin.name()).append("\n\n```\n");
    SignatureText.briefLinesOf(builtin).forEach(line -> page.append(line).append('\n'));
    page.append("```\n\n").append(text(builtin.description()));
    page.append("\n\nExample: `").append(builtin.example()).append("`\n");
    List<Glossary.Term> terms = Glossary.of(builtin);
    page.append(terms.isEmpty() ? "" : "\n");
    for (Glossary.Term term : terms) {
      item("- ", term);
      term.selectors().forEach(selector -> item("  - ", selector));
    }
  }

  private void item(String bullet, Glossary.Term term) {
    page.append(bullet).append('`').append(String.join("`, `", term.names())).append("`: ");
    page.append(text(term.meaning())).append('\n');
  }

  private void row(Builtin attribute) {
    ValueType type = attribute.signatures().get(0).resultType().orElseThrow();
    String writable = attribute.setter().isPresent() ? "yes" : "no";
    page.append(
        "| `%s` | %s | %s | %s |\n"
            .formatted(attribute.name(), type, writable, text(attribute.description())));
  }

  /** Plain text as Markdown. */
  private static String text(String plain) {
    return plain.replaceAll("[\\\\*|<$~]", "\\\\$0");
  }
}
