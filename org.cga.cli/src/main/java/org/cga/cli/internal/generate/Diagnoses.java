package org.cga.cli.internal.generate;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.cli.internal.WholeFile;
import org.cga.runtime.Model;

/** The files of {@code --summary} and {@code --tree}. They are written whatever the outcome. */
final class Diagnoses implements Closeable {
  private Optional<WholeFile> summaryFile = Optional.empty();
  private Optional<TreeFile> tree = Optional.empty();

  Diagnoses(DerivationOptions options) throws IOException {
    if (options.summary.isPresent()) {
      summaryFile = Optional.of(WholeFile.reserve(options.summary.get()));
    }
    if (options.tree.isPresent()) {
      tree = Optional.of(new TreeFile(WholeFile.reserve(options.tree.get())));
    }
  }

  void add(Model model) throws IOException {
    if (tree.isPresent()) {
      tree.get().add(model);
    }
  }

  /** Fails if the rules have read one of the files since it was reserved. */
  void checkAgain() throws IOException {
    for (WholeFile file :
        Stream.concat(summaryFile.stream(), tree.map(TreeFile::file).stream()).toList()) {
      file.output().reserve(file.name());
    }
  }

  void write(Summary summary) throws IOException {
    if (tree.isPresent()) {
      tree.get().finish();
    }
    if (summaryFile.isPresent()) {
      summaryFile.get().write(summary::write);
    }
  }

  @Override
  public void close() {
    tree.ifPresent(TreeFile::discard);
  }
}
