package org.cga.lang.internal.ide.search;

import java.util.Collection;
import java.util.List;
import org.cga.lang.internal.ide.names.Outline;
import org.cga.lang.internal.ide.names.Role;
import org.cga.lang.internal.ide.sources.Sources;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.runtime.resource.Resource;

/** A top-level declaration somewhere in a workspace. */
public record WorkspaceEntry(String label, Role role, Location location) {

  public static List<WorkspaceEntry> in(Sources sources, Collection<Resource> files) {
    return files.stream()
        .flatMap(file -> sources.tryToRead(file, WorkspaceEntry::in).orElse(List.of()).stream())
        .toList();
  }

  private static List<WorkspaceEntry> in(RuleUnit unit) {
    return Outline.of(unit).stream()
        .flatMap(Outline::flattened)
        .filter(entry -> entry.role() != Role.IMPORT)
        .map(
            entry ->
                new WorkspaceEntry(
                    entry.label(), entry.role(), Location.of(unit, entry.nameSpan())))
        .toList();
  }
}
