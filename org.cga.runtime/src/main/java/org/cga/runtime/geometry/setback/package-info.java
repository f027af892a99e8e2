/** Taking strips of given depths off the edges of a face. */
package org.cga.runtime.geometry.setback;
