/** What lies under and around a scene's shapes: ground, backdrop, zones and static models. */
package org.cga.scene.site;
