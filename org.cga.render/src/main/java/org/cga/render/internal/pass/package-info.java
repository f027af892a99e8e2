/** The passes that make a picture: shadows, surfaces, backdrop, occlusion, glass and markers. */
package org.cga.render.internal.pass;
