package org.cga.lang.ui.internal.help;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;

/** The pages of the manual, which the build copies into this bundle. */
public final class Manual {
  /** The list of pages, which is taken from the README. */
  static final String CONTENTS = "contents";

  /** Followed by words, the address of the list of sections that have them all. */
  static final String SEARCH = "search?";

  static final String REFERENCE = "builtins.md";

  private static final int MOST_HITS = 60;
  private static final Pattern LISTED_PAGE =
      Pattern.compile("(?m)^\\| \\[(.*?)]\\(docs/(.*?)\\) \\| (.*) \\|$");
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();
  private static final Supplier<Page> WHOLE_REFERENCE = Suppliers.memoize(() -> whole(REFERENCE));
  private static final Supplier<List<Section>> SECTIONS = Suppliers.memoize(Manual::readSections);

  private record Section(String address, String title, String pageTitle, String lowerText) {}

  private Manual() {}

  /**
   * The page at an address such as {@code editor.md#keys}. Laying out all of the reference would
   * take seconds, so that is an index, and each of its anchors a page.
   *
   * @throws IllegalArgumentException if the manual has no such file
   */
  public static Page page(String address) {
    if (address.startsWith(SEARCH)) {
      return parse(hits(address.substring(SEARCH.length())));
    } else if (address.equals(CONTENTS)) {
      return parse(
          listed()
              .map(row -> "- [%s](%s): %s\n".formatted(row.group(1), row.group(2), row.group(3)))
              .collect(Collectors.joining("", "# CGA Workbench\n\n", "")));
    } else if (!fileOf(address).equals(REFERENCE)) {
      return whole(fileOf(address));
    }
    Page all = WHOLE_REFERENCE.get();
    return all.titles().stream()
            .anyMatch(title -> title.anchor().equals(anchorOf(address)) && isEntry(title))
        ? all.part(anchorOf(address), PARSER.parse("[All built-ins](" + REFERENCE + ")"))
        : parse(all.titles().stream().map(Manual::inIndex).collect(Collectors.joining("\n")));
  }

  static String fileOf(String address) {
    return address.replaceFirst("#.*", "");
  }

  static String anchorOf(String address) {
    return address.replaceFirst("^[^#]*#?", "");
  }

  private static boolean isEntry(Page.Title title) {
    return title.level() != 1 && title.level() != 2;
  }

  private static String inIndex(Page.Title title) {
    return isEntry(title)
        ? "[%s](#%s)\u2003".formatted(plain(title.text()), title.anchor())
        : "#".repeat(title.level()) + " " + title.text();
  }

  private static Page whole(String name) {
    return parse(read(Resources.getResource(Manual.class, "docs/" + name)));
  }

  private static Page parse(String markdown) {
    return new Page(PARSER.parse(markdown));
  }

  /** A picture, by its path from the pages' folder. */
  static Optional<URL> file(String path) {
    return Optional.ofNullable(Manual.class.getResource("docs/" + path));
  }

  /** The first section of the workbench's pages whose heading has a view's title. */
  static Optional<String> sectionOn(String title) {
    return SECTIONS.get().stream()
        .filter(
            section ->
                !section.address.startsWith(REFERENCE)
                    && section.title.contains(title.replaceFirst("^CGA ", "")))
        .map(Section::address)
        .findFirst();
  }

  /** Headings that have the words come first. */
  private static String hits(String query) {
    List<String> words =
        Splitter.on(' ').omitEmptyStrings().splitToList(query.toLowerCase(Locale.ROOT));
    List<String> lines =
        SECTIONS.get().stream()
            .filter(section -> words.stream().allMatch(section.lowerText::contains))
            .sorted(
                Comparator.comparing(
                    section ->
                        !words.stream().allMatch(section.title.toLowerCase(Locale.ROOT)::contains)))
            .map(
                section ->
                    "- [%s](%s) in %s"
                        .formatted(plain(section.title), section.address, plain(section.pageTitle)))
            .toList();
    String count =
        lines.size() > MOST_HITS
            ? "The first " + MOST_HITS + " of " + lines.size() + " sections:"
            : lines.isEmpty() ? "No section has all of these words." : "";
    return "## "
        + plain(query)
        + "\n\n"
        + count
        + "\n\n"
        + String.join("\n", lines.stream().limit(MOST_HITS).toList());
  }

  private static String plain(String text) {
    return text.replaceAll("\\p{Punct}", "\\\\$0");
  }

  private static List<Section> readSections() {
    List<Section> sections = new ArrayList<>();
    for (String name : listed().map(row -> row.group(2)).toList()) {
      Page page = name.equals(REFERENCE) ? WHOLE_REFERENCE.get() : whole(name);
      List<Page.Title> titles =
          page.titles().stream()
              .filter(title -> title.level() > 0 || name.equals(REFERENCE))
              .toList();
      String text = page.text();
      for (int index = 0; index < titles.size(); index++) {
        Page.Title title = titles.get(index);
        int end = index + 1 < titles.size() ? titles.get(index + 1).offset() : text.length();
        sections.add(
            new Section(
                name + "#" + title.anchor(),
                title.text(),
                titles.get(0).text(),
                text.substring(title.offset(), end).toLowerCase(Locale.ROOT)));
      }
    }
    return sections;
  }

  private static Stream<MatchResult> listed() {
    return LISTED_PAGE.matcher(read(Resources.getResource(Manual.class, "README.md"))).results();
  }

  private static String read(URL file) {
    try {
      return Resources.toString(file, StandardCharsets.UTF_8);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
