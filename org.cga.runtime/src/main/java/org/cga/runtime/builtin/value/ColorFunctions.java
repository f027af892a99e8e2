package org.cga.runtime.builtin.value;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.string;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.derive.Call;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.text.Suggestions;

/** Conversions between hexadecimal colours and their components. */
final class ColorFunctions {
  private static final Selectors RAMPS = Selectors.of(ColorRamp.class);

  private ColorFunctions() {}

  static void declare(Catalog.Builder catalog) {
    component(catalog, "R", "The red of a colour, from 0 to 1.", Color::red);
    component(catalog, "G", "The green of a colour, from 0 to 1.", Color::green);
    component(catalog, "B", "The blue of a colour, from 0 to 1.", Color::blue);
    component(
        catalog,
        "O",
        "The opacity of a colour, from 0 to 1; 0 if it has only six digits.",
        color -> color.opacity().orElse(0));
    component(catalog, "H", "The hue of a colour, in degrees.", Color::hue);
    component(catalog, "S", "The saturation of a colour, from 0 to 1.", Color::saturation);
    component(catalog, "V", "The brightness of a colour, from 0 to 1.", Color::value);
    declareComposers(catalog);
    catalog
        .function(
            "colorRamp",
            "The colour at a position from 0 to 1 on a gradient: "
                + String.join(", ", RAMPS.keywords())
                + ".")
        .example("colorRamp(\"greenToRed\", geometry.area / 1000)")
        .givesString(ColorFunctions::onRamp, string("gradient"), number("position"));
  }

  private static void component(
      Catalog.Builder catalog, String letter, String description, ToDoubleFunction<Color> read) {
    String name = "colorHexTo" + letter;
    catalog
        .function(name, description)
        .example(name + "(\"#C8703CE0\")")
        .givesNumber(
            call -> read.applyAsDouble(Color.parseOrBlack(call, call.string(0))), string("color"));
  }

  private static void declareComposers(Catalog.Builder catalog) {
    catalog
        .function("colorRGBToHex", "The colour of red, green and blue from 0 to 1, as \"#RRGGBB\".")
        .example("colorRGBToHex(0.8, 0.45, 0.25)")
        .givesString(call -> rgb(call).hex(), number("red"), number("green"), number("blue"));
    catalog
        .function(
            "colorRGBOToHex",
            "The colour of red, green, blue and opacity from 0 to 1, as \"#RRGGBBOO\".")
        .example("colorRGBOToHex(0.6, 0.8, 0.9, 0.4)")
        .givesString(
            call -> rgb(call).withOpacity(call.number(3)).hex(),
            number("red"),
            number("green"),
            number("blue"),
            number("opacity"));
    catalog
        .function(
            "colorHSVToHex",
            "The colour of a hue in degrees, and saturation and brightness from 0 to 1.")
        .example("colorHSVToHex(rand(360), 0.3, 0.9)")
        .givesString(call -> hsv(call).hex(), number("hue"), number("saturation"), number("value"));
    catalog
        .function("colorHSVOToHex", "As colorHSVToHex, with an opacity from 0 to 1.")
        .example("colorHSVOToHex(200, 0.3, 0.9, 0.4)")
        .givesString(
            call -> hsv(call).withOpacity(call.number(3)).hex(),
            number("hue"),
            number("saturation"),
            number("value"),
            number("opacity"));
  }

  private static Color rgb(Call call) {
    return Color.of(call.number(0), call.number(1), call.number(2));
  }

  private static Color hsv(Call call) {
    return Color.ofHsv(call.finite(0), call.number(1), call.number(2));
  }

  private static String onRamp(Call call) {
    String name = call.string(0);
    Optional<Selectors.Selector> ramp = RAMPS.find(name);
    if (ramp.isEmpty()) {
      call.warn(
          RunCode.UNKNOWN_GRADIENT,
          "there is no gradient \"" + name + "\"" + Suggestions.didYouMean(name, RAMPS.keywords()));
      return "";
    }
    return ((ColorRamp) ramp.get().constant()).at(call.number(1)).hex();
  }
}
