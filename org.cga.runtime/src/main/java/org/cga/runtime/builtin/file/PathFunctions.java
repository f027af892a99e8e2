package org.cga.runtime.builtin.file;

import static org.cga.runtime.catalog.Parameter.string;

import java.util.function.UnaryOperator;
import org.cga.runtime.catalog.Catalog;

/** Takes a path apart as text. Either kind of slash separates folders. */
final class PathFunctions {
  private PathFunctions() {}

  static void declare(Catalog.Builder catalog) {
    declare(catalog, "fileName", "A path without its folders.", PathFunctions::name);
    declare(
        catalog,
        "fileBasename",
        "A path without its folders and its extension.",
        PathFunctions::basename);
    declare(
        catalog,
        "fileExtension",
        "What follows the last dot of a file's name.",
        PathFunctions::extension);
    declare(
        catalog,
        "fileDirectory",
        "The folders of a path, up to and with the last slash.",
        path -> path.substring(0, nameStart(path)));
  }

  private static void declare(
      Catalog.Builder catalog, String name, String description, UnaryOperator<String> part) {
    catalog
        .function(name, description)
        .example(name + "(\"doors/oak.glb\")")
        .givesString(call -> part.apply(call.string(0)), string("path"));
  }

  private static int nameStart(String path) {
    return Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
  }

  static String name(String path) {
    return path.substring(nameStart(path));
  }

  private static String basename(String path) {
    int dot = name(path).lastIndexOf('.');
    return dot < 0 ? name(path) : name(path).substring(0, dot);
  }

  static String extension(String path) {
    int dot = name(path).lastIndexOf('.');
    return dot < 0 ? "" : name(path).substring(dot + 1);
  }
}
