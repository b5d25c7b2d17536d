package org.solvent.web;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import org.solvent.api.BadInputException;

/** The one servlet. Every request passes the gate here; only the page's own files need no token. */
final class Routes extends HttpServlet {
    static final String API = "/api/v1/";

    private static final String EXAMPLES = "examples/";
    private static final long serialVersionUID = 1L;

    private final transient Gate gate;
    private final transient CommandRoute commands;
    private final transient Shelf shelf;

    Routes(Gate gate, CommandRoute commands, Shelf shelf) {
        this.gate = gate;
        this.commands = commands;
        this.shelf = shelf;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Reply reply;
        try {
            reply = route(request, response);
        } catch (Refusal refusal) {
            reply = refusal.reply();
        } catch (BadInputException e) {
            reply = Refusal.badInput(String.valueOf(e.getMessage())).reply();
        } catch (IOException | RuntimeException e) {
            reply = new Refusal(Refusal.FAULT, "the server failed: " + e).reply();
        }
        reply.send(response);
    }

    private Reply route(HttpServletRequest request, HttpServletResponse response) throws IOException {
        gate.checkSource(request);
        String path = Objects.requireNonNullElse(request.getPathInfo(), "/");
        if (!path.startsWith(API)) {
            require("GET", request, response);
            return Shelf.page(path);
        }
        gate.checkToken(request);
        String name = path.substring(API.length());
        if (name.equals("openapi.json")) {
            require("GET", request, response);
            return commands.description();
        }
        if (name.startsWith(EXAMPLES)) {
            require("GET", request, response);
            return name.equals(EXAMPLES) ? shelf.exampleNames() : shelf.example(name.substring(EXAMPLES.length()));
        }
        require("POST", request, response);
        return commands.answer(name, request, response);
    }

    private static void require(String method, HttpServletRequest request, HttpServletResponse response) {
        if (!request.getMethod().equals(method)) {
            response.setHeader("Allow", method);
            throw new Refusal(Refusal.WRONG_METHOD, "this address does not take that method; use " + method);
        }
    }
}
