package org.cga.lang.source;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cga.lang.model.Element;
import org.cga.lang.model.Import;
import org.cga.lang.model.RuleFile;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.syntax.ParsedText;
import org.cga.lang.syntax.Tokens;
import org.cga.runtime.resource.Resource;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/**
 * A parsed rule file, tied to the units that it imports. When its text or one of them changes, a
 * new unit takes its place, so whatever is derived from a unit stays true. Not thread-safe.
 */
public final class RuleUnit {
  private final SourceText source;
  private final ParsedText parsed;
  private final RuleFile model;
  private final FileSymbols symbols;
  private final Optional<LanguageVersion> statedVersion;
  private final Optional<String> excerptStyle;
  private final Map<Class<?>, Object> derived = new HashMap<>();
  private Map<Import, ImportTarget> targets = Map.of();
  private Set<String> namesInBrokenText;
  private List<EObject> parts;

  RuleUnit(SourceText source, ParsedText parsed) {
    this(source, parsed, new FileSymbols((RuleFile) parsed.getRootASTElement()), Optional.empty());
  }

  private RuleUnit(
      SourceText source, ParsedText parsed, FileSymbols symbols, Optional<String> excerptStyle) {
    this.source = source;
    this.parsed = parsed;
    this.symbols = symbols;
    this.excerptStyle = excerptStyle;
    model = (RuleFile) parsed.getRootASTElement();
    statedVersion = symbols.version().flatMap(LanguageVersion::parse);
  }

  /** The unit that a part of a model belongs to. */
  public static RuleUnit of(EObject part) {
    return ((CgaResource) part.eResource()).unit();
  }

  /**
   * Parses a piece of text as if it stood in a style of this file. It has the symbols and imports
   * of this file, so it can be asked for scopes, but it is not for checking.
   */
  public RuleUnit excerpt(String text, String style) {
    SourceText piece = new SourceText(file(), text);
    RuleUnit excerpt =
        ((CgaResource) model.eResource())
            .sibling()
            .load(piece, read -> new RuleUnit(piece, read, symbols, Optional.of(style)));
    excerpt.targets = new HashMap<>(targets);
    for (Element element : excerpt.model.getElements()) {
      if (element instanceof Import copy) {
        symbols
            .importNamed(copy.getName())
            .ifPresent(own -> excerpt.targets.put(copy, target(own)));
      }
    }
    return excerpt;
  }

  /** The style in which a part stands. */
  public String styleOf(EObject part) {
    return excerptStyle.orElseGet(() -> symbols.styleOf(part));
  }

  public SourceText source() {
    return source;
  }

  public Resource file() {
    return source.file();
  }

  public Tokens tokens() {
    return parsed.tokens();
  }

  public RuleFile model() {
    return model;
  }

  /** All below the model, each before its own parts. EMF is slow to walk, so it is done once. */
  public List<EObject> parts() {
    if (parts == null) {
      parts = Collections.unmodifiableList(EcoreUtil2.eAllContentsAsList(model));
    }
    return parts;
  }

  public FileSymbols symbols() {
    return symbols;
  }

  public List<Problem> syntaxProblems() {
    return parsed.problems();
  }

  /** The offset of the first token at which the parser could not go on. */
  public OptionalInt firstSyntaxFailure() {
    return parsed.firstFailure();
  }

  /** Whether a syntax error has left the top-level element around a part incomplete. */
  public boolean isBroken(EObject part) {
    return parsed.hasSyntaxErrors() && isBrokenAt(Nodes.span(Nodes.elementOf(part)).start());
  }

  public boolean isBrokenAt(int offset) {
    return parsed.isBrokenAt(offset);
  }

  /** Whether a syntax error may hide a definition of this name. */
  public boolean mayHide(String name) {
    if (namesInBrokenText == null) {
      namesInBrokenText = new HashSet<>();
      for (Span broken : parsed.brokenSpans()) {
        Pattern.compile("[\\p{L}_$][\\p{L}\\d_$.]*")
            .matcher(source.text(broken))
            .results()
            .forEach(word -> namesInBrokenText.add(word.group()));
      }
    }
    return namesInBrokenText.contains(name);
  }

  /** Whether the file is written for an earlier version. One that states none is. */
  public boolean predates(LanguageVersion version) {
    return statedVersion.orElse(LanguageVersion.UNSTATED).isBefore(version);
  }

  public boolean statesVersion() {
    return statedVersion.isPresent();
  }

  /**
   * A form that CGA gave up in some version: a warning in files written before it, else the error.
   */
  public Problem unlessOlderThan(int year, int release, Problem error) {
    LanguageVersion version = new LanguageVersion(year, release);
    if (!predates(version)) {
      return error;
    }
    String message =
        error.message() + " Only files for versions before " + version + " may do this.";
    return new Problem(Code.DEPRECATED, error.span(), message, error.fixes());
  }

  public ImportTarget target(Import statement) {
    return targets.getOrDefault(statement, new ImportTarget.Missing("is not named"));
  }

  public Optional<RuleUnit> imported(Import statement) {
    return target(statement) instanceof ImportTarget.Loaded loaded
        ? Optional.of(loaded.unit())
        : Optional.empty();
  }

  /** This unit, then each that it imports, directly or not, once. */
  public Set<RuleUnit> closure() {
    Set<RuleUnit> units = new LinkedHashSet<>();
    addClosure(units);
    return units;
  }

  private void addClosure(Set<RuleUnit> units) {
    if (units.add(this)) {
      symbols
          .imports()
          .forEach(statement -> imported(statement).ifPresent(unit -> unit.addClosure(units)));
    }
  }

  /** The one instance of something that is derived from this unit. */
  public <T> T derived(Class<T> type, Function<RuleUnit, T> derive) {
    if (!derived.containsKey(type)) {
      derived.put(type, derive.apply(this));
    }
    return type.cast(derived.get(type));
  }

  Map<Import, ImportTarget> targets() {
    return targets;
  }

  void tie(Map<Import, ImportTarget> importTargets) {
    targets = importTargets;
  }
}
