/** The services that plug-ins offer, as they come and go. */
@NullMarked
package org.fahrplan.core.plugins;

import org.jspecify.annotations.NullMarked;
