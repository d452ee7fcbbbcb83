/** A worked example for vendors: hydrogen, from electrolyser to dispenser. */
@NullMarked
package org.fahrplan.hydrogen;

import org.jspecify.annotations.NullMarked;
