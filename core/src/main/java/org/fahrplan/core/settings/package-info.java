/** The operator's settings files, and their way into Configuration Admin. */
@NullMarked
package org.fahrplan.core.settings;

import org.jspecify.annotations.NullMarked;
