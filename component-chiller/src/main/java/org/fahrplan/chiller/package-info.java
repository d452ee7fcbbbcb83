/** Cold from heat. */
@NullMarked
package org.fahrplan.chiller;

import org.jspecify.annotations.NullMarked;
