package org.cga.formats.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.formats.internal.image.Channels;
import org.cga.formats.internal.image.ImageIoDecoder;
import org.cga.formats.internal.material.Shading;
import org.cga.runtime.decode.Image;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.PreparedMaterial;
import org.cga.runtime.encode.PreparedMaterial.MappedTexture;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.extension.Options;
import org.cga.runtime.internal.resource.IoProblems;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.resource.Resource;

/**
 * The textures of one export, as PNG or JPEG. One that cannot be read is left out with a warning.
 */
public final class Textures {
  private final EncodeContext context;
  private final boolean wanted;
  private final Map<Resource, Boolean> readable = new HashMap<>();
  private final Map<Resource, String> copies = new HashMap<>();

  private final Map<Covered, String> coveredCopies = new HashMap<>();

  /** Kept in lower case, since some file systems ignore case. */
  private final UniqueNames fileNames =
      new UniqueNames(name -> Names.forFile(name).toLowerCase(Locale.ROOT));

  private record Covered(Optional<Resource> color, Resource cover) {}

  /** An image as a file would hold it. */
  public static final class Encoded {
    private final String name;
    private final boolean isJpeg;
    private final byte[] content;

    private Encoded(Resource namesake, boolean isJpeg, byte[] content) {
      this.name = namesake.name().replaceFirst("\\.[^.]*$", "");
      this.isJpeg = isJpeg;
      this.content = content;
    }

    /** An image made from others, named after one of them. */
    public static Encoded of(Resource namesake, Image image) {
      return new Encoded(namesake, false, image.toPng());
    }

    /** The name without an extension. */
    public String name() {
      return name;
    }

    public String mediaType() {
      return isJpeg ? "image/jpeg" : "image/png";
    }

    public byte[] content() {
      return content.clone();
    }
  }

  Textures(EncodeContext context) {
    this.context = context;
    Options options = context.options();
    wanted = options.has(ModelOptions.TEXTURES) && options.flag(ModelOptions.TEXTURES);
  }

  /** The textures of a material that are to be written, of the layers that a format has. */
  public List<MappedTexture> usable(PreparedMaterial material, Set<TextureLayer> layers) {
    Texture color = material.properties().get(TextureLayer.COLOR);
    if (wanted && color.isRemote()) {
      context.warn("the texture " + color.path() + " is remote, and only VRML can name it");
    }
    List<MappedTexture> usable = new ArrayList<>();
    for (MappedTexture texture : wanted ? material.textures() : List.<MappedTexture>of()) {
      if (!Shading.shows(material.properties(), texture.layer())) {
        continue;
      }
      if (!layers.contains(texture.layer())) {
        context.warn("the format has no place for material." + texture.layer().key());
      } else if (readable.computeIfAbsent(texture.image(), this::isReadable)) {
        usable.add(texture);
      }
    }
    return usable;
  }

  /** As {@link #usable}, for a format that holds only the first UV set of a part. */
  public List<MappedTexture> usableOnOneUvSet(PreparedModel.Part part, Set<TextureLayer> layers) {
    List<MappedTexture> fitting = new ArrayList<>();
    for (MappedTexture texture : usable(part.material(), layers)) {
      if (IndexedPart.uvSetsAgree(part, part.uvSets().get(0), texture.uvSet())) {
        fitting.add(texture);
      } else {
        context.warn("the format has no place for the UV set of material." + texture.layer().key());
      }
    }
    return fitting;
  }

  private boolean isReadable(Resource image) {
    try {
      if (ImageIoDecoder.isJpeg(image.read())) {
        context.loader().imageHeader(image);
      } else {
        pixels(image);
      }
      return true;
    } catch (IOException failure) {
      context.warn("a texture is left out: " + IoProblems.describe(failure));
      return false;
    }
  }

  private Image pixels(Resource image) throws IOException {
    return context.loader().image(image);
  }

  public Image pixelsOrWhite(Optional<Resource> image) throws IOException {
    return image.isPresent() ? pixels(image.get()) : Channels.BLANK;
  }

  public boolean hasAlpha(Resource image) throws IOException {
    return context.loader().imageHeader(image).hasAlpha();
  }

  /** The file's own bytes if it is a PNG or JPEG, whatever its name says; else a PNG of it. */
  public Encoded encode(Resource image) throws IOException {
    byte[] content = image.read();
    if (ImageIoDecoder.isJpeg(content) || ImageIoDecoder.isPng(content)) {
      return new Encoded(image, ImageIoDecoder.isJpeg(content), content);
    }
    return Encoded.of(image, pixels(image));
  }

  /** Writes an image into the folder of textures, once, and returns its path from the model. */
  public String copy(Resource image) throws IOException {
    if (!copies.containsKey(image)) {
      copies.put(image, write(encode(image)));
    }
    return copies.get(image);
  }

  /**
   * Colour with an opacity map as its alpha. Without the one it is white, without the other opaque.
   */
  public Encoded encodeWithOpacity(Optional<Resource> color, Optional<Resource> cover)
      throws IOException {
    boolean byAlpha = cover.isPresent() && hasAlpha(cover.get());
    Image combined = Channels.withOpacity(pixelsOrWhite(color), pixelsOrWhite(cover), !byAlpha);
    return Encoded.of(color.or(() -> cover).orElseThrow(), combined);
  }

  /** As {@link #copy}, for a format that takes opacity only from an alpha channel. */
  public String copyWithOpacity(Optional<Resource> color, Resource cover) throws IOException {
    if (color.equals(Optional.of(cover)) && hasAlpha(cover)) {
      return copy(cover);
    }
    Covered key = new Covered(color, cover);
    if (!coveredCopies.containsKey(key)) {
      coveredCopies.put(key, write(encodeWithOpacity(color, Optional.of(cover))));
    }
    return coveredCopies.get(key);
  }

  /** Writes an image into the folder of textures, and returns its path from the model. */
  public String write(Encoded image) throws IOException {
    // Formats that are written side by side may make different images of one name.
    String folder = Names.forFile(context.fileName()).replace('.', '_') + "_textures/";
    String path = folder + fileNames.claim(image.name) + (image.isJpeg ? ".jpg" : ".png");
    try (OutputStream file = context.create(path)) {
      file.write(image.content);
    }
    return path;
  }
}
