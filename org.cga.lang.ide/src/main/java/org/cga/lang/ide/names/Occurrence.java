package org.cga.lang.ide.names;

import org.cga.lang.problem.Span;

/** One mention of a symbol. In a dotted name, each import prefix is one, and the rest another. */
public record Occurrence(Span span, Symbol symbol, Role role, boolean declares) {}
