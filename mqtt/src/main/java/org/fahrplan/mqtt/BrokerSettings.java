package org.fahrplan.mqtt;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.SettingsParser;
import org.jspecify.annotations.Nullable;

/** Where the broker is, and how to get in. No message quotes the URL, since it may hold a password. */
final class BrokerSettings {
    private static final Pattern URL = Pattern.compile(
            "(mqtts?|tcp|ssl)://(?:([^:]*)(?::(.*))?@)?(\\[[0-9a-f:.]+]|[a-z0-9.-]+)(?::([0-9]{1,5}))?/?",
            Pattern.CASE_INSENSITIVE);
    private static final String FORM = "The MQTT URL must be mqtt://[USER[:PASSWORD]@]HOST[:PORT], or mqtts://… for"
            + " TLS. A host's name has letters, digits, dots and hyphens.";
    private static final int CONNECT_SECONDS = 10;
    private static final int KEEP_ALIVE_SECONDS = 30;

    private final String address;
    private final String user;
    private final String password;
    private final @Nullable SSLSocketFactory sockets;

    BrokerSettings(SettingsParser settings) throws InputException {
        Matcher url = URL.matcher(settings.text("url", ""));
        if (!url.matches()) {
            throw new InputException(FORM);
        }
        boolean tls = Set.of("mqtts", "ssl").contains(url.group(1).toLowerCase(Locale.ROOT));
        int usualPort = tls ? 8883 : 1883;
        int port = url.group(5) == null ? usualPort : Integer.parseInt(url.group(5));
        if (port < 1 || port > 65_535) {
            throw new InputException("The port in the MQTT URL must lie between 1 and 65535.");
        }
        try {
            address = new URI(tls ? "ssl" : "tcp", null, url.group(4), port, null, null, null).toString();
        } catch (URISyntaxException e) {
            throw new InputException(FORM);
        }
        user = url.group(2) == null ? settings.text("username", "") : Topics.decode(url.group(2));
        password = url.group(3) == null ? settings.text("password", "") : Topics.decode(url.group(3));
        if (user.isEmpty() && !password.isEmpty()) {
            throw new InputException("The MQTT password needs a user: set username, or put it into the URL.");
        }
        String authorities = settings.text("caFile", "");
        if (!authorities.isEmpty() && !tls) {
            throw new InputException("The MQTT setting caFile asks for TLS, so the URL must begin with mqtts://.");
        }
        sockets = authorities.isEmpty() ? null : trusting(authorities);
    }

    /** Without credentials, in Paho's notation. */
    String address() {
        return address;
    }

    MqttConnectOptions options() {
        MqttConnectOptions options = new MqttConnectOptions();
        options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
        // A broker that queued measurements for us would deliver old values as new ones.
        options.setCleanSession(true);
        options.setConnectionTimeout(CONNECT_SECONDS);
        options.setKeepAliveInterval(KEEP_ALIVE_SECONDS);
        options.setHttpsHostnameVerificationEnabled(true);
        // We wait for each message, but Paho counts it as in flight for a little longer.
        options.setMaxInflight(1000);
        options.setSocketFactory(sockets);
        if (!user.isEmpty()) {
            options.setUserName(user);
        }
        if (!password.isEmpty()) {
            options.setPassword(password.toCharArray());
        }
        return options;
    }

    private static SSLSocketFactory trusting(String file) throws InputException {
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (Certificate each : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                store.setCertificateEntry("authority" + store.size(), each);
            }
            if (store.size() == 0) {
                throw new InputException(file + ": the MQTT caFile is empty.");
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            return context.getSocketFactory();
        } catch (IOException | InvalidPathException e) {
            throw new InputException(file + ": the MQTT caFile does not exist, or cannot be read.");
        } catch (GeneralSecurityException e) {
            throw new InputException(file + ": the MQTT caFile must hold certificates, as PEM or DER.");
        }
    }
}
