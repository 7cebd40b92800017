package org.openhab.binding.ledstrip.internal.web;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** Calls the site with no web server between. JSON may have single quotes. */
record Client(PreviewSite site, Role role, Map<String, String> headers) {
    Client(PreviewSite site, Role role) {
        this(site, role, Map.of("Content-Type", "application/json", "Host", "pi:8080"));
    }

    static Caller as(Role role) {
        return new Caller() {
            @Override
            public Role role() {
                return role;
            }

            @Override
            public Refusal refusalFor(Role needed) {
                return new Refusal(role == Role.STRANGER ? 401 : 403, "This needs the role " + needed + ".");
            }
        };
    }

    static byte[] bytes(Response response) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            response.stream().orElse(all -> all.write(response.body())).writeTo(out);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        return out.toByteArray();
    }

    static String text(Response response) {
        return response.status() + " " + new String(bytes(response), StandardCharsets.UTF_8).strip();
    }

    Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(site, role, more);
    }

    Response get(String address) {
        return send("GET", address, new byte[0]);
    }

    /** The status, a space and the body. */
    String post(String address, String json) {
        return text(send("POST", address, json.replace('\'', '"').getBytes(StandardCharsets.UTF_8)));
    }

    String command(String light, String name, String arguments) {
        return post("/command", "{'light': '" + light + "', 'name': '" + name + "', 'arguments': [" + arguments + "]}");
    }

    Response send(String method, String address, byte[] body) {
        String[] parts = (PreviewSite.PATH + address).split("\\?", 2);
        return site.respond(
                new Request(
                        method,
                        parts[0],
                        parts.length > 1 ? parts[1] : null,
                        headers::get,
                        () -> new ByteArrayInputStream(body)),
                as(role));
    }
}
