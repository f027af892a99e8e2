/** Seeded growth of street networks. */
package org.cga.city.growth;
