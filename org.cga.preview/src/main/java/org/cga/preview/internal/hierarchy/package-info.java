/** The Model Hierarchy, which shows the shape tree, and the view of one shape's properties. */
package org.cga.preview.internal.hierarchy;
