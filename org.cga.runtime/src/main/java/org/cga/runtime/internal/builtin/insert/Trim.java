package org.cga.runtime.internal.builtin.insert;

import org.cga.runtime.internal.catalog.Catalog;
import org.cga.runtime.internal.derive.Call;
import org.cga.runtime.internal.shape.Trimming;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.Value;

/** The {@code trim} operation and the attributes that switch trim planes on and off. */
final class Trim {
  private Trim() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "trim",
            "Cuts the geometry back to the trim planes, which a component split puts between"
                + " neighbouring faces. The cut stays open.")
        .example("extrude(6) comp(f) { side : s('1.5, '1, 0) center(x) trim() Wall. }")
        .unsupported();
    catalog
        .shapeAttribute(
            "trim.horizontal", "Whether trim planes through level edges cut. At first they do not.")
        .givesBool(call -> trimming(call).horizontal())
        .writable((call, value) -> switchTo(call, isTrue(value), trimming(call).vertical()));
    catalog
        .shapeAttribute(
            "trim.vertical", "Whether trim planes through upright edges cut. At first they do.")
        .givesBool(call -> trimming(call).vertical())
        .writable((call, value) -> switchTo(call, trimming(call).horizontal(), isTrue(value)));
  }

  private static Trimming trimming(Call call) {
    return call.shape().heritage().trimming();
  }

  private static boolean isTrue(Value value) {
    return ((BoolValue) value).value();
  }

  private static void switchTo(Call call, boolean horizontal, boolean vertical) {
    Trimming switched = new Trimming(trimming(call).planes(), horizontal, vertical);
    call.setShape(call.shape().withHeritage(call.shape().heritage().withTrimming(switched)));
  }
}
