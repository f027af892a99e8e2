package org.cga.formats.packages;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cga.formats.internal.archive.Archive;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.WorkspacePaths;
import org.cga.runtime.xml.XmlElement;

/**
 * Where things lie in a package. The files of the main project are at its root, those of other
 * projects below {@code .ws}, and the resolve map lists them by their paths in the workspace.
 *
 * @param project the name of the main project
 */
record PackageLayout(String project) {
  static final String RESOLVE_MAP = ".resolvemap.xml";

  /** Only our packages have it. CityEngine's name their main rule file by its compiled form. */
  static final String MANIFEST = ".cga-package.json";

  private static final int VERSION = 2;

  /** A package with source keeps the first version, whose readers pass over compiled files. */
  private static final int VERSION_WITH_SOURCE = 1;

  private static final String OTHER_PROJECTS = ".ws/";

  String entryOf(String workspacePath) {
    String own = "/" + project + "/";
    return workspacePath.startsWith(own)
        ? workspacePath.substring(own.length())
        : OTHER_PROJECTS + workspacePath.substring(1);
  }

  String workspacePathOf(String entry) {
    return isOwn(entry)
        ? "/" + project + "/" + entry
        : "/" + entry.substring(OTHER_PROJECTS.length());
  }

  static boolean isOwn(String entry) {
    return !entry.startsWith(OTHER_PROJECTS);
  }

  static boolean isCompiled(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".cgb");
  }

  /** {@code rules/a/b.cga} is compiled to {@code bin/a/b.cgb}. Both are workspace paths. */
  String compiledPathOf(String ruleFile) {
    String name = entryOf(ruleFile).replaceFirst("^(?i:rules|bin)/", "");
    // A dollar sign would mark the file as a part of another.
    return workspacePathOf("bin/" + name.replaceFirst("\\.[^./]*$", "").replace('$', '_') + ".cgb");
  }

  private List<String> keysOf(String path) {
    String entry = entryOf(path);
    if (!isOwn(entry)) {
      return List.of(path);
    }
    return isCompiled(entry) ? List.of(entry) : List.of(entry, path);
  }

  byte[] resolveMap(List<String> workspacePaths) {
    StringBuilder xml =
        new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<resolvemap>\n");
    for (String path : workspacePaths) {
      String entry = entryOf(path);
      for (String key : keysOf(path)) {
        xml.append("  <entry key=\"").append(XmlElement.escape(key));
        xml.append("\" value=\"").append(XmlElement.escape(entry)).append("\" />\n");
      }
    }
    return xml.append("</resolvemap>\n").toString().getBytes(StandardCharsets.UTF_8);
  }

  /** The entries of an archive by the absolute workspace paths that its resolve map gives them. */
  static SortedMap<String, String> readResolveMap(Archive archive) throws FormatException {
    SortedMap<String, String> entries = new TreeMap<>();
    if (!archive.names().contains(RESOLVE_MAP)) {
      return entries;
    }
    String place = archive.displayName() + "!/" + RESOLVE_MAP;
    for (XmlElement entry : XmlElement.parse(place, archive.read(RESOLVE_MAP)).children("entry")) {
      String key = entry.attribute("key");
      String value = entry.attribute("value");
      if (key.startsWith("/") && archive.names().contains(value)) {
        if (Archive.climbsOut(key.substring(1))) {
          throw new FormatException(
              place + ": the key '" + key + "' is refused: it climbs out of its folder");
        }
        entries.put(WorkspacePaths.resolve("", key).orElseThrow(), value);
      }
    }
    return entries;
  }

  static byte[] manifest(String mainEntry) {
    JsonObject manifest = new JsonObject();
    manifest.addProperty("version", isCompiled(mainEntry) ? VERSION : VERSION_WITH_SOURCE);
    manifest.addProperty("rules", mainEntry);
    return (manifest + "\n").getBytes(StandardCharsets.UTF_8);
  }

  /** The entry of the main rule file. */
  static String readManifest(Archive archive) throws FormatException {
    JsonElement manifest;
    try {
      manifest = JsonParser.parseString(new String(archive.read(MANIFEST), StandardCharsets.UTF_8));
    } catch (JsonParseException malformed) {
      throw damagedManifest(archive);
    }
    if (!(manifest instanceof JsonObject members
        && members.get("version") instanceof JsonPrimitive version
        && version.isNumber())) {
      throw damagedManifest(archive);
    }
    if (version.getAsDouble() > VERSION) {
      throw new FormatException(
          "%s: the package has version %s, which only a later release can open"
              .formatted(archive.displayName(), version));
    }
    if (members.get("rules") instanceof JsonPrimitive rules
        && archive.names().contains(rules.getAsString())) {
      return rules.getAsString();
    }
    throw damagedManifest(archive);
  }

  private static FormatException damagedManifest(Archive archive) {
    return new FormatException(
        archive.displayName()
            + ": "
            + MANIFEST
            + " must give a version and a rule file of the package");
  }
}
