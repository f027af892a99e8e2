package org.cga.scene.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cga.runtime.text.NumberText;

/** Classes of values, each with a label and a colour as {@code 0xRRGGBB}. */
public record Scale(List<Step> steps) {
  /** From night blue to yellow, ever lighter, so that it reads without telling hues apart. */
  static final List<Integer> DARK_TO_BRIGHT =
      List.of(0x303a8c, 0x7b3f9e, 0xc9507a, 0xf28444, 0xfbc23c, 0xfdf59a);

  /** From blue to red, as maps of space syntax have it. */
  static final List<Integer> COLD_TO_HOT =
      List.of(0x2743b8, 0x2c9fd8, 0x4cbf7a, 0xe9cf2c, 0xf08224, 0xd21f26);

  /** A class holds the values from its least up to that of the next. */
  public record Step(double least, String label, int colour) {}

  /** Each class is labelled with its least value and a unit, and takes its turn along a ramp. */
  static Scale of(List<Integer> ramp, String unit, double... least) {
    return new Scale(
        IntStream.range(0, least.length)
            .mapToObj(
                step ->
                    new Step(
                        least[step],
                        NumberText.format(least[step]) + unit,
                        colourOn(ramp, (double) step / Math.max(1, least.length - 1))))
            .toList());
  }

  /** With a class for all values up to the least of the first. */
  Scale after(String label, int colour) {
    List<Step> all = new ArrayList<>(steps);
    Step first = all.get(0);
    all.set(0, new Step(Math.nextUp(first.least), ">" + first.label, first.colour));
    all.add(0, new Step(Double.NEGATIVE_INFINITY, label, colour));
    return new Scale(List.copyOf(all));
  }

  private static int colourOn(List<Integer> ramp, double share) {
    double place = share * (ramp.size() - 1);
    int below = Math.min((int) place, ramp.size() - 2);
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int from = ramp.get(below) >> shift & 0xff;
      int to = ramp.get(below + 1) >> shift & 0xff;
      colour |= (int) Math.round(from + (place - below) * (to - from)) << shift;
    }
    return colour;
  }

  public int colourOf(double value) {
    int step = steps.size() - 1;
    while (step > 0 && value < steps.get(step).least) {
      step--;
    }
    return steps.get(step).colour;
  }

  /** The colours by their labels, in order. */
  public Map<String, Integer> legend() {
    Map<String, Integer> legend = new LinkedHashMap<>();
    steps.forEach(step -> legend.put(step.label, step.colour));
    return legend;
  }
}
