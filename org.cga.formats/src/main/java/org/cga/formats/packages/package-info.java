/**
 * Rule packages ({@code .rpk}): {@link org.cga.formats.packages.RulePackage} opens one, and {@link
 * org.cga.formats.packages.PackagePlan} finds what a rule file needs and writes one.
 */
package org.cga.formats.packages;
