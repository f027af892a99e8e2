/**
 * What the map formats share: features, and how they become initial shapes and come from models.
 */
package org.cga.formats.gis;
