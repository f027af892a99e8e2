package org.cga.runtime.closure;

import java.util.List;
import org.cga.runtime.program.Part;

/**
 * What a rule or function was linked from, and what its names turned out to mean. The lists are in
 * the order of linking, so those of two definitions that read alike correspond.
 *
 * @param attributes those that it reads or sets
 * @param successors the anonymous leaves too
 */
public record Linkage(
    Part source,
    List<Attribute> attributes,
    List<UserFunction> functions,
    List<Successor> successors) {}
