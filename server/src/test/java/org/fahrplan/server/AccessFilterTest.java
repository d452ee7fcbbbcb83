package org.fahrplan.server;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessFilterTest {
    /** The status that a request with this header gets. */
    private static int status(String token, String header, String value) throws Exception {
        Map<String, String> headers = new HashMap<>(Map.of("Host", "localhost:8080"));
        headers.put(header, value);
        AtomicInteger status = new AtomicInteger();
        HttpServletRequest request = (HttpServletRequest) Proxy.newProxyInstance(
                HttpServletRequest.class.getClassLoader(),
                new Class<?>[] {HttpServletRequest.class},
                (self, method, arguments) -> switch (method.getName()) {
                    case "getMethod" -> "GET";
                    case "getRequestURI" -> "/plans";
                    default -> headers.get((String) arguments[0]);
                });
        HttpServletResponse response = (HttpServletResponse) Proxy.newProxyInstance(
                HttpServletResponse.class.getClassLoader(),
                new Class<?>[] {HttpServletResponse.class},
                (self, method, arguments) -> {
                    if (method.getName().equals("setStatus")) {
                        status.set((Integer) arguments[0]);
                    }
                    return method.getName().equals("getOutputStream") ? new Discarded() : null;
                });
        new AccessFilter(ServerSettings.of(Map.of("token", token, "names", "plant")))
                .doFilter(request, response, (in, out) -> status.set(200));
        return status.get();
    }

    private static final class Discarded extends ServletOutputStream {
        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void write(int value) {
            // Only the status is looked at.
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Host, '[::1]:80', 200",
        "Host, PLANT:8080, 200",
        "Host, localhost.other.example, 403",
        "Origin, http://localhost:8080, 200",
        "Origin, http://localhost:8081, 403",
        "Sec-Fetch-Site, cross-site, 403"
    })
    void withoutATokenOnlyOurOwnNamesAndPagesPass(String header, String value, int status) throws Exception {
        assertThat(status("", header, value)).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "bearer sesame, 200",
        "Basic bWU6c2VzYW1l, 200",
        "Bearer sesam, 401",
        "sesame, 401",
        "Basic !, 401",
        "'', 401"
    })
    void theTokenComesAsBearerOrAsPassword(String authorization, int status) throws Exception {
        assertThat(status("sesame", "Authorization", authorization)).isEqualTo(status);
    }
}
