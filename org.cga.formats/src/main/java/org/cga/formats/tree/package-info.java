/** Shape trees with their geometry as files, and back. */
package org.cga.formats.tree;
