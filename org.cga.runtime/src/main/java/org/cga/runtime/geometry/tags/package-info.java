/** Finding, adding and deleting the tags of faces, edges and vertices. */
package org.cga.runtime.geometry.tags;
