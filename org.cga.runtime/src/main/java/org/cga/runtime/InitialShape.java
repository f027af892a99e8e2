package org.cga.runtime;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Relief;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.Value;

/** Where a derivation starts: geometry in world coordinates, and the settings for it. Immutable. */
public final class InitialShape {
  private final String name;
  private final Optional<String> id;
  private final Mesh geometry;
  private final Optional<String> startRule;
  private final String style;
  private final int seed;
  private final Map<String, Value> attributes;
  private final Optional<Workspace> workspace;
  private final Optional<Georeference> georeference;
  private final Optional<Relief> ground;
  private final Optional<Failure> failure;

  /** Why a shape cannot be derived, as the code and the message of its model's error. */
  public record Failure(String code, String message) {}

  private InitialShape(Builder builder) {
    name = builder.name;
    id = builder.id;
    geometry = builder.geometry;
    startRule = builder.startRule;
    style = builder.style;
    seed = builder.seed;
    attributes = Collections.unmodifiableMap(new LinkedHashMap<>(builder.attributes));
    workspace = builder.workspace;
    georeference = builder.georeference;
    ground = builder.ground;
    failure = builder.failure;
  }

  public static Builder builder(String name, Mesh geometry) {
    return new Builder(name, geometry);
  }

  /** A level lot at the origin. Its first edge runs along x, and it reaches back along minus z. */
  public static Builder rectangle(double width, double depth) {
    List<Vec3> corners =
        List.of(
            Vec3.ZERO, new Vec3(width, 0, 0), new Vec3(width, 0, -depth), new Vec3(0, 0, -depth));
    return builder("lot", Mesh.polygon(corners));
  }

  public Builder toBuilder() {
    Builder builder = builder(name, geometry).style(style).seed(seed).attributes(attributes);
    builder.id = id;
    builder.startRule = startRule;
    builder.workspace = workspace;
    builder.georeference = georeference;
    builder.ground = ground;
    builder.failure = failure;
    return builder;
  }

  public String name() {
    return name;
  }

  /**
   * What identifies the shape in its source, also after others are added, removed or reordered.
   * Empty if the source has nothing of the kind. It has no effect on the model.
   */
  public Optional<String> id() {
    return id;
  }

  public Mesh geometry() {
    return geometry;
  }

  /** The rule to apply first; if empty, the program's default. */
  public Optional<String> startRule() {
    return startRule;
  }

  public String style() {
    return style;
  }

  public int seed() {
    return seed;
  }

  /**
   * Values that replace the defaults of the attributes of these names ({@code prefix.name} in an
   * import). Each is {@link Value#convertTo converted} to its attribute's type; one that cannot be
   * fails the shape, unless it is blank. Names that the rules do not declare are allowed: {@code
   * streetWidth} and {@code /edgeattr/NAME} hold a value per edge.
   */
  public Map<String, Value> attributes() {
    return attributes;
  }

  /** Where assets are found; if empty, in the workspace of the rule file. */
  public Optional<Workspace> workspace() {
    return workspace;
  }

  /** Where the world coordinates lie on Earth, for a shape that comes from a map. */
  public Optional<Georeference> georeference() {
    return georeference;
  }

  /** The terrain under a lot. The leaves that are still its bare ground are laid onto that. */
  public Optional<Relief> ground() {
    return ground;
  }

  /** Set if its source could not make the shape rightly. Its model then fails. */
  public Optional<Failure> failure() {
    return failure;
  }

  /** Whether the other is equal in all that a model can show. */
  public boolean isSameAs(InitialShape other) {
    return name.equals(other.name)
        && id.equals(other.id)
        && seed == other.seed
        && startRule.equals(other.startRule)
        && style.equals(other.style)
        && attributes.equals(other.attributes)
        && workspace.equals(other.workspace)
        && ground.equals(other.ground)
        && failure.equals(other.failure)
        && georeference
            .map(Georeference::source)
            .equals(other.georeference.map(Georeference::source))
        && georeference.map(Georeference::map).equals(other.georeference.map(Georeference::map))
        && geometry.isSameAs(other.geometry);
  }

  /** Starts with the default style, seed 0 and no attribute values. */
  public static final class Builder {
    private String name;
    private Optional<String> id = Optional.empty();
    private Mesh geometry;
    private final Map<String, Value> attributes = new LinkedHashMap<>();
    private Optional<String> startRule = Optional.empty();
    private String style = Program.DEFAULT_STYLE;
    private int seed;
    private Optional<Workspace> workspace = Optional.empty();
    private Optional<Georeference> georeference = Optional.empty();
    private Optional<Relief> ground = Optional.empty();
    private Optional<Failure> failure = Optional.empty();

    private Builder(String name, Mesh geometry) {
      this.name = Objects.requireNonNull(name);
      this.geometry = Objects.requireNonNull(geometry);
    }

    public Builder name(String newName) {
      name = Objects.requireNonNull(newName);
      return this;
    }

    public Builder id(String newId) {
      id = Optional.of(newId);
      return this;
    }

    public Builder geometry(Mesh newGeometry) {
      geometry = Objects.requireNonNull(newGeometry);
      return this;
    }

    public Builder startRule(String rule) {
      startRule = Optional.of(rule);
      return this;
    }

    public Builder style(String styleName) {
      style = Objects.requireNonNull(styleName);
      return this;
    }

    public Builder seed(int newSeed) {
      seed = newSeed;
      return this;
    }

    public Builder attribute(String attribute, Value value) {
      attributes.put(attribute, Objects.requireNonNull(value));
      return this;
    }

    public Builder attributes(Map<String, Value> values) {
      values.forEach(this::attribute);
      return this;
    }

    public Builder withoutAttribute(String attribute) {
      attributes.remove(attribute);
      return this;
    }

    public Builder workspace(Workspace assets) {
      workspace = Optional.of(assets);
      return this;
    }

    public Builder georeference(Georeference place) {
      georeference = Optional.of(place);
      return this;
    }

    public Builder ground(Relief terrain) {
      ground = Optional.of(terrain);
      return this;
    }

    /** Makes the shape fail, unless it has an earlier cause. */
    public Builder failure(String code, String message) {
      failure = failure.or(() -> Optional.of(new Failure(code, message)));
      return this;
    }

    public InitialShape build() {
      return new InitialShape(this);
    }
  }
}
