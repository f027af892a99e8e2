/**
 * Where the nodes and edges of a graph of rules stand, as the Eclipse Layout Kernel places them.
 */
package org.cga.lang.ide.graph.layout;
