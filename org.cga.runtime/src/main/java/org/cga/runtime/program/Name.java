package org.cga.runtime.program;

import java.io.Serializable;
import java.util.List;

/**
 * A name as the file that holds it means it.
 *
 * @param imports the prefixes that lead to the file which has the name, outermost first
 * @param local the name there, which may have dots of its own
 */
public record Name(List<String> imports, String local) implements Serializable {
  public Name {
    imports = List.copyOf(imports);
  }

  @Override
  public String toString() {
    return imports.isEmpty() ? local : String.join(".", imports) + "." + local;
  }
}
