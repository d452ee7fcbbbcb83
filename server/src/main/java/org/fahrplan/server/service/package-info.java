/** How the command {@code serve} starts the HTTP service. */
@NullMarked
package org.fahrplan.server.service;

import org.jspecify.annotations.NullMarked;
