package org.cga.lang.ide.graph;

/** From a successor to the id of the node whose rule takes its shapes. */
public record Edge(Port source, String target) {}
