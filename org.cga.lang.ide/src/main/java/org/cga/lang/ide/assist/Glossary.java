package org.cga.lang.ide.assist;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.runtime.catalog.BlockForm;
import org.cga.runtime.catalog.Builtin;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Signature;
import org.cga.runtime.catalog.SignatureText;

/** What the parameters and selectors of the built-ins mean. {@code glossary.txt} has the words. */
public final class Glossary {
  private static final String ANY = "*";
  private static final String BLOCK_SELECTOR = "selector";
  private static final Pattern CHOICES = Pattern.compile("\\{([^}]*)}");
  private static final List<Section> SECTIONS = read();

  /**
   * Parameters or selectors that share an explanation, which is empty if there is none.
   *
   * @param selectors those that the parameter takes
   */
  public record Term(List<String> names, String meaning, List<Term> selectors) {
    public String label() {
      return String.join(", ", names);
    }
  }

  private record Section(Pattern builtins, List<Line> lines) {}

  /** The parameter is empty if the names are parameters themselves. */
  private record Line(String parameter, List<String> names, String text) {
    String textFor(List<String> chosen) {
      return CHOICES
          .matcher(text)
          .replaceAll(found -> Matcher.quoteReplacement(choose(found.group(1), chosen)));
    }

    private String choose(String choices, List<String> chosen) {
      List<String> all = Splitter.on('|').splitToList(choices);
      List<String> words = chosen.stream().map(name -> all.get(names.indexOf(name))).toList();
      String comma = choices.contains(",") ? "; " : ", ";
      return words.size() == 1
          ? words.get(0)
          : String.join(comma, words.subList(0, words.size() - 1))
              + (choices.contains(" and ") ? comma : " ")
              + "or "
              + Iterables.getLast(words);
    }
  }

  private Glossary() {}

  /** The parameters of today's forms of a built-in in their order, then the parts of its block. */
  public static List<Term> of(Builtin builtin) {
    Map<String, Set<String>> selectors = selectorsByParameter(builtin);
    return terms(builtin, "", selectors.keySet()).stream()
        .map(
            term ->
                new Term(
                    term.names,
                    term.meaning,
                    terms(builtin, term.names.get(0), selectors.get(term.names.get(0)))))
        .toList();
  }

  /** What a selector means as one parameter of a built-in, or in its block if none is given. */
  static Optional<String> ofSelector(Builtin builtin, Optional<String> parameter, String keyword) {
    return lineFor(builtin, parameter.orElse(BLOCK_SELECTOR), keyword)
        .map(line -> line.textFor(List.of(keyword)));
  }

  private static Map<String, Set<String>> selectorsByParameter(Builtin builtin) {
    Map<String, Set<String>> all = new LinkedHashMap<>();
    List<Signature> signatures = CallForm.currentSignatures(builtin);
    for (Signature signature : signatures) {
      for (Parameter parameter : signature.parameters()) {
        Set<String> keywords = all.computeIfAbsent(parameter.name(), any -> new LinkedHashSet<>());
        if (parameter.kind() instanceof Parameter.Choice choice) {
          keywords.addAll(choice.selectors().keywords());
        }
      }
    }
    for (Signature signature : signatures) {
      partsOf(signature.block())
          .forEach(
              part -> all.put(part, new LinkedHashSet<>(SignatureText.blockSelectorsOf(builtin))));
    }
    return all;
  }

  private static List<String> partsOf(BlockForm block) {
    if (block instanceof BlockForm.Sizes sizes) {
      return sizes.perimeter() ? List.of("size", "depth") : List.of("size");
    } else if (block instanceof BlockForm.Sequences) {
      return List.of("operations");
    }
    return block instanceof BlockForm.None ? List.of() : List.of(BLOCK_SELECTOR);
  }

  private static List<Term> terms(Builtin builtin, String parameter, Set<String> names) {
    Map<Optional<Line>, List<String>> byLine = new LinkedHashMap<>();
    names.forEach(
        name ->
            byLine
                .computeIfAbsent(lineFor(builtin, parameter, name), any -> new ArrayList<>())
                .add(name));
    List<Term> terms = new ArrayList<>();
    byLine.forEach(
        (line, sharing) ->
            terms.add(
                new Term(sharing, line.map(it -> it.textFor(sharing)).orElse(""), List.of())));
    return terms;
  }

  private static Optional<Line> lineFor(Builtin builtin, String parameter, String name) {
    return SECTIONS.stream()
        .filter(section -> section.builtins.matcher(builtin.name()).matches())
        .flatMap(section -> section.lines.stream())
        .filter(line -> line.names.contains(name))
        .filter(
            line ->
                line.parameter.equals(parameter)
                    || (line.parameter.equals(ANY) && !parameter.isEmpty()))
        .findFirst();
  }

  private static List<Section> read() {
    List<Section> sections = new ArrayList<>();
    try {
      for (String line :
          Resources.readLines(
              Resources.getResource(Glossary.class, "glossary.txt"), StandardCharsets.UTF_8)) {
        if (line.startsWith("[")) {
          String names = line.substring(1, line.length() - 1);
          sections.add(
              new Section(
                  Pattern.compile(names.replace(".", "\\.").replace(ANY, ".*").replace(' ', '|')),
                  new ArrayList<>()));
        } else if (!line.isEmpty() && !line.startsWith("#")) {
          Iterables.getLast(sections).lines.add(lineOf(line));
        }
      }
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return sections;
  }

  private static Line lineOf(String line) {
    String key = line.substring(0, line.indexOf(" = "));
    int colon = key.indexOf(':');
    return new Line(
        key.substring(0, Math.max(0, colon)),
        Splitter.on(',').trimResults().splitToList(key.substring(colon + 1)),
        line.substring(key.length() + " = ".length()));
  }
}
