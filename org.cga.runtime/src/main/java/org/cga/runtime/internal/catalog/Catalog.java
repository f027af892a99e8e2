package org.cga.runtime.internal.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Built-ins by name. */
public final class Catalog {
  private final Map<String, Builtin> operations = new TreeMap<>();
  private final Map<String, Builtin> functions = new TreeMap<>();

  private Catalog(List<Declaration> declarations) {
    for (Declaration declaration : declarations) {
      Builtin builtin = declaration.build();
      Map<String, Builtin> names =
          builtin.kind() == Builtin.Kind.OPERATION ? operations : functions;
      if (names.put(builtin.name(), builtin) != null) {
        throw new IllegalStateException(builtin.name() + " is declared twice");
      }
    }
  }

  public Optional<Builtin> operation(String name) {
    return Optional.ofNullable(operations.get(name));
  }

  /** The function or shape attribute of this name. */
  public Optional<Builtin> function(String name) {
    return Optional.ofNullable(functions.get(name));
  }

  /** In order of their names. */
  public Collection<Builtin> operations() {
    return Collections.unmodifiableCollection(operations.values());
  }

  /** The functions and shape attributes, in order of their names. */
  public Collection<Builtin> functions() {
    return Collections.unmodifiableCollection(functions.values());
  }

  /** Takes declarations. A description is a sentence or two for the hover and the manual. */
  public static final class Builder {
    private final List<Declaration> declarations = new ArrayList<>();

    public Declaration operation(String name, String description) {
      return declare(Builtin.Kind.OPERATION, name, description);
    }

    public Declaration function(String name, String description) {
      return declare(Builtin.Kind.FUNCTION, name, description);
    }

    public Declaration shapeAttribute(String name, String description) {
      return declare(Builtin.Kind.SHAPE_ATTRIBUTE, name, description);
    }

    private Declaration declare(Builtin.Kind kind, String name, String description) {
      Declaration declaration = new Declaration(kind, name, description);
      declarations.add(declaration);
      return declaration;
    }

    public Catalog build() {
      return new Catalog(declarations);
    }
  }
}
