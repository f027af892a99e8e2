/** How the faces, edges and vertices of a mesh are connected. */
package org.cga.runtime.geometry.topology;
