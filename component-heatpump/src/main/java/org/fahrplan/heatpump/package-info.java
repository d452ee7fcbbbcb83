/** Heat pumps and cooling pumps. */
@NullMarked
package org.fahrplan.heatpump;

import org.jspecify.annotations.NullMarked;
