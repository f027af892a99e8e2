package org.cga.runtime.catalog;

import java.util.Optional;
import org.cga.runtime.closure.Argument;
import org.cga.runtime.closure.Constant;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/**
 * A parameter of a built-in.
 *
 * @param fallback the argument that stands in where a call leaves this and all later ones out
 */
public record Parameter(String name, Kind kind, Optional<Argument> fallback) {
  /** What a parameter takes. */
  public sealed interface Kind {}

  /** A value of one type. */
  public record Typed(ValueType type) implements Kind {}

  /** A float that may have the prefix {@code '} and, if so marked, {@code ~}. */
  public record Size(boolean mayFloat) implements Kind {}

  /** A string that names files; the packager and the editor follow it. */
  public record FilePath(AssetReference.Kind use, Content content) implements Kind {}

  /** What the files of a {@link FilePath} must hold. */
  public enum Content {
    ANY,
    IMAGE,
    MODEL,
    MATERIAL,
    TEXT
  }

  /** A selector, written out or as {@code sel(string)}. */
  public record Choice(Selectors selectors) implements Kind {}

  /** A float that the operation evaluates anew for each component; it may use these selectors. */
  public record PerComponent(Selectors selectors) implements Kind {}

  /** The name of an attribute or a writable shape attribute, of the type of the next argument. */
  public record Target() implements Kind {}

  public static Parameter of(String name, ValueType type) {
    return required(name, new Typed(type));
  }

  public static Parameter number(String name) {
    return of(name, ValueType.FLOAT);
  }

  public static Parameter bool(String name) {
    return of(name, ValueType.BOOL);
  }

  public static Parameter string(String name) {
    return of(name, ValueType.STRING);
  }

  /** A float that may be relative. */
  public static Parameter size(String name) {
    return required(name, new Size(false));
  }

  /** A float that may be relative or floating. */
  public static Parameter floatingSize(String name) {
    return required(name, new Size(true));
  }

  public static Parameter file(String name, AssetReference.Kind use, Content content) {
    return required(name, new FilePath(use, content));
  }

  public static Parameter selector(String name, Selectors selectors) {
    return required(name, new Choice(selectors));
  }

  public static Parameter selector(String name, Class<? extends Enum<?>> type) {
    return selector(name, Selectors.of(type));
  }

  public static Parameter perComponent(String name, Selectors selectors) {
    return required(name, new PerComponent(selectors));
  }

  public static Parameter target(String name) {
    return required(name, new Target());
  }

  private static Parameter required(String name, Kind kind) {
    return new Parameter(name, kind, Optional.empty());
  }

  /** How it is named in the key of a signature. */
  String keyWord() {
    if (kind instanceof Typed typed) {
      return typed.type().toString();
    } else if (kind instanceof FilePath) {
      return "string";
    }
    return kind instanceof Choice || kind instanceof Target ? name : "float";
  }

  public Parameter orElse(double number) {
    return orElse(Value.of(number));
  }

  public Parameter orElse(Value value) {
    return new Parameter(name, kind, Optional.of(Argument.of(new Constant(value))));
  }

  public Parameter orElse(Enum<?> selector) {
    return new Parameter(name, kind, Optional.of(new Argument.Selected(selector)));
  }
}
