/** Simple bodies with texture coordinates. */
package org.cga.runtime.internal.geometry.primitive;
