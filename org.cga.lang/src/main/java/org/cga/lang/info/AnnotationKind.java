package org.cga.lang.info;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.model.AnnotationUse;

/** The annotations of CGA. */
public enum AnnotationKind {
  ANGLE("Angle", "Shows the attribute in degrees."),
  COLOR("Color", "Offers a colour picker for the attribute."),
  DESCRIPTION("Description", "Explains an attribute, rule or style to its users."),
  DIRECTORY("Directory", "Offers a folder chooser for the attribute."),
  DISPLAY_NAME("DisplayName", "Shows the attribute under another name."),
  DISTANCE("Distance", "Shows the attribute in the scene's unit of length."),
  ENUM("Enum", "Lists the values to choose from.", "valuesAttr", "restricted"),
  EXISTING(
      "Existing",
      "A shape with this attribute set takes no values from zones. CityEngine lacks this."),
  FILE("File", "Offers a file chooser, for the listed extensions if there are any."),
  GROUP("Group", "Puts the following attributes into a group; a final number orders groups."),
  HANDLE("Handle", "Lets users drag the attribute on the model."),
  HIDDEN("Hidden", "Keeps an attribute, a rule or an import's attributes from users."),
  IN_LINE("InLine", "The start rule expects lines."),
  IN_MESH("InMesh", "The start rule expects meshes."),
  IN_POINT("InPoint", "The start rule expects points."),
  IN_POINT_CLOUD("InPointCloud", "The start rule expects point clouds."),
  IN_POLYGON("InPolygon", "The start rule expects polygons."),
  MATERIAL_FILE("MaterialFile", "Offers a material chooser for the attribute."),
  ORDER("Order", "Places the attribute among those of its group."),
  OUT("Out", "Suggests whether leaves are exported apart or as one.", "granularity"),
  PERCENT("Percent", "Shows the attribute as a percentage, so 0.25 as 25%."),
  RANGE("Range", "Gives the least and the greatest value.", "min", "max", "stepsize", "restricted"),
  RULE_FILE_DESCRIPTION("RuleFileDescription", "Explains the whole rule file."),
  START_RULE("StartRule", "Offers the rule as one to start from."),
  TARGET(
      "Target",
      "The attribute is a sum that several shapes are to report together. CityEngine lacks this.",
      "report",
      "scales",
      "detail");

  private final String spelling;
  private final String description;
  private final String keys;

  AnnotationKind(String spelling, String description, String... keys) {
    this.spelling = spelling;
    this.description = description;
    this.keys = String.join(" ", keys);
  }

  /** Ignores letter case, as CityEngine does outside rule packages. */
  public static Optional<AnnotationKind> of(AnnotationUse annotation) {
    return Stream.of(values())
        .filter(kind -> kind.spelling.equalsIgnoreCase(annotation.getName()))
        .findFirst();
  }

  public boolean matches(AnnotationUse annotation) {
    return spelling.equalsIgnoreCase(annotation.getName());
  }

  /** Without the {@code @}. */
  public String spelling() {
    return spelling;
  }

  public String description() {
    return description;
  }

  /** The names of its named arguments. Those of a handle are not listed. */
  public List<String> keys() {
    return keys.isEmpty() ? List.of() : List.of(keys.split(" "));
  }
}
