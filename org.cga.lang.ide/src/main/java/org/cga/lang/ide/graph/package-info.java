/** The rules of a file as nodes and edges, and the shapes on them. It holds no model of Xtext. */
package org.cga.lang.ide.graph;
