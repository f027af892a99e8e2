package org.cga.formats.packages;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cga.formats.cgb.read.CgbReader;
import org.cga.formats.internal.archive.Archive;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.program.CompiledRulesReader;
import org.cga.runtime.program.ImportOpener;
import org.cga.runtime.resource.Resource;

/** Opens the packages and compiled files that rule files import. Thread-safe. */
public final class PackageImports implements ImportOpener {
  private static final int KEPT = 16;

  private record Opened(String revision, SoftReference<Resource> text) {}

  /** An editor asks again after each change of the importing file. */
  private final Map<Resource, Opened> opened = new LinkedHashMap<>();

  @Override
  public String name() {
    return "Imports of packages and compiled rules";
  }

  @Override
  public List<String> fileExtensions() {
    return List.of("rpk", "cgb");
  }

  @Override
  public synchronized Resource open(Resource file) throws IOException {
    if (file.container().isPresent()) {
      throw new FormatException(file, "an imported package cannot import another");
    }
    String revision = file.revision();
    Opened before = opened.remove(file);
    Resource text = before != null && before.revision.equals(revision) ? before.text.get() : null;
    if (text == null) {
      text = textOf(file);
    }
    opened.put(file, new Opened(revision, new SoftReference<>(text)));
    if (opened.size() > KEPT) {
      opened.remove(opened.keySet().iterator().next());
    }
    return text;
  }

  private static Resource textOf(Resource file) throws IOException {
    ImportedFiles files = new ImportedFiles(file);
    String main = file.path();
    if (!CompiledRulesReader.isCompiled(file)) {
      Archive archive = Archive.open(file);
      RulePackage.Contents contents = RulePackage.contentsOf(archive, file.name());
      contents.entries().forEach((path, entry) -> files.add(path, () -> archive.read(entry)));
      main = contents.main();
    }
    Resource rules = files.find(main).orElse(file);
    if (CompiledRulesReader.isCompiled(rules)) {
      CgbReader.textsOf(rules).forEach(files::addRules);
    }
    return files.find(main).orElseThrow();
  }
}
