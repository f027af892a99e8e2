/** The division of blocks into lots. */
package org.cga.city.block;
