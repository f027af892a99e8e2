package org.cga.runtime.builtin.loading;

import java.util.Optional;
import java.util.function.Function;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.decode.ImageHeader;
import org.cga.runtime.derive.AssetLibrary;
import org.cga.runtime.derive.Call;
import org.cga.runtime.derive.Derivation;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.Texture;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.resource.FileSearch;
import org.cga.runtime.resource.Resource;

/**
 * Finds and decodes the files that a call names. A file that is missing or unreadable gives a
 * warning at the call and an empty result. Repeated calls cost two hash look-ups.
 */
public final class Assets {
  private Assets() {}

  /** The file, with no warning if there is none. */
  public static Optional<Resource> lookUp(Call call, String path) {
    return entry(call, path).search().file();
  }

  public static Optional<Resource> find(Call call, String path) {
    return found(call, path).flatMap(entry -> entry.search().file());
  }

  /** The texture for a path; none for the empty one. Its image is not decoded. */
  public static Texture texture(Call call, String path) {
    return path.isEmpty() ? Texture.NONE : new Texture(path, find(call, path));
  }

  /** The mesh of a model, which may be built in. */
  public static Optional<Mesh> mesh(Call call, String path) {
    return BuiltinAssets.named(path).or(() -> geometry(call, path).map(Asset::mesh));
  }

  /** The bounding box of a model, which may be built in. */
  public static Optional<Bounds> bounds(Call call, String path) {
    return BuiltinAssets.named(path)
        .map(Mesh::bounds)
        .or(() -> madeFromMesh(call, path, "bounds", Bounds.class, Mesh::bounds));
  }

  public static Optional<Asset> geometry(Call call, String path) {
    return content(call, path, "asset", Asset.class, ContentLoader::asset);
  }

  /**
   * Something made from an asset's mesh, such as its cleaned and fitted form. It is made once and
   * cached with the asset, also between generations.
   *
   * @param purpose a name that differs for each way of making it
   */
  public static <T> Optional<T> madeFromMesh(
      Call call, String path, String purpose, Class<T> type, Function<Mesh, T> make) {
    AssetLibrary.Reading<T> reading =
        (loader, file) ->
            loader
                .cache()
                .get(
                    file, purpose, type, () -> loader.asset(file).map(it -> make.apply(it.mesh())));
    return content(call, path, purpose, type, reading);
  }

  public static Optional<ImageHeader> imageHeader(Call call, String path) {
    return content(
        call,
        path,
        "header",
        ImageHeader.class,
        (loader, file) -> Decoded.of(loader.imageHeader(file)));
  }

  /** Whether an image lets anything shine through. A JPEG never does, and is not decoded. */
  public static boolean hasAlpha(Call call, String path) {
    return imageHeader(call, path).filter(ImageHeader::hasAlpha).isPresent();
  }

  public static Optional<Material> material(Call call, String path) {
    return content(call, path, "material", Material.class, ContentLoader::material);
  }

  /** What any reading makes of a file, such as a table. It is read once for each generation. */
  public static <T> Optional<T> content(
      Call call, String path, String purpose, Class<T> type, AssetLibrary.Reading<T> reading) {
    Optional<AssetLibrary.Entry> entry = found(call, path);
    if (entry.isEmpty()) {
      return Optional.empty();
    }
    AssetLibrary.Outcome<T> outcome = entry.get().content(purpose, type, reading);
    outcome.failure().ifPresent(message -> call.warn(RunCode.ASSET_UNREADABLE, message));
    outcome.flaws().forEach(finding -> call.warn(finding.flaw().code(), finding.message()));
    outcome.warnings().forEach(message -> call.warn(RunCode.ASSET_NOTE, message));
    return outcome.content();
  }

  private static Optional<AssetLibrary.Entry> found(Call call, String path) {
    AssetLibrary.Entry entry = entry(call, path);
    FileSearch search = entry.search();
    if (search.file().isEmpty()) {
      call.warn(
          RunCode.ASSET_NOT_FOUND,
          path.isEmpty()
              ? "'" + call.name() + "' is given an empty path, as by a search that finds no file"
              : "'" + path + "' " + search.failure());
      return Optional.empty();
    }
    if (search.respelled()) {
      call.warn(
          RunCode.ASSET_SPELLING,
          "'%s' is taken to mean %s; write forward slashes and the file's own letter case"
              .formatted(path, search.file().get().path()));
    }
    return Optional.of(entry);
  }

  private static AssetLibrary.Entry entry(Call call, String path) {
    Derivation derivation = call.derivation();
    return derivation
        .settings()
        .assets()
        .entry(derivation.workspaceOf(call.span().file()), call.span().file(), path);
  }
}
