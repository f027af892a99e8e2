/** Linear handles: dimension lines in the preview whose ends are dragged to set an attribute. */
package org.cga.preview.internal.handles;
