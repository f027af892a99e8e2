package org.cga.formats.packages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.formats.internal.archive.SevenZipWriter;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.encode.FolderOutput;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.RunFiles;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.resource.WorkspacePaths;

/**
 * What goes into the package of a rule file, and why. The same plan always gives the same bytes.
 *
 * @param ruleFile the main source or, in a package without source, the compiled file
 * @param items the files, sorted by path
 * @param problems an error for each file that is needed but missing or cannot be made, and warnings
 */
public record PackagePlan(Resource ruleFile, List<Item> items, List<Diagnostic> problems) {
  private static final Set<String> MISSING_FILE_CODES =
      Set.of(RunCode.ASSET_NOT_FOUND.id(), RunCode.ASSET_UNREADABLE.id());
  private static final Set<String> RULE_EXTENSIONS = Set.of("cga", "vcga", "cgb", "rpk");

  /** A file, and in words the first reason that was found for taking it. */
  public record Item(Resource file, String reason) {}

  public PackagePlan {
    items = items.stream().sorted(Comparator.comparing(item -> item.file.path())).toList();
    problems = List.copyOf(problems);
  }

  /**
   * Finds the imports and assets of a program. The plan has no compiled rules yet.
   *
   * @param includes more files: each a file or a folder as the rule file would name it, perhaps
   *     with the wildcards {@code *} and {@code ?}
   * @throws IllegalArgumentException with a message for the user, if one of them finds nothing
   */
  public static PackagePlan of(Program program, List<String> includes, ContentLoader loader) {
    return new AssetCollector(program, loader).collect(includes);
  }

  /** Whether nothing is missing. */
  public boolean isComplete() {
    return problems.stream().noneMatch(Diagnostic::isError);
  }

  /** This plan with missing files as warnings, for rules that never come to what is missing. */
  public PackagePlan allowingMissingFiles() {
    List<Diagnostic> warnings =
        problems.stream()
            .map(
                it ->
                    MISSING_FILE_CODES.contains(it.code())
                        ? Diagnostic.warning(it.span(), it.code(), it.message())
                        : it)
            .toList();
    return new PackagePlan(ruleFile, items, warnings);
  }

  /**
   * This plan with the compiled rules in {@code bin}.
   *
   * @param keepsSource whether the rule files stay in. Those that are compiled already never do.
   */
  public PackagePlan withCompiled(byte[] cgb, boolean keepsSource) {
    String path = layout().compiledPathOf(ruleFile.path());
    Resource compiled = Workspace.inMemory(Map.of(path, cgb)).find(path).orElseThrow();
    boolean hasSource = keepsSource && !PackageLayout.isCompiled(ruleFile.path());
    Stream<Item> kept =
        items.stream()
            .filter(item -> hasSource || !RULE_EXTENSIONS.contains(item.file.extension()));
    return new PackagePlan(
        hasSource ? ruleFile : compiled,
        Stream.concat(kept, Stream.of(new Item(compiled, "compiled from " + ruleFile.name())))
            .toList(),
        problems);
  }

  /** This plan with further problems. */
  public PackagePlan withProblems(List<Diagnostic> more) {
    return new PackagePlan(
        ruleFile, items, Stream.concat(problems.stream(), more.stream()).toList());
  }

  /** The path of an item within the package. */
  public String entryOf(Item item) {
    return layout().entryOf(item.file.path());
  }

  private PackageLayout layout() {
    return new PackageLayout(WorkspacePaths.parts(ruleFile.path()).get(0));
  }

  /**
   * Writes the package. An older file is replaced only once the new one is complete.
   *
   * @throws FormatException if the plan is not complete, or the package would be too large to open
   */
  public void write(Path file) throws IOException {
    Optional<Diagnostic> missing = problems.stream().filter(Diagnostic::isError).findFirst();
    if (missing.isPresent()) {
      throw new FormatException(missing.get().span() + ": " + missing.get().message());
    }
    SevenZipWriter archive = new SevenZipWriter();
    archive.add(PackageLayout.MANIFEST, PackageLayout.manifest(layout().entryOf(ruleFile.path())));
    List<String> paths = items.stream().map(item -> item.file.path()).toList();
    archive.add(PackageLayout.RESOLVE_MAP, layout().resolveMap(paths));
    for (Item item : items) {
      archive.add(entryOf(item), item.file.read());
    }
    FolderOutput output = FolderOutput.beside(file);
    try (RunFiles run = RunFiles.start()) {
      items.forEach(item -> run.include(item.file));
      archive.finish(output.create(String.valueOf(file.getFileName())));
      output.commit();
    } finally {
      output.discard();
    }
  }
}
