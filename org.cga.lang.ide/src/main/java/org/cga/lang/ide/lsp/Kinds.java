package org.cga.lang.ide.lsp;

import org.cga.lang.ide.names.Role;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.SymbolKind;

/** The protocol's nearest words for the roles of names. */
final class Kinds {
  private Kinds() {}

  static SymbolKind symbol(Role role) {
    return switch (role) {
      case ATTRIBUTE -> SymbolKind.Property;
      case CONSTANT -> SymbolKind.Constant;
      case FUNCTION -> SymbolKind.Function;
      case IMPORT -> SymbolKind.Module;
      case STYLE -> SymbolKind.Namespace;
      default -> SymbolKind.Class;
    };
  }

  /** The kinds after {@code Reference} came later into the protocol. */
  static CompletionItemKind completion(Role role, boolean takesLaterKinds) {
    return switch (role) {
      case RULE, UNDEFINED_RULE, LEAF -> CompletionItemKind.Class;
      case ATTRIBUTE, SHAPE_ATTRIBUTE -> CompletionItemKind.Property;
      case CONSTANT -> takesLaterKinds ? CompletionItemKind.Constant : CompletionItemKind.Value;
      case FUNCTION, BUILTIN_FUNCTION -> CompletionItemKind.Function;
      case VARIABLE -> CompletionItemKind.Variable;
      case IMPORT, STYLE -> CompletionItemKind.Module;
      case OPERATION -> CompletionItemKind.Method;
      case SELECTOR -> takesLaterKinds ? CompletionItemKind.EnumMember : CompletionItemKind.Enum;
      case ANNOTATION, KEYWORD -> CompletionItemKind.Keyword;
      case FILE -> CompletionItemKind.File;
      case FOLDER -> takesLaterKinds ? CompletionItemKind.Folder : CompletionItemKind.File;
    };
  }

  static String token(Role role) {
    return switch (role) {
      case RULE, LEAF -> "class";
      case UNDEFINED_RULE -> "typeParameter";
      case ATTRIBUTE, SHAPE_ATTRIBUTE -> "property";
      case CONSTANT -> "variable";
      case FUNCTION, BUILTIN_FUNCTION -> "function";
      case VARIABLE -> "parameter";
      case IMPORT, STYLE -> "namespace";
      case OPERATION -> "macro";
      case SELECTOR -> "enumMember";
      case ANNOTATION -> "decorator";
      case KEYWORD -> "keyword";
      case FILE, FOLDER -> "string";
    };
  }
}
