/**
 * Streets and shapes as a user draws and edits them. Places are eastings and northings in metres.
 */
package org.cga.city.drawing;
