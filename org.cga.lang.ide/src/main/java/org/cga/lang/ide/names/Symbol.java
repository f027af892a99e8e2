package org.cga.lang.ide.names;

import java.util.Objects;
import org.cga.runtime.resource.Resource;

/**
 * What all mentions of one thing share, in whatever file and style they stand. A rule that an
 * importer redefines belongs to the imported file; a built-in, to the file that mentions it.
 *
 * @param number the count of a rule's or function's parameters; of a variable, its place among
 *     those of the file
 */
public record Symbol(Resource file, Kind kind, String name, int number) {
  /** The sets of names that do not collide with each other. */
  public enum Kind {
    RULE,
    VALUE,
    VARIABLE,
    IMPORT,
    STYLE,
    /** Built-ins, selectors, annotations and leaves: nothing declares them. */
    GIVEN
  }

  /** A file may be reached through the workspaces of several projects, and is still one file. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Symbol symbol
        && kind == symbol.kind
        && number == symbol.number
        && name.equals(symbol.name)
        && (file.equals(symbol.file) || file.uri().equals(symbol.file.uri()));
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, name, number);
  }

  public Symbol named(String otherName) {
    return new Symbol(file, kind, otherName, number);
  }

  /** Whether files that import its file can mention it. */
  public boolean isShared() {
    return kind != Kind.VARIABLE && kind != Kind.GIVEN;
  }

  public boolean isRuleOrValue() {
    return kind == Kind.RULE || kind == Kind.VALUE;
  }
}
