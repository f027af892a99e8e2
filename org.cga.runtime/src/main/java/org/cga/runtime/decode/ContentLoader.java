package org.cga.runtime.decode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cga.runtime.extension.Extension;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.extension.FileFormat;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Options;
import org.cga.runtime.material.Material;
import org.cga.runtime.resource.Resource;

/**
 * Reads files with the best decoder for each, through a cache. Thread-safe. Each method throws a
 * {@link FormatException} for a file that is damaged or of no known format.
 */
public final class ContentLoader {
  private static final String LFS_POINTER = "version https://git-lfs";

  private final Supplier<Extensions> extensions;
  private final Cache cache;

  private ContentLoader(Supplier<Extensions> extensions, Cache cache) {
    this.extensions = extensions;
    this.cache = Objects.requireNonNull(cache);
  }

  /** A loader with the installed extensions and a new standard cache. */
  public static ContentLoader standard() {
    return new ContentLoader(Extensions::installed, Cache.standard());
  }

  public static ContentLoader of(Extensions extensions, Cache cache) {
    Objects.requireNonNull(extensions);
    return new ContentLoader(() -> extensions, cache);
  }

  public Extensions extensions() {
    return extensions.get();
  }

  public Cache cache() {
    return cache;
  }

  public Decoded<Asset> asset(Resource file) throws IOException {
    GeometryDecoder decoder = decoderFor(file, GeometryDecoder.class, "3D models");
    return load(
        file,
        decoder,
        "asset",
        Asset.class,
        () -> {
          DecodeContext context = new DecodeContext();
          Asset asset = decoder.decode(file, context);
          if (asset.mesh().isEmpty()) {
            context.warn(file.displayName() + ": the file holds no faces");
          }
          return context.finish(asset);
        });
  }

  public Decoded<Material> material(Resource file) throws IOException {
    MaterialDecoder decoder = decoderFor(file, MaterialDecoder.class, "materials");
    return load(
        file,
        decoder,
        "material",
        Material.class,
        () -> {
          DecodeContext context = new DecodeContext();
          return context.finish(decoder.decode(file, context));
        });
  }

  public Image image(Resource file) throws IOException {
    ImageDecoder decoder = decoderFor(file, ImageDecoder.class, "images");
    return load(file, decoder, "image", Image.class, () -> Decoded.of(decoder.decode(file)))
        .content();
  }

  public ImageHeader imageHeader(Resource file) throws IOException {
    ImageDecoder decoder = decoderFor(file, ImageDecoder.class, "images");
    return load(file, decoder, "header", ImageHeader.class, () -> Decoded.of(decoder.header(file)))
        .content();
  }

  /**
   * The initial shapes in a file. In a 3D model, each object or group is one.
   *
   * @param options values for the options of the file's {@link ShapeDecoder}
   * @param warnings takes a message for whatever is skipped or mended
   * @throws IllegalArgumentException if an option is not valid
   */
  public ShapeSource shapes(Resource file, Map<String, String> options, Consumer<String> warnings)
      throws IOException {
    Optional<ShapeDecoder> decoder = find(file, ShapeDecoder.class);
    if (decoder.isPresent()) {
      return decoder.get().open(file, Options.of(decoder.get(), options), warnings);
    }
    Optional<GeometryDecoder> modelDecoder = find(file, GeometryDecoder.class);
    if (modelDecoder.isEmpty()) {
      Set<String> known = new TreeSet<>(extensions().fileExtensions(ShapeDecoder.class));
      known.addAll(extensions().fileExtensions(GeometryDecoder.class));
      throw unknownFormat(file, "initial shapes", known);
    }
    if (!options.isEmpty()) {
      throw new IllegalArgumentException("3D models take no options such as " + options.keySet());
    }
    Decoded<Asset> model = asset(file);
    model.warnings().forEach(warnings);
    model.flaws().forEach(finding -> warnings.accept(finding.message()));
    return ShapeSource.of(GroupShapes.of(file, model.content().mesh()));
  }

  private <T> Decoded<T> load(
      Resource file, Extension decoder, String purpose, Class<T> type, Cache.Source<T> source)
      throws IOException {
    try {
      // A cache may outlast a decoder, or serve loaders that have different ones.
      String ofDecoder = purpose + " by " + decoder.getClass().getName();
      return cache.get(file, ofDecoder, type, new Decoding<>(file, purpose, decoder, source));
    } catch (FormatException unreadable) {
      byte[] start;
      try (InputStream content = file.open()) {
        start = content.readNBytes(LFS_POINTER.length());
      }
      if (new String(start, StandardCharsets.US_ASCII).equals(LFS_POINTER)) {
        throw new FormatException(
            file, "the file is only a Git LFS pointer; run 'git lfs pull'", unreadable);
      }
      throw unreadable;
    }
  }

  private <D extends FileFormat> Optional<D> find(Resource file, Class<D> kind) {
    return extensions()
        .forFile(
            kind,
            file.name()
                + (file.name().toLowerCase(Locale.ROOT).endsWith("." + file.extension())
                    ? ""
                    : "." + file.extension()));
  }

  private <D extends FileFormat> D decoderFor(Resource file, Class<D> kind, String content)
      throws FormatException {
    return find(file, kind)
        .orElseThrow(() -> unknownFormat(file, content, extensions().fileExtensions(kind)));
  }

  private static FormatException unknownFormat(
      Resource file, String content, Collection<String> known) {
    String offer =
        known.isEmpty()
            ? "no decoder for " + content + " is installed"
            : content + " can be read from ." + String.join(", .", known);
    return new FormatException(file, "the format is not supported; " + offer);
  }
}
