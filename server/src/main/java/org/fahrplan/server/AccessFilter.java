package org.fahrplan.server;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.osgi.service.servlet.whiteboard.Preprocessor;

/** Stands before every servlet, whoever registers it: asks for the token, and turns other sites' pages away. */
record AccessFilter(ServerSettings settings) implements Preprocessor {
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[[0:]+1]");

    @Override
    public void doFilter(ServletRequest in, ServletResponse out, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) in;
        HttpServletResponse response = (HttpServletResponse) out;
        response.setHeader("X-Content-Type-Options", "nosniff");
        response.setHeader("Cross-Origin-Resource-Policy", "same-origin");
        response.setHeader("Cache-Control", "no-store");
        response.setHeader(Answers.POLICY, "default-src 'none'; frame-ancestors 'none'");
        try {
            checkSite(request);
            if (settings.token().isEmpty()) {
                checkName(request);
            } else {
                checkToken(request, response);
            }
        } catch (Refusal refusal) {
            Answers.refuse(response, refusal);
            return;
        }
        chain.doFilter(request, response);
    }

    private static void checkSite(HttpServletRequest request) throws Refusal {
        String origin = header(request, "Origin");
        boolean ownOrigin =
                origin.isEmpty() || origin.replaceFirst("^https?://", "").equalsIgnoreCase(header(request, "Host"));
        boolean ownSite = Set.of("", "none", "same-origin").contains(header(request, "Sec-Fetch-Site"));
        boolean linkToPage = request.getMethod().equals("GET")
                && request.getRequestURI().equals("/")
                && header(request, "Sec-Fetch-Dest").equals("document");
        if (!ownOrigin || !(ownSite || linkToPage)) {
            throw new Refusal(403, "A page from another site may not use this service.");
        }
    }

    /** A site can point its own name at loopback, and its page then counts as ours. It would not know a token. */
    private void checkName(HttpServletRequest request) throws Refusal {
        String name = header(request, "Host").replaceFirst(":\\d*$", "").toLowerCase(Locale.ROOT);
        if (!LOOPBACK.matcher(name).matches() && !settings.names().contains(name)) {
            throw new Refusal(
                    403, "This service is not called \"" + name + "\". Use localhost, or add it to the setting names.");
        }
    }

    private void checkToken(HttpServletRequest request, HttpServletResponse response) throws Refusal {
        // The time that this takes depends on the first argument's length alone.
        if (!MessageDigest.isEqual(
                offered(header(request, "Authorization")).getBytes(StandardCharsets.UTF_8),
                settings.token().getBytes(StandardCharsets.UTF_8))) {
            response.addHeader("WWW-Authenticate", "Bearer realm=\"Fahrplan\"");
            response.addHeader("WWW-Authenticate", "Basic realm=\"Fahrplan\"");
            throw new Refusal(401, "Send the token as \"Authorization: Bearer TOKEN\", or as the password.");
        }
    }

    private static String offered(String authorization) {
        String[] words = authorization.split(" +", 2);
        if (words.length == 2 && words[0].equalsIgnoreCase("Basic")) {
            try {
                String pair = new String(Base64.getDecoder().decode(words[1]), StandardCharsets.UTF_8);
                return pair.substring(pair.indexOf(':') + 1);
            } catch (IllegalArgumentException e) {
                return "";
            }
        }
        return words.length == 2 && words[0].equalsIgnoreCase("Bearer") ? words[1] : "";
    }

    private static String header(HttpServletRequest request, String name) {
        return Objects.requireNonNullElse(request.getHeader(name), "");
    }
}
