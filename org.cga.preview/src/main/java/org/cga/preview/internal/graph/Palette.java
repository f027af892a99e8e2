package org.cga.preview.internal.graph;

import java.util.Locale;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.Line;
import org.cga.preview.internal.assets.Studio;
import org.cga.render.view.Display;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

/** The colours of the graph in the light or the dark theme. Words have those of the editor. */
record Palette(boolean isDark) {
  private static final String EDITOR_COLOURS = "org.cga.lang.ui.colours.";

  static Palette ofTheme() {
    return new Palette(Studio.display().has(Display.Feature.DARK));
  }

  Color ground() {
    return colour(0xf3f5f8, 0x1e2024);
  }

  Color card() {
    return colour(0xffffff, 0x2b2e34);
  }

  Color border() {
    return colour(0xc2c9d3, 0x4d535d);
  }

  Color heading(GraphNode.Kind kind) {
    return switch (kind) {
      case RULE -> colour(0xe3f0f3, 0x2c4047);
      case COMPONENT -> colour(0xece7fa, 0x403858);
      case ATTRIBUTES -> colour(0xf6f0e0, 0x45402e);
      case UNDEFINED -> card();
    };
  }

  Color text() {
    return colour(0x24292f, 0xd5d9e0);
  }

  Color faintText() {
    return colour(0x66707d, 0x9aa3b0);
  }

  Color wire() {
    return colour(0x7d8896, 0x8892a0);
  }

  /** That of an edge which no shape took. */
  Color idleWire() {
    return colour(0xc2c9d3, 0x494f59);
  }

  Color selected() {
    return colour(0xe0781e, 0xf0953e);
  }

  Color debugged() {
    return colour(0x23963f, 0x58c46f);
  }

  Color word(Line.Look look) {
    String name =
        switch (look) {
          case UNDEFINED_RULE -> "undefinedRule";
          case FUNCTION -> "builtinFunction";
          default -> look.name().toLowerCase(Locale.ROOT);
        };
    return look == Line.Look.SIGN
        ? text()
        : PlatformUI.getWorkbench()
            .getThemeManager()
            .getCurrentTheme()
            .getColorRegistry()
            .get(EDITOR_COLOURS + name);
  }

  private Color colour(int light, int dark) {
    int rgb = isDark ? dark : light;
    return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
  }
}
