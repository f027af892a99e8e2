/** Tests of contact and distance. */
package org.cga.runtime.geometry.contact;
