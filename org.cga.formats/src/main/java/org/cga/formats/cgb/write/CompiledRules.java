package org.cga.formats.cgb.write;

import java.util.List;
import java.util.Optional;

/**
 * The result of compiling. Both lists are in the order of files and lines, without repetitions.
 *
 * @param bytes the {@code .cgb} file; empty if any construct is unknown
 * @param inferred what is written after the pattern of published files, which do not show it
 * @param unknown what cannot be written
 */
public record CompiledRules(
    Optional<byte[]> bytes, List<Construct> inferred, List<Construct> unknown) {
  public CompiledRules {
    inferred = List.copyOf(inferred);
    unknown = List.copyOf(unknown);
  }
}
