package org.cga.runtime.builtin.material;

import java.util.Locale;
import java.util.function.Function;
import org.cga.runtime.builtin.value.Color;
import org.cga.runtime.builtin.value.Conversions;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** One property of a material, under its name in CGA after {@code material.}. */
public sealed interface MaterialAttribute {
  /** The name that rules read for a texture whose file was not found. */
  String UNKNOWN_TEXTURE = "builtin:unknowntexture.png";

  String key();

  ValueType type();

  String description();

  Value read(Material material);

  boolean isSet(Material material);

  /**
   * The material with a value of this attribute's type; {@code textures} finds an image by path.
   */
  Material write(Material material, Value value, Function<String, Texture> textures);

  /** A number. */
  record Scalar(MaterialNumber property) implements MaterialAttribute {
    @Override
    public String key() {
      return property.key();
    }

    @Override
    public ValueType type() {
      return property == MaterialNumber.DOUBLE_SIDED ? ValueType.BOOL : ValueType.FLOAT;
    }

    @Override
    public String description() {
      return switch (property) {
        case COLOR_R, COLOR_G, COLOR_B -> "A component of the diffuse colour, from 0 to 1.";
        case AMBIENT_R, AMBIENT_G, AMBIENT_B ->
            "A component of the colour in ambient light, from 0 to 1.";
        case SPECULAR_R, SPECULAR_G, SPECULAR_B ->
            "A component of the colour of highlights, from 0 to 1.";
        case EMISSIVE_R, EMISSIVE_G, EMISSIVE_B ->
            "A component of the light that the surface gives off, from 0 to 1.";
        case OPACITY -> "From 0 for invisible to 1 for opaque.";
        case OPACITY_CUTOFF -> "In the mode \"mask\", the opacity below which nothing is drawn.";
        case REFLECTIVITY -> "How much of the surroundings is mirrored, from 0 to 1.";
        case SHININESS -> "How tight highlights are, from 0 to 128.";
        case BUMP_VALUE -> "The strength of the bump map.";
        case METALLIC -> "From 0 for a non-metal to 1 for a metal.";
        case ROUGHNESS -> "From 0 for polished to 1 for matt.";
        case DOUBLE_SIDED -> "Whether faces are meant to be seen from behind as well.";
      };
    }

    @Override
    public Value read(Material material) {
      double number = material.get(property);
      return type() == ValueType.BOOL ? Value.of(number != 0) : Value.of(number);
    }

    @Override
    public boolean isSet(Material material) {
      return material.isSet(property);
    }

    @Override
    public Material write(Material material, Value value, Function<String, Texture> textures) {
      return material.with(property, Conversions.toNumber(value));
    }
  }

  /** A name or a mode. */
  record Text(MaterialText property) implements MaterialAttribute {
    @Override
    public String key() {
      return property.key();
    }

    @Override
    public ValueType type() {
      return ValueType.STRING;
    }

    @Override
    public String description() {
      return switch (property) {
        case NAME -> "The name under which the material is exported.";
        case SHADER ->
            "\"CityEngineShader\", or \"CityEnginePBRShader\" for physically based shading.";
        case OPACITY_MODE -> "How the opacity map is used: \"blend\", \"mask\" or \"opaque\".";
      };
    }

    @Override
    public Value read(Material material) {
      return Value.of(material.get(property));
    }

    @Override
    public boolean isSet(Material material) {
      return material.isSet(property);
    }

    @Override
    public Material write(Material material, Value value, Function<String, Texture> textures) {
      return material.with(property, value.text());
    }
  }

  /** The image on a layer. */
  record LayerImage(TextureLayer layer) implements MaterialAttribute {
    @Override
    public String key() {
      return layer.key();
    }

    @Override
    public ValueType type() {
      return ValueType.STRING;
    }

    @Override
    public String description() {
      return "The path of the image on the layer that uses UV set "
          + layer.uvSet()
          + "; empty for none.";
    }

    @Override
    public Value read(Material material) {
      Texture texture = material.get(layer);
      return Value.of(
          texture
              .image()
              .map(Resource::path)
              .orElse(texture.path().isEmpty() ? "" : UNKNOWN_TEXTURE));
    }

    @Override
    public boolean isSet(Material material) {
      return material.isSet(layer);
    }

    @Override
    public Material write(Material material, Value value, Function<String, Texture> textures) {
      return material.with(layer, textures.apply(value.text()));
    }
  }

  /** A number that places the image on a layer. */
  record LayerPlacement(TextureLayer layer, TexturePlacement placement)
      implements MaterialAttribute {
    @Override
    public String key() {
      return layer.key() + "." + placement.key();
    }

    @Override
    public ValueType type() {
      return ValueType.FLOAT;
    }

    @Override
    public String description() {
      return switch (placement) {
        case SCALE_U, SCALE_V -> "A factor on one texture coordinate of this layer.";
        case SHIFT_U, SHIFT_V -> "An offset on one texture coordinate of this layer.";
        case TURN -> "The angle in degrees by which this layer's texture is turned.";
      };
    }

    @Override
    public Value read(Material material) {
      return Value.of(material.get(layer, placement));
    }

    @Override
    public boolean isSet(Material material) {
      return material.isSet(layer, placement);
    }

    @Override
    public Material write(Material material, Value value, Function<String, Texture> textures) {
      return material.with(layer, placement, Conversions.toNumber(value));
    }
  }

  /**
   * The three components of the diffuse colour as one string. Text that is no colour is ignored.
   */
  record HexColor() implements MaterialAttribute {
    @Override
    public String key() {
      return "color.rgb";
    }

    @Override
    public ValueType type() {
      return ValueType.STRING;
    }

    @Override
    public String description() {
      return "The diffuse colour as \"#rrggbb\".";
    }

    @Override
    public Value read(Material material) {
      Color color =
          Color.of(
              material.get(MaterialNumber.COLOR_R),
              material.get(MaterialNumber.COLOR_G),
              material.get(MaterialNumber.COLOR_B));
      return Value.of(color.hex().toLowerCase(Locale.ROOT));
    }

    @Override
    public boolean isSet(Material material) {
      return material.isSet(MaterialNumber.COLOR_R);
    }

    @Override
    public Material write(Material material, Value value, Function<String, Texture> textures) {
      return Color.parse(value.text())
          .map(color -> material.withColor(color.red(), color.green(), color.blue()))
          .orElse(material);
    }
  }
}
