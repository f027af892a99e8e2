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
import org.cga.formats.image.Channels;
import org.cga.formats.image.ImageIoDecoder;
import org.cga.formats.internal.material.Shading;
import org.cga.runtime.decode.Image;
import org.cga.runtime.encode.EncodeContext;
import org.cga.runtime.encode.PreparedMaterial;
import org.cga.runtime.encode.PreparedMaterial.MappedTexture;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.encode.UniqueNames;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Options;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;

/**
 * The textures of one export, as PNG or JPEG unless another format is asked for. One that cannot be
 * read is a flaw.
 */
public final class Textures {
  /** Sixty-four copies of 2,048 by 2,048. */
  private static final long MOST_RETOUCHED_PIXELS = 1 << 28;

  private final EncodeContext context;
  private final boolean wanted;
  private final TextureFormat format;
  private final Map<Resource, Boolean> readable = new HashMap<>();
  private final Map<Resource, String> copies = new HashMap<>();

  private final Map<Retouch, String> retouched = new HashMap<>();
  private final Map<Resource, Boolean> hiding = new HashMap<>();
  private long retouchedPixels;

  /** Kept in lower case, since some file systems ignore case. */
  private final UniqueNames fileNames =
      new UniqueNames(name -> Names.forFile(name).toLowerCase(Locale.ROOT));

  /** An image as a file would hold it. */
  public static final class Encoded {
    private final String name;
    private final String ending;
    private final byte[] content;

    private Encoded(Resource namesake, String ending, byte[] content) {
      this.name = namesake.name().replaceFirst("\\.[^.]*$", "");
      this.ending = ending;
      this.content = content;
    }

    /** The name without an extension. */
    public String name() {
      return name;
    }

    /** For the formats that hold nothing but PNG and JPEG. */
    public String mediaType() {
      return ending.equals(TextureFormat.JPEG) ? "image/jpeg" : "image/png";
    }

    public byte[] content() {
      return content.clone();
    }
  }

  public Textures(EncodeContext context) throws FormatException {
    format = new TextureFormat(context);
    this.context = context;
    Options options = context.options();
    wanted = options.has(ModelOptions.TEXTURES) && options.flag(ModelOptions.TEXTURES);
  }

  /** The textures of a material that are to be written, of the layers that a format has. */
  public List<MappedTexture> usable(PreparedMaterial material, Set<TextureLayer> layers) {
    checkIsLocal(material.properties().get(TextureLayer.COLOR));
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

  /** As {@link #usable}, for a format that holds only the main UV set of a part. */
  public List<MappedTexture> usableOnOneUvSet(PreparedModel.Part part, Set<TextureLayer> layers)
      throws IOException {
    checkOpacityFollowsColor(part);
    List<MappedTexture> fitting = new ArrayList<>();
    for (MappedTexture texture : usable(part.material(), layers)) {
      if (UvSets.agree(part, UvSets.mainSet(part).orElseThrow(), texture.uvSet())) {
        fitting.add(texture);
      } else if (texture.layer() != TextureLayer.OPACITY) {
        context.warn("the format has no place for the UV set of material." + texture.layer().key());
      }
    }
    return fitting;
  }

  /** For a format that places both maps alike. Holes in the wrong place make a model wrong. */
  public void checkOpacityFollowsColor(PreparedModel.Part part) throws IOException {
    Optional<MappedTexture> color = part.material().texture(TextureLayer.COLOR);
    Optional<MappedTexture> cover = part.material().texture(TextureLayer.OPACITY);
    if (wanted
        && color.isPresent()
        && cover.isPresent()
        && Shading.shows(part.material().properties(), TextureLayer.OPACITY)
        && !UvSets.agree(part, color.get().uvSet(), cover.get().uvSet())
        && readable.computeIfAbsent(cover.get().image(), this::isReadable)
        && hidesAnything(cover.get().image())) {
      context.lack(
          "the opacity map "
              + cover.get().image().name()
              + " is placed otherwise than its colour map, which only FBX, COLLADA and USD can hold");
    }
  }

  /** Whether an image has any effect as an opacity map. An alpha channel often has none. */
  public boolean hidesAnything(Resource image) throws IOException {
    if (!hiding.containsKey(image)) {
      hiding.put(image, !(hasAlpha(image) && pixels(image).isOpaque()));
    }
    return hiding.get(image);
  }

  private void checkIsLocal(Texture texture) {
    if (wanted && texture.isRemote()) {
      context.lack("the texture " + texture.path() + " is remote, and only VRML can name it");
    }
  }

  private boolean isReadable(Resource image) {
    try {
      if (ImageIoDecoder.isPlainJpeg(image)) {
        context.loader().imageHeader(image);
      } else {
        pixels(image);
      }
      return true;
    } catch (IOException failure) {
      context.lack("a texture is left out: " + IoProblems.describe(failure));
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

  /** The file's own bytes if it is a PNG or a JPEG that all can read, and no other is asked for. */
  public Encoded encode(Resource image) throws IOException {
    byte[] content = image.read();
    String ending = ImageIoDecoder.isJpeg(content) ? TextureFormat.JPEG : TextureFormat.PNG;
    if (format.allows(ending)
        && (ImageIoDecoder.isPng(content) || ImageIoDecoder.isPlainJpeg(image))) {
      return new Encoded(image, ending, content);
    }
    return encode(image, pixels(image));
  }

  /** An image made from others, named after one of them. */
  public Encoded encode(Resource namesake, Image image) throws IOException {
    return encode(namesake, image, TextureFormat.PNG);
  }

  private Encoded encode(Resource namesake, Image image, String usual) throws IOException {
    String ending = format.endingFor(image, usual);
    return new Encoded(namesake, ending, format.encode(image, ending));
  }

  /** Writes an image into the folder of textures, once, and returns its path from the model. */
  public String copy(Resource image) throws IOException {
    if (!copies.containsKey(image)) {
      copies.put(image, write(encode(image)));
    }
    return copies.get(image);
  }

  /** The same for any texture; empty if textures are not wanted, or it has no image to read. */
  public Optional<String> copyIfUsable(Texture texture) throws IOException {
    checkIsLocal(texture);
    Optional<Resource> image =
        texture.image().filter(it -> wanted && readable.computeIfAbsent(it, this::isReadable));
    return image.isPresent() ? Optional.of(copy(image.get())) : Optional.empty();
  }

  /** The same for an image that is made from others. One made from a JPEG alone is a JPEG. */
  String copy(Retouch retouch) throws IOException {
    Resource namesake = retouch.namesake();
    boolean changesNothing =
        retouch.tint().equals(Vec3.ONE)
            && retouch.color().isPresent()
            && retouch
                .cover()
                .filter(it -> it.isMapAlone() && it.map().equals(namesake))
                .isPresent()
            && hasAlpha(namesake);
    if (changesNothing) {
      return copy(namesake);
    }
    if (!retouched.containsKey(retouch)) {
      Image image = retouch.paint(this);
      retouchedPixels += (long) image.width() * image.height();
      boolean asJpeg = retouch.cover().isEmpty() && ImageIoDecoder.isJpeg(namesake.read());
      retouched.put(
          retouch, write(encode(namesake, image, asJpeg ? TextureFormat.JPEG : TextureFormat.PNG)));
    }
    return retouched.get(retouch);
  }

  /** Whether a copy that the format could do without is still made. Random colours need many. */
  boolean affords(Retouch retouch) {
    if (retouchedPixels < MOST_RETOUCHED_PIXELS || retouched.containsKey(retouch)) {
      return true;
    }
    context.warn(
        "too many tinted textures to copy: the rest have their colour beside them, which Blender ignores; glTF needs no copies");
    return false;
  }

  /**
   * Colour with an opacity map as its alpha. Without the one it is white, without the other opaque.
   */
  public Image withOpacity(Optional<Resource> color, Optional<Resource> cover) throws IOException {
    boolean byAlpha = cover.isPresent() && hasAlpha(cover.get());
    return Channels.withOpacity(pixelsOrWhite(color), pixelsOrWhite(cover), !byAlpha);
  }

  /** Copies an opacity map so that its alpha channel holds the opacity. */
  public String copyAsAlpha(Resource map) throws IOException {
    Retouch.Cover cover = new Retouch.Cover(map, 1, Optional.empty());
    return hasAlpha(map)
        ? copy(map)
        : copy(new Retouch(Optional.empty(), Vec3.ONE, Optional.of(cover), true));
  }

  /** Writes an image into the folder of textures, and returns its path from the model. */
  public String write(Encoded image) throws IOException {
    String path = pathFor(image.name) + "." + image.ending;
    try (OutputStream file = context.create(path)) {
      file.write(image.content);
    }
    return path;
  }

  /** Beside the model, an image keeps the letter case of its name. */
  private String pathFor(String name) {
    String unique = fileNames.claim(name);
    Options options = context.options();
    if (!options.has(ModelOptions.TEXTURE_FOLDER) || options.flag(ModelOptions.TEXTURE_FOLDER)) {
      return OlderFiles.folderOfTextures(context) + unique;
    }
    String own = Names.forFile(name);
    return own + unique.substring(own.toLowerCase(Locale.ROOT).length());
  }
}
