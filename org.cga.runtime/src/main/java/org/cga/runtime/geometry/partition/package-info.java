/** Dividing faces into pieces within their planes, and making meshes of the pieces. */
package org.cga.runtime.geometry.partition;
