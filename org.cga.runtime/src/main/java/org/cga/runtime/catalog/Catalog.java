package org.cga.runtime.catalog;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Built-ins by name. */
public final class Catalog {
  private final Map<String, Builtin> operations = new TreeMap<>();
  private final Map<String, Builtin> functions = new TreeMap<>();

  private final Map<String, Signature> operationForms = new HashMap<>();
  private final Map<String, Signature> functionForms = new HashMap<>();
  private final IdentityHashMap<Signature, String> keys = new IdentityHashMap<>();

  private Catalog(List<Declaration> declarations) {
    for (Declaration declaration : declarations) {
      Builtin builtin = declaration.build();
      Map<String, Builtin> names =
          builtin.kind() == Builtin.Kind.OPERATION ? operations : functions;
      if (names.put(builtin.name(), builtin) != null) {
        throw new IllegalStateException(builtin.name() + " is declared twice");
      }
      Map<String, Signature> forms =
          builtin.kind() == Builtin.Kind.OPERATION ? operationForms : functionForms;
      for (Signature signature : builtin.signatures()) {
        String key = signature.key(builtin.name());
        keys.put(signature, key);
        if (forms.put(key, signature) != null) {
          throw new IllegalStateException(key + " is declared twice");
        }
      }
    }
  }

  /** The {@link Signature#key} of one of this catalog's signatures. */
  public String keyOf(Signature signature) {
    return keys.get(signature);
  }

  public Signature operationForm(String key) {
    return form(operationForms, key);
  }

  public Signature functionForm(String key) {
    return form(functionForms, key);
  }

  private static Signature form(Map<String, Signature> forms, String key) {
    Signature signature = forms.get(key);
    if (signature == null) {
      throw new IllegalArgumentException("there is no built-in " + key);
    }
    return signature;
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
