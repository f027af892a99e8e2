package org.cga.formats.internal.usd;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.apache.commons.io.FilenameUtils;
import org.cga.formats.internal.read.Omissions;
import org.cga.formats.internal.usd.UsdLayer.Damage;
import org.cga.runtime.decode.DecodeContext;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.material.Texture;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.WorkspacePaths;

/** The layers and images that one USD file reaches, on disk or in its package. */
final class UsdStage {
  private static final int MOST_BYTES = 256 << 20;
  private static final int MOST_STEPS = 5_000_000;

  private final Resource file;
  private final DecodeContext context;
  private final Omissions omissions;
  private final Map<String, byte[]> members = new LinkedHashMap<>();
  private final Map<String, Optional<UsdLayer>> layers = new HashMap<>();
  private final Map<String, Texture> textures = new HashMap<>();
  private final UsdLayer root;
  private int steps;

  UsdStage(Resource file, DecodeContext context) throws IOException {
    this.file = file;
    this.context = context;
    omissions = new Omissions(file, context);
    if (file.extension().equals("usdz")) {
      unpack();
      Map.Entry<String, byte[]> first =
          members.entrySet().stream()
              .findFirst()
              .orElseThrow(() -> new Damage("it is no ZIP archive with a layer"));
      root = parse(first.getKey(), first.getValue());
    } else {
      root = parse(file.name(), read(file));
    }
  }

  private void unpack() throws IOException {
    try (ZipInputStream zip = new ZipInputStream(file.open())) {
      int left = MOST_BYTES;
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] content = limited(zip, left);
        left -= content.length;
        members.put(entry.getName(), content);
      }
    } catch (ZipException | EOFException | IllegalArgumentException damage) {
      throw new FormatException(file, "its archive is damaged", damage);
    }
  }

  private static byte[] read(Resource source) throws IOException {
    try (InputStream content = source.open()) {
      return limited(content, MOST_BYTES);
    }
  }

  private static byte[] limited(InputStream content, int most) throws IOException {
    byte[] bytes = content.readNBytes(most + 1);
    if (bytes.length > most) {
      throw new Damage("a USD file may have 256 MB");
    }
    return bytes;
  }

  private static UsdLayer parse(String name, byte[] bytes) {
    if (new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.US_ASCII)
        .equals(UsdCrate.MAGIC)) {
      return UsdCrate.parse(name, bytes);
    }
    String text = DecodedText.of(bytes).text();
    if (!text.stripLeading().startsWith("#usda")) {
      throw new Damage(name + " is no USD layer");
    }
    return UsdText.parse(name, text);
  }

  UsdLayer root() {
    return root;
  }

  Omissions omissions() {
    return omissions;
  }

  /** References let a small file stand for any amount of work. */
  void spend() {
    if (++steps > MOST_STEPS) {
      throw new Damage("it has too many prims");
    }
  }

  Prim prim(UsdLayer layer, String path) {
    Prim prim = Prim.of(this, List.of(new Prim.Site(layer, "/")));
    for (String name : WorkspacePaths.parts(path)) {
      prim = prim.child(name);
    }
    return prim;
  }

  /** The places that a reference names, in a layer and those directly below it. */
  List<Prim.Site> referred(UsdLayer from, String asset, String path) {
    Optional<UsdLayer> target = asset.isEmpty() ? Optional.of(from) : layer(from, asset);
    List<Prim.Site> sites = new ArrayList<>();
    target.ifPresent(
        layer -> {
          String prim = path.isEmpty() ? "/" + layer.get("/", "defaultPrim").word() : path;
          sites.add(new Prim.Site(layer, prim));
          layer
              .get("/", "subLayers")
              .words()
              .forEach(
                  it -> layer(layer, it).ifPresent(inner -> sites.add(new Prim.Site(inner, prim))));
          if (prim.equals("/") || sites.stream().noneMatch(it -> it.layer().has(prim))) {
            omissions.lack("the reference to " + asset + "<" + path + "> leads nowhere");
            sites.clear();
          }
        });
    return sites;
  }

  Optional<UsdLayer> layer(UsdLayer from, String asset) {
    return layers.computeIfAbsent(pathOf(from, asset), this::load);
  }

  private Optional<UsdLayer> load(String path) {
    if (members.containsKey(path)) {
      return Optional.of(parse(path, members.get(path)));
    }
    Optional<Resource> found = context.find(file, path);
    try {
      return found.isEmpty() ? Optional.empty() : Optional.of(parse(path, read(found.get())));
    } catch (IOException unreadable) {
      throw new Damage(IoProblems.describe(unreadable));
    }
  }

  Texture texture(UsdLayer from, String asset) {
    return textures.computeIfAbsent(
        pathOf(from, asset),
        path ->
            members.containsKey(path)
                ? Texture.of(
                    context.embed(
                        file,
                        path.replace('/', '_'),
                        path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT),
                        members.get(path)))
                : context.texture(file, path));
  }

  /** From the folder of the first file. */
  private static String pathOf(UsdLayer from, String asset) {
    String joined = asset.startsWith("/") ? asset : from.file().replaceFirst("[^/]*$", "") + asset;
    return Optional.ofNullable(FilenameUtils.normalize(joined.replace('\0', '_'), true))
        .orElse(joined);
  }
}
