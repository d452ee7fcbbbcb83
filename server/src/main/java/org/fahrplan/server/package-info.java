/** The HTTP service: plans, their data folder, and the page. */
@NullMarked
package org.fahrplan.server;

import org.jspecify.annotations.NullMarked;
