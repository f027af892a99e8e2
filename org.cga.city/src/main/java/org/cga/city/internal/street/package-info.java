/** The surfaces of streets, crossings and sidewalks. */
package org.cga.city.internal.street;
