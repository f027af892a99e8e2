/** The one way from rules, shapes and settings to models, for all of the product's front ends. */
package org.cga.scene;
