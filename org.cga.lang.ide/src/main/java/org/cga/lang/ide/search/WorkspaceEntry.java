package org.cga.lang.ide.search;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.cga.lang.ide.names.OutlineEntry;
import org.cga.lang.ide.names.Role;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.CamelCaseMatcher;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.resource.Resource;

/** A top-level declaration somewhere in a workspace. */
public record WorkspaceEntry(String label, Role role, SourceLocation location) {

  public static List<WorkspaceEntry> in(Sources sources, Collection<Resource> files) {
    return files.stream()
        .flatMap(file -> sources.tryToRead(file, WorkspaceEntry::in).orElse(List.of()).stream())
        .toList();
  }

  /** Whether the typed letters begin the name or its words, from any of those words on. */
  public boolean matches(String typed) {
    String name = label.split("\\(", -1)[0];
    return IntStream.range(0, name.length())
        .filter(start -> start == 0 || CamelCaseMatcher.startsAt(name, start))
        .anyMatch(start -> CamelCaseMatcher.match(name.substring(start), typed));
  }

  private static List<WorkspaceEntry> in(RuleUnit unit) {
    return OutlineEntry.of(unit).stream()
        .flatMap(OutlineEntry::flattened)
        .filter(entry -> entry.role() != Role.IMPORT)
        .map(
            entry ->
                new WorkspaceEntry(
                    entry.label(), entry.role(), SourceLocation.of(unit, entry.nameSpan())))
        .toList();
  }
}
