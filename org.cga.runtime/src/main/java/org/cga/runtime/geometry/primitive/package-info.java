/** Simple bodies with texture coordinates. */
package org.cga.runtime.geometry.primitive;
