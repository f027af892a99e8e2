/** Finding things by where they are. */
package org.cga.runtime.geometry.spatial;
