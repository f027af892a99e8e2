package org.cga.lang.ide.graph;

/** A line of a node, by the node's id and the line's index. At most one edge starts at it. */
public record Port(String node, int line) {}
