package org.cga.runtime.material;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * How a surface looks. A material knows which properties were set: the others read as their
 * defaults, and leave an asset's own values alone in {@link #overriddenBy}. Immutable; equal
 * materials set the same properties to the same values.
 */
public final class Material {
  /** The material in which nothing is set. */
  public static final Material DEFAULT = new Material(Map.of(), Map.of(), Map.of(), Map.of());

  private final Map<MaterialNumber, Double> numbers;
  private final Map<MaterialText, String> texts;
  private final Map<TextureLayer, Texture> textures;
  private final Map<LayerPlacement, Double> placements;

  /** The sum over the set properties, so that a change need not look at the others. */
  private final int hash;

  private record LayerPlacement(TextureLayer layer, TexturePlacement placement) {}

  private Material(
      Map<MaterialNumber, Double> numbers,
      Map<MaterialText, String> texts,
      Map<TextureLayer, Texture> textures,
      Map<LayerPlacement, Double> placements) {
    this(
        numbers,
        texts,
        textures,
        placements,
        hashOf(numbers) + hashOf(texts) + hashOf(textures) + hashOf(placements));
  }

  private Material(
      Map<MaterialNumber, Double> numbers,
      Map<MaterialText, String> texts,
      Map<TextureLayer, Texture> textures,
      Map<LayerPlacement, Double> placements,
      int hash) {
    this.hash = hash;
    this.numbers = numbers;
    this.texts = texts;
    this.textures = textures;
    this.placements = placements;
  }

  public double get(MaterialNumber property) {
    Double value = numbers.get(property);
    return value == null ? property.defaultValue() : value;
  }

  public String get(MaterialText property) {
    return texts.getOrDefault(property, property.defaultValue());
  }

  public Texture get(TextureLayer layer) {
    return textures.getOrDefault(layer, Texture.NONE);
  }

  public double get(TextureLayer layer, TexturePlacement placement) {
    return placements.getOrDefault(new LayerPlacement(layer, placement), placement.defaultValue());
  }

  public boolean isSet(MaterialNumber property) {
    return numbers.containsKey(property);
  }

  public boolean isSet(MaterialText property) {
    return texts.containsKey(property);
  }

  public boolean isSet(TextureLayer layer) {
    return textures.containsKey(layer);
  }

  public boolean isSet(TextureLayer layer, TexturePlacement placement) {
    return placements.containsKey(new LayerPlacement(layer, placement));
  }

  public Material with(MaterialNumber property, double value) {
    if (isSet(property) && Double.compare(get(property), value) == 0) {
      return this;
    }
    return new Material(
        changed(numbers, property, value),
        texts,
        textures,
        placements,
        hash + hashChange(numbers, property, value));
  }

  public Material with(MaterialText property, String value) {
    return new Material(
        numbers,
        changed(texts, property, value),
        textures,
        placements,
        hash + hashChange(texts, property, value));
  }

  public Material with(TextureLayer layer, Texture texture) {
    return new Material(
        numbers,
        texts,
        changed(textures, layer, texture),
        placements,
        hash + hashChange(textures, layer, texture));
  }

  public Material with(TextureLayer layer, TexturePlacement placement, double value) {
    Map<LayerPlacement, Double> change = Map.of(new LayerPlacement(layer, placement), value);
    return new Material(numbers, texts, textures, merged(placements, change));
  }

  /** This material with another diffuse colour. */
  public Material withColor(double red, double green, double blue) {
    Map<MaterialNumber, Double> colored = changed(numbers, MaterialNumber.COLOR_R, red);
    colored.put(MaterialNumber.COLOR_G, green);
    colored.put(MaterialNumber.COLOR_B, blue);
    int change =
        hashChange(numbers, MaterialNumber.COLOR_R, red)
            + hashChange(numbers, MaterialNumber.COLOR_G, green)
            + hashChange(numbers, MaterialNumber.COLOR_B, blue);
    return new Material(colored, texts, textures, placements, hash + change);
  }

  /** This material with every property that is set in {@code other} taken from there. */
  public Material overriddenBy(Material other) {
    if (other.isUnset()) {
      return this;
    }
    if (isUnset()) {
      return other;
    }
    return new Material(
        merged(numbers, other.numbers),
        merged(texts, other.texts),
        merged(textures, other.textures),
        merged(placements, other.placements));
  }

  private boolean isUnset() {
    return numbers.isEmpty() && texts.isEmpty() && textures.isEmpty() && placements.isEmpty();
  }

  private static int hashOf(Map<?, ?> properties) {
    int sum = 0;
    for (Map.Entry<?, ?> property : properties.entrySet()) {
      sum += hashOf(property.getKey(), property.getValue());
    }
    return sum;
  }

  private static int hashOf(Object key, Object value) {
    int mixed = (key.hashCode() ^ value.hashCode()) * 0x9E3779B9;
    return (mixed ^ mixed >>> 15) * 0x85EBCA6B;
  }

  private static <K, V> int hashChange(Map<K, V> properties, K key, V value) {
    V former = properties.get(key);
    return hashOf(key, value) - (former == null ? 0 : hashOf(key, former));
  }

  /** A new map. Copying one that this method made is a plain copy of an array. */
  private static <K extends Enum<K>, V> Map<K, V> changed(Map<K, V> base, K key, V value) {
    Map<K, V> copy = base.isEmpty() ? new EnumMap<>(key.getDeclaringClass()) : new EnumMap<>(base);
    copy.put(key, value);
    return copy;
  }

  private static <K, V> Map<K, V> merged(Map<K, V> base, Map<K, V> changes) {
    if (base.isEmpty()) {
      return changes;
    }
    if (base.entrySet().containsAll(changes.entrySet())) {
      return base;
    }
    Map<K, V> merged = new HashMap<>(base);
    merged.putAll(changes);
    return Map.copyOf(merged);
  }

  @Override
  public boolean equals(Object other) {
    if (other == this) {
      return true;
    }
    return other instanceof Material material
        && hash == material.hash
        && numbers.equals(material.numbers)
        && texts.equals(material.texts)
        && textures.equals(material.textures)
        && placements.equals(material.placements);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return "Material " + new TreeMap<>(texts) + new TreeMap<>(numbers) + new TreeMap<>(textures);
  }
}
