/** How the command {@code serve} checks the MQTT settings. */
@NullMarked
package org.fahrplan.mqtt.service;

import org.jspecify.annotations.NullMarked;
