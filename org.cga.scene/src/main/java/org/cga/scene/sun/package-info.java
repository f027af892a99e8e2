/** Where the sun stands, by date, time and place. */
package org.cga.scene.sun;
