/** Tests of contact and distance. */
package org.cga.runtime.internal.geometry.contact;
