package org.cga.library.making;

import java.awt.BasicStroke;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A typeface of even strokes and one width, as a flat model for each letter in the unit square. */
final class Letters {
  /**
   * Each line is a character and its strokes. A point is a digit for x, from 0 to 8, and a
   * hexadecimal one for y: 0 is the descender, 3 the baseline, a the height of an x, and d that of
   * a capital. A point after ~ is the corner that a curve rounds off.
   */
  private static final String STROKES =
      """
      □ 131d7d7313
      A 034d83 2666
      B 030d5d~7d7b~785808 58~8886~835303
      C 8b~7d4d~0d08~0343~7385
      D 030d3d~8d88~833303
      E 8d0d0383 0868
      F 8d0d03 0868
      G 8b~7d4d~0d08~0343~838858
      H 030d 838d 0888
      I 1d7d 434d 1373
      J 3d7d76~7343~1316
      K 030d 8d06 3983
      L 0d0383
      M 030d468d83
      N 030d838d
      O 4d~0d08~0343~8388~8d4d
      P 030d5d~8d8a~875707
      Q 4d~0d08~0343~8388~8d4d 5582
      R 030d5d~8d8a~875707 4783
      S 8b~7d4d~0d0b~0948~8785~8343~1305
      T 0d8d 434d
      U 0d07~0343~83878d
      V 0d438d
      W 0d234a638d
      X 038d 0d83
      Y 0d488d 4843
      Z 0d8d0383
      a 2a4a~7a7873 7737~1715~1333~6375
      b 131d 18~2a4a~7a7776~7343~2315
      c 79~6a4a~1a1716~1343~6374
      d 737d 78~6a4a~1a1716~1343~6375
      e 1777~7a4a~1a1716~1343~6374
      f 333b~3d5d7d 1969
      g 7a73~704020 78~6a4a~1a17~1444~6476
      h 131d 18~2a4a~7a7773
      i 2a4a43 1373 4d4d
      j 3a6a62~604020 6d6d
      k 131d 7a15 3773
      l 2d4d45~436373
      m 030a 09~1a2a~4a4843 48~4a6a~8a8883
      n 131a 18~2a4a~7a7773
      o 4a~1a1716~1343~737677~7a4a
      p 101a 18~2a4a~7a7776~7343~2315
      q 707a 78~6a4a~1a1716~1343~6375
      r 232a 27~3a6a7a
      s 79~6a4a~1a18~1747~7675~7343~2314
      t 3c35~335373 1a7a
      u 1a16~1343~6375 7a73
      v 1a437a
      w 0a2348638a
      x 137a 1a73
      y 1a43 7a43~3010
      z 1a7a1373
      0 4d~1d18~1343~7378~7d4d
      1 1b4d43 1373
      2 1b~2d4d~7d7a~78571373
      3 1c~2d4d~7d7b~7848 48~7876~7343~2314
      4 636d0686
      5 7d2d1848~7876~7343~2314
      6 6d~1d1716~1343~7376~7949~2917
      7 1d7d33
      8 48~181b~1d4d~7d7b~7848~1815~1343~7375~7848
      9 23~73797a~7d4d~1d1a~1747~6779
      ! 4d47 4343
      " 3d3a 6d6a
      # 3d23 6d53 0a8a 0686
      $ 7b~6c4c~1c1a~1948~7776~7444~2415 4e42
      % 037d 1b1c 6465
      & 832a~1d3d~6d5a~4927~0605~0333~6388
      ' 4d4a
      ( 5e~3b38~3552
      ) 3e~5b58~5532
      * 4c46 1b77 177b
      + 4b45 1878
      , 4431
      - 1878
      . 4343
      / 127e
      : 4343 4949
      ; 4431 4949
      < 7c1874
      = 1a7a 1676
      > 1c7814
      ? 1b~2d4d~7d7b~7958~4746 4343
      @ 6a66~6585~8d4d~0d08~034363 69~3b38~3567
      [ 6e3e3262
      \\ 1e72
      ] 2e5e5222
      ^ 194d79
      _ 0181
      ` 3d5b
      { 6e~4e4b~4828~4845~4262
      | 4e41
      } 2e~4e4b~4868~4845~4222
      ~ 17~2a48~6679
      ° 4d~2d2b~2949~696b~6d4d
      ² 2c~3e5d~6c4a2969
      € 8c~7d5d~2d28~2353~7384 0a5a 0757
      ß 131a~1d4d~6d6b~6949~7876~7343
      Ø 4d~0d08~0343~8388~8d4d 038d
      ø 4a~1a1716~1343~737677~7a4a 137a
      """;

  /** Combining marks, placed for a small letter. */
  private static final Map<Character, String> MARKS =
      Map.of(
          '\u0300', "3e5c",
          '\u0301', "3c5e",
          '\u0302', "2c4e6c",
          '\u0303', "1c~2f4d~6b7e",
          '\u0308', "2d2d 6d6d",
          '\u030a', "4c~3c3d~3e4e~5e5d~5c4c",
          '\u0327', "43~6130");

  private static final String ACCENTED = "ÀÁÂÃÄÅÇÈÉÊËÍÎÑÓÔÕÖÚÜàáâãäåçèéêëìíîïñòóôõöùúûü";
  private static final double SQUARE = 1000;

  private Letters() {}

  static void make(AssetFolder assets) throws IOException {
    Map<Character, String> strokes = new LinkedHashMap<>();
    STROKES.lines().forEach(line -> strokes.put(line.charAt(0), line.substring(2)));
    Map<Character, Area> letters = new LinkedHashMap<>();
    strokes.forEach((letter, path) -> letters.put(letter, outline(path, 0)));
    for (char letter : ACCENTED.toCharArray()) {
      String parts = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD);
      Area area = outline(strokes.get(parts.charAt(0)).replace(" 4d4d", ""), 0);
      boolean isRaised = Character.isUpperCase(letter) && letter != 'Ç';
      area.add(outline(MARKS.get(parts.charAt(1)), isRaised ? 2.3 : 0));
      letters.put(letter, area);
    }
    StringBuilder alphabet = new StringBuilder();
    int number = 0;
    for (Map.Entry<Character, Area> letter : letters.entrySet()) {
      alphabet.append('"').append(letter.getKey().toString().replace("\"", "\"\"")).append("\"\n");
      assets.text("General/Text/letter_" + number++ + ".obj", faces(letter.getValue()));
    }
    assets.text("General/Text/alphabet.csv", alphabet.toString());
  }

  private static Area outline(String strokes, double lift) {
    Path2D path = new Path2D.Double();
    for (String stroke : strokes.split(" ")) {
      path.moveTo(x(stroke, 0), z(stroke, 0, lift));
      int at = 2;
      while (at < stroke.length()) {
        if (stroke.charAt(at) == '~') {
          path.quadTo(
              x(stroke, at + 1),
              z(stroke, at + 1, lift),
              x(stroke, at + 3),
              z(stroke, at + 3, lift));
          at += 5;
        } else {
          path.lineTo(x(stroke, at), z(stroke, at, lift) + 0.01);
          at += 2;
        }
      }
    }
    BasicStroke pen = new BasicStroke(105, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    Path2D polygon = new Path2D.Double();
    polygon.append(pen.createStrokedShape(path).getPathIterator(null, 6), false);
    return new Area(polygon);
  }

  private static double x(String stroke, int at) {
    return 180 + 80 * Character.digit(stroke.charAt(at), 16);
  }

  private static double z(String stroke, int at, double lift) {
    return 945 - 55 * (Character.digit(stroke.charAt(at + 1), 16) + lift);
  }

  /** The area as the text of an OBJ file, with faces that look up. */
  private static String faces(Area area) {
    StringBuilder text = new StringBuilder();
    for (List<Vec> ring : withoutHoles(area)) {
      StringBuilder face = new StringBuilder("f");
      for (int i = 0; i < ring.size(); i++) {
        Vec at = ring.get(i).times(1 / SQUARE);
        text.append("v ").append(Model.numbers(3, at.x(), 0, at.z())).append('\n');
        face.append(' ').append(i - ring.size());
      }
      text.append(face).append('\n');
    }
    return text.toString();
  }

  /** OBJ has no holes, so the area is cut upright through each. */
  private static List<List<Vec>> withoutHoles(Area area) {
    List<List<Vec>> rings = rings(area);
    for (List<Vec> ring : rings) {
      if (upwardArea(ring) < 0) {
        double middle = Math.rint(ring.stream().mapToDouble(Vec::x).average().orElseThrow());
        Area left = new Area(new Rectangle2D.Double(0, -SQUARE, middle, 3 * SQUARE));
        Area right = new Area(area);
        right.subtract(left);
        left.intersect(area);
        List<List<Vec>> pieces = new ArrayList<>(withoutHoles(left));
        pieces.addAll(withoutHoles(right));
        return pieces;
      }
    }
    return rings;
  }

  private static List<List<Vec>> rings(Area area) {
    List<List<Vec>> rings = new ArrayList<>();
    List<Vec> ring = new ArrayList<>();
    double[] point = new double[6];
    for (PathIterator path = area.getPathIterator(null); !path.isDone(); path.next()) {
      if (path.currentSegment(point) == PathIterator.SEG_CLOSE) {
        rings.add(ring);
        ring = new ArrayList<>();
      } else {
        Vec at = new Vec(Math.round(point[0]), 0, Math.round(point[1]));
        if (!ring.contains(at)) {
          ring.add(at);
        }
      }
    }
    rings.removeIf(sliver -> Math.abs(upwardArea(sliver)) < 50);
    return rings;
  }

  private static double upwardArea(List<Vec> ring) {
    double area = 0;
    for (int i = 0; i < ring.size(); i++) {
      area += ring.get(i).cross(ring.get((i + 1) % ring.size())).y() / 2;
    }
    return area;
  }
}
