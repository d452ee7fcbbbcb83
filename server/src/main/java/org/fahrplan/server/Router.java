package org.fahrplan.server;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Hands a request to the first route of its path and method, and turns whatever goes wrong into JSON. */
final class Router extends HttpServlet {
    private static final long serialVersionUID = 1L;

    private final transient List<Route> routes;

    Router(List<Route> routes) {
        this.routes = List.copyOf(routes);
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        try {
            dispatch(request, response);
        } catch (Refusal refusal) {
            Answers.refuse(response, refusal);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Answers.refuse(response, new Refusal(503, "The service is stopping."));
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            Answers.refuse(response, Refusal.unexpected(e));
        }
    }

    private void dispatch(HttpServletRequest request, HttpServletResponse response)
            throws Refusal, IOException, InterruptedException {
        String given = request.getServletPath() + Objects.requireNonNullElse(request.getPathInfo(), "");
        // The whiteboard leaves both parts empty for the root.
        String path = given.isEmpty() ? "/" : given;
        String method = request.getMethod().equals("HEAD") ? "GET" : request.getMethod();
        Set<String> allowed = new TreeSet<>();
        for (Route route : routes) {
            Optional<List<String>> segments = route.match(path);
            if (segments.isPresent()) {
                if (route.method().equals(method)) {
                    route.handler().handle(new Route.Call(request, response, segments.get()));
                    return;
                }
                allowed.add(route.method());
            }
        }
        if (allowed.isEmpty()) {
            List<String> known = routes.stream()
                    .map(route -> route.method() + " " + route.path())
                    .toList();
            throw new Refusal(404, "There is no route " + path + ". There are: " + String.join(", ", known));
        }
        response.setHeader("Allow", String.join(", ", allowed));
        throw new Refusal(405, path + " takes " + String.join(" or ", allowed) + ", not " + method + ".");
    }
}
