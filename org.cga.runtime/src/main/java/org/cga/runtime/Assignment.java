package org.cga.runtime;

/** An initial shape and the program that is applied to it. */
public record Assignment(Program program, InitialShape shape) {}
