/** The view that shows the rules as a graph, and edits them by it. */
package org.cga.preview.internal.graph;
