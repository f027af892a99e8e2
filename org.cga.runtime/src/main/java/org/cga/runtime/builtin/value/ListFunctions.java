package org.cga.runtime.builtin.value;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.string;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Declaration;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.derive.Call;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** The functions on {@link StringLists}. */
final class ListFunctions {
  private static final Parameter LIST = string("list");
  private static final Parameter SEARCH = string("search");
  private static final String USES = "\"shop;office;flat;\"";
  private static final String STARS = " A star at either end of the search stands for any text.";

  private ListFunctions() {}

  static void declare(Catalog.Builder catalog) {
    declareItems(catalog);
    declareSearches(catalog);
    declareEdits(catalog);
    declareConversions(catalog);
  }

  private static void declareItems(Catalog.Builder catalog) {
    catalog
        .function(
            "listSize", "The number of items in a string list, in which a semicolon follows each.")
        .example("listSize(" + USES + ")")
        .givesNumber(call -> items(call).size(), LIST);
    catalog
        .function("listItem", "The item of a string list at an index from 0; empty outside it.")
        .example("listItem(" + USES + ", 1)")
        .givesString(call -> StringLists.item(items(call), call.integer(1)), LIST, number("index"));
    catalog
        .function("listFirst", "The first item of a string list.")
        .example("listFirst(" + USES + ")")
        .givesString(call -> StringLists.item(items(call), 0), LIST);
    catalog
        .function("listLast", "The last item of a string list.")
        .example("listLast(" + USES + ")")
        .givesString(ListFunctions::last, LIST);
    catalog
        .function("listRandom", "A random item of a string list.")
        .example("listRandom(" + USES + ")")
        .givesString(call -> StringLists.randomItem(call, items(call)), LIST);
    catalog
        .function(
            "listRange",
            "The items of a string list from a start index up to, but without, an end index.")
        .example("listRange(" + USES + ", 0, 2)")
        .givesString(ListFunctions::range, LIST, number("start"), number("end"));
  }

  private static void declareSearches(Catalog.Builder catalog) {
    catalog
        .function(
            "listIndex", "The index of the first matching item of a string list, or -1." + STARS)
        .example("listIndex(" + USES + ", \"off*\")")
        .givesNumber(ListFunctions::index, LIST, SEARCH);
    catalog
        .function("listCount", "How many items of a string list match." + STARS)
        .example("listCount(" + USES + ", \"*f*\")")
        .givesNumber(call -> keep(call, search(call)).size(), LIST, SEARCH);
    catalog
        .function("listRemove", "A string list without its first matching item." + STARS)
        .example("listRemove(" + USES + ", \"shop\")")
        .givesString(ListFunctions::withoutFirst, LIST, SEARCH);
    catalog
        .function("listRemoveAll", "A string list without its matching items." + STARS)
        .example("listRemoveAll(" + USES + ", \"*f*\")")
        .givesString(call -> StringLists.of(keep(call, search(call).negate())), LIST, SEARCH);
    catalog
        .function("listRetainAll", "The matching items of a string list." + STARS)
        .example("listRetainAll(" + USES + ", \"*f*\")")
        .givesString(call -> StringLists.of(keep(call, search(call))), LIST, SEARCH);
  }

  private static void declareEdits(Catalog.Builder catalog) {
    catalog
        .function("listAdd", "A string list with an item, or another list, added at its end.")
        .example("listAdd(" + USES + ", \"attic\")")
        .givesString(
            call -> StringLists.terminated(call.string(0)) + StringLists.terminated(call.string(1)),
            LIST,
            string("item"));
    catalog
        .function("listClean", "A string list without empty items, and with its last semicolon.")
        .example("listClean(\"shop;;flat\")")
        .givesString(call -> StringLists.of(keep(call, item -> !item.isEmpty())), LIST);
    catalog
        .function("listTerminate", "A string list with its last semicolon, if that is missing.")
        .example("listTerminate(\"shop;flat\")")
        .givesString(call -> StringLists.terminated(call.string(0)), LIST);
  }

  private static void declareConversions(Catalog.Builder catalog) {
    catalog
        .function("listToArray", "The items of a string list as an array.")
        .example("listToArray(" + USES + ")")
        .gives(
            ValueType.STRING_ARRAY,
            call -> StringArray.of(items(call).toArray(String[]::new)),
            LIST);
    Declaration fromArray =
        catalog
            .function("listFromArray", "The elements of an array as a string list.")
            .example("listFromArray([3, 4.5])");
    for (ValueType type : ArrayFunctions.ARRAY_TYPES) {
      fromArray.givesString(
          call -> StringLists.of(call.array(0).elements().stream().map(Value::text).toList()),
          Parameter.of("array", type));
    }
  }

  private static List<String> items(Call call) {
    return StringLists.items(call.string(0));
  }

  private static Predicate<String> search(Call call) {
    return StringLists.search(call.string(1));
  }

  private static List<String> keep(Call call, Predicate<String> wanted) {
    return items(call).stream().filter(wanted).toList();
  }

  private static String last(Call call) {
    List<String> items = items(call);
    return StringLists.item(items, items.size() - 1);
  }

  private static String range(Call call) {
    List<String> items = items(call);
    int start = Math.max(call.integer(1), 0);
    int end = Math.min(call.integer(2), items.size());
    return start < end ? StringLists.of(items.subList(start, end)) : "";
  }

  private static int index(Call call) {
    List<String> items = items(call);
    return items.stream().filter(search(call)).findFirst().map(items::indexOf).orElse(-1);
  }

  private static String withoutFirst(Call call) {
    int index = index(call);
    if (index < 0) {
      return call.string(0);
    }
    List<String> items = new ArrayList<>(items(call));
    items.remove(index);
    return StringLists.of(items);
  }
}
