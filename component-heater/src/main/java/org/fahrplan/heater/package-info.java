/** Plants that give nothing but heat. */
@NullMarked
package org.fahrplan.heater;

import org.jspecify.annotations.NullMarked;
