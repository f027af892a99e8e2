package org.cga.runtime.closure;

/**
 * The operations of a rule, or of one part of a block.
 *
 * @param anonymousLeaf what is made of the final shape if the operations make no successor, reach
 *     no NIL and run no block
 */
public record Body(Operation operations, Successor anonymousLeaf) {}
