package org.cga.runtime.builtin.value;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cga.runtime.derive.Call;

/** String lists: items in one string, each followed by a semicolon. The last one may lack it. */
public final class StringLists {
  private StringLists() {}

  public static List<String> items(String list) {
    List<String> pieces = List.of(terminated(list).split(";", -1));
    return pieces.subList(0, pieces.size() - 1);
  }

  public static String of(List<String> items) {
    return items.stream().map(item -> item + ";").collect(Collectors.joining());
  }

  /** One of the items, drawn from the current shape's random state; empty text if there is none. */
  public static String randomItem(Call call, List<String> items) {
    return item(items, (int) (call.activation().nextRandom() * items.size()));
  }

  static String item(List<String> items, int index) {
    return index >= 0 && index < items.size() ? items.get(index) : "";
  }

  static String terminated(String list) {
    return list.isEmpty() || list.endsWith(";") ? list : list + ";";
  }

  /** The test for whole items, in which a star at either end stands for any text. */
  static Predicate<String> search(String query) {
    boolean anyStart = query.startsWith("*");
    String rest = anyStart ? query.substring(1) : query;
    boolean anyEnd = rest.endsWith("*");
    String fixed = anyEnd ? rest.substring(0, rest.length() - 1) : rest;
    if (anyStart) {
      return item -> anyEnd ? item.contains(fixed) : item.endsWith(fixed);
    }
    return item -> anyEnd ? item.startsWith(fixed) : item.equals(fixed);
  }
}
