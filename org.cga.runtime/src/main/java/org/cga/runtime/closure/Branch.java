package org.cga.runtime.closure;

import org.cga.runtime.program.Combination;

/**
 * {@code selector operator action} in a block.
 *
 * @param label the selector as it is written
 * @param selector a bool expression that tests the current {@link Candidate}, or a float index
 */
public record Branch<T>(String label, Expression selector, Combination combination, T action) {}
